<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>modules</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>output-modules</artifactId>
  <packaging>pom</packaging>
  <name>Cimbra Output</name>
  <description>Results as tables, charts, drawings, text and reports.</description>

  <modules>
    <module>charts</module>
    <module>drawings</module>
    <module>report</module>
    <module>report-formats</module>
    <module>report-sections</module>
    <module>schedules</module>
    <module>tables</module>
  </modules>
</project>
