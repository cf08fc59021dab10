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

  <artifactId>ilp</artifactId>
  <description>Row generation and branch-and-cut editors</description>

  <properties>
    <module.name>io.fedit.ilp</module.name>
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
      <groupId>io.fedit</groupId>
      <artifactId>editing-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.fedit</groupId>
      <artifactId>relaxation</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
    <!-- OR-Tools asks for an older one, on which Java 24 and later print warnings. -->
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>4.36.2</version>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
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
    <dependency>
      <groupId>io.fedit</groupId>
      <artifactId>editing-api</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
