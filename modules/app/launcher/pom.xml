<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>app-modules</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>launcher</artifactId>
  <packaging>nbm</packaging>
  <name>Cimbra Launcher</name>
  <description>Starts the workbench or a command with the installed modules.</description>
</project>
