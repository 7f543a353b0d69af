<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.caretline</groupId>
    <artifactId>caretline-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>caretline-agent</artifactId>
  <name>Caretline agent</name>
  <description>Puts Caretline into unmodified programs, and behind JLine's interface.</description>

  <properties>
    <!-- The oldest JLine that the adapter claims, so that it can use nothing newer. -->
    <jline.version>3.21.0</jline.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-all</artifactId>
    </dependency>
    <dependency>
      <!-- Only the agent's own jar needs it; a program that calls the adapter does not. -->
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.9.1</version>
      <optional>true</optional>
      <exclusions>
        <exclusion>
          <groupId>org.ow2.asm</groupId>
          <artifactId>asm-tree</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
      <version>${jline.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.caretline</groupId>
      <artifactId>caretline-terminal-virtual</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <excludePackageNames>dev.caretline.agent.*</excludePackageNames>
            <legacyMode>true</legacyMode>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <!-- No module-info: the name of JLine's module depends on how it was packaged. -->
              <Automatic-Module-Name>dev.caretline.agent</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/agent.xml</descriptor>
              </descriptors>
              <finalName>caretline</finalName>
              <archive>
                <manifestEntries>
                  <Premain-Class>dev.caretline.agent.launch.Agent</Premain-Class>
                  <Implementation-Version>${project.version}</Implementation-Version>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- These start JVMs with the agent's jar, and so run once it is built. -->
            <id>with-the-jar</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/*IT.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>lib</id>
            <phase>none</phase>
          </execution>
          <execution>
            <!-- For .ci/agent, which runs the tests again with other versions of JLine. -->
            <id>test-class-path</id>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <excludeGroupIds>org.jline</excludeGroupIds>
              <outputFile>${project.build.directory}/test-class-path</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
