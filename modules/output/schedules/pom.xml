<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>output-modules</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>schedules</artifactId>
  <packaging>nbm</packaging>
  <name>Cimbra Schedules</name>
  <description>Lists of objects to and from spreadsheets.</description>

  <dependencies>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>document</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>lib-poi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>output-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>project-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>tables</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
  </dependencies>
</project>
