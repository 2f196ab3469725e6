<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>modules</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>desktop-modules</artifactId>
  <packaging>pom</packaging>
  <name>Cimbra Desktop</name>
  <description>The workbench and its general windows.</description>

  <modules>
    <module>editor-ui</module>
    <module>exchange-ui</module>
    <module>manual-ui</module>
    <module>report-ui</module>
    <module>results-ui</module>
    <module>seismic-ui</module>
    <module>session</module>
    <module>viewer</module>
    <module>workbench</module>
  </modules>
</project>
