<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.fedit</groupId>
    <artifactId>fedit-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>lint-examples</artifactId>
  <description>Holds the example projects, which have no parent so that they can be copied, to our checks</description>

  <properties>
    <module.name>io.fedit.examples</module.name>
    <examples>${project.basedir}/../../docs/examples</examples>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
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
      <artifactId>qtm</artifactId>
    </dependency>
    <dependency>
      <groupId>io.fedit</groupId>
      <artifactId>fpt-weighted</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.fedit</groupId>
      <artifactId>editing-api</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>${examples}/plugin/src/test/java</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${examples}/embedding/src/main/java</root>
                <root>${examples}/injection/src/main/java</root>
                <root>${examples}/plugin/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The examples run their tests as projects of their own. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
