<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.caretline</groupId>
    <artifactId>caretline-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>caretline-examples</artifactId>
  <packaging>pom</packaging>
  <name>Caretline examples</name>
  <description>Caretline with other libraries.</description>

  <properties>
    <unpublished>true</unpublished>
    <nullaway.jspecify>${nullaway.jspecify.in.programs}</nullaway.jspecify>
  </properties>

  <modules>
    <module>picocli</module>
    <module>sql</module>
    <module>ssh</module>
  </modules>

  <build>
    <finalName>example</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>${main.class}</mainClass>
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
