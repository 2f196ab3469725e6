<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>modules</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>design-modules</artifactId>
  <packaging>pom</packaging>
  <name>Cimbra Design</name>
  <description>The design modules, each with its window beside it.</description>

  <modules>
    <module>box-buildings</module>
    <module>box-ui</module>
    <module>components</module>
    <module>components-ui</module>
    <module>foundations</module>
    <module>foundations-ui</module>
    <module>history</module>
    <module>history-ui</module>
    <module>steel</module>
    <module>steel-ui</module>
    <module>wind</module>
  </modules>
</project>
