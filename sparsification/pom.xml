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

  <artifactId>sparsification</artifactId>
  <description>Dominance, spines, backbones and layout</description>

  <properties>
    <module.name>io.fedit.sparsification</module.name>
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
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>io.fedit</groupId>
      <artifactId>graph-model</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
