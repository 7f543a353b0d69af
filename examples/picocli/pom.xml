<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.caretline</groupId>
    <artifactId>caretline-examples</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>caretline-example-picocli</artifactId>
  <name>Caretline example-picocli</name>
  <description>A shell whose completion comes from a picocli command model.</description>

  <properties>
    <main.class>dev.caretline.example.picocli.NotesShell</main.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-all</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-terminal-virtual</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
