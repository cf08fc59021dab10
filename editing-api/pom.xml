<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.fedit</groupId>
    <artifactId>fedit-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>editing-api</artifactId>
  <description>Problems, results, the editor interface and plug-in discovery</description>

  <properties>
    <module.name>io.fedit.editing</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.fedit</groupId>
      <artifactId>graph-model</artifactId>
    </dependency>
    <dependency>
      <groupId>io.fedit</groupId>
      <artifactId>subgraph-listing</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <!-- Guice runs on it. Named here so that users get our version, not Guice's old one. -->
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
    </dependency>
    <dependency>
      <groupId>io.fedit</groupId>
      <artifactId>graph-model</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>test-jar</id>
            <phase>package</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
