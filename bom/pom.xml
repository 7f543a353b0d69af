<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: whoever imports this would get the parent's managed versions too. -->
  <groupId>dev.caretline</groupId>
  <artifactId>caretline-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>Caretline BOM</name>
  <description>The versions of Caretline's own modules.</description>
  <url>https://caretline.dev</url>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>The Caretline project</name>
      <url>https://caretline.dev</url>
    </developer>
  </developers>

  <scm>
    <connection>scm:git:https://caretline.dev/caretline.git</connection>
    <url>https://caretline.dev</url>
  </scm>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.caretline</groupId>
        <artifactId>caretline-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.caretline</groupId>
        <artifactId>caretline-terminal-posix</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.caretline</groupId>
        <artifactId>caretline-terminal-windows</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.caretline</groupId>
        <artifactId>caretline-terminal-virtual</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.caretline</groupId>
        <artifactId>caretline-inputrc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.caretline</groupId>
        <artifactId>caretline-history</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.caretline</groupId>
        <artifactId>caretline-completion</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.caretline</groupId>
        <artifactId>caretline-all</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.caretline</groupId>
        <artifactId>caretline-agent</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <!-- So that mvn spotless:apply works from the root. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
