<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.caretline</groupId>
    <artifactId>caretline-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>caretline-benchmarks</artifactId>
  <name>Caretline benchmarks</name>
  <description>Times the engine, and whole processes beside GNU Readline, JLine and aesh.</description>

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
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <version>1.37</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.aesh</groupId>
      <artifactId>readline</artifactId>
      <version>3.18.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <!-- Each subject's class path is the jars of its own group. -->
          <prependGroupId>true</prependGroupId>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The run script calls JMH's generator. -->
          <proc>none</proc>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
