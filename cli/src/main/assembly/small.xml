<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>small</id>

  <componentDescriptors>
    <componentDescriptor>src/main/assembly/contents.xml</componentDescriptor>
  </componentDescriptors>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <!-- OR-Tools' native code, which only the back ends scip and cp-sat need. -->
      <excludes>
        <exclude>com.google.ortools:ortools-darwin-*</exclude>
        <exclude>com.google.ortools:ortools-linux-*</exclude>
        <exclude>com.google.ortools:ortools-win32-*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
