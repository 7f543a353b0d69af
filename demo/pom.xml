<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.caretline</groupId>
    <artifactId>caretline-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>caretline-demo</artifactId>
  <name>Caretline demo</name>
  <description>A small shell that shows Caretline off.</description>

  <properties>
    <unpublished>true</unpublished>
    <nullaway.jspecify>${nullaway.jspecify.in.programs}</nullaway.jspecify>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-all</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>caretline-demo</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>dev.caretline.demo.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              <addClasspath>true</addClasspath>
              <classpathLayoutType>custom</classpathLayoutType>
              <customClasspathLayout>lib/$${artifact.artifactId}.jar</customClasspathLayout>
            </manifest>
            <manifestEntries>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
