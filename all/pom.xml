<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.caretline</groupId>
    <artifactId>caretline-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>caretline-all</artifactId>
  <name>Caretline all</name>
  <description>One dependency that brings every module but the virtual terminal.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-terminal-posix</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-terminal-windows</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-inputrc</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-history</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-completion</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Maven Central wants a Javadoc jar, and javadoc refuses a module with no classes. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>javadoc</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>javadoc</classifier>
              <classesDirectory>src/main/javadoc</classesDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
