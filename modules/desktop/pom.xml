<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>modules</artifactId>
    <version>${revision}</version>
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

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <!-- The internal modules that this group may use. A module gets those that it depends on. -->
          <moduleDependencies combine.children="append">
            <dependency><id>org.cimbra:building</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:charts</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:design-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:document</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:drawings</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:dxf</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:editing</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:exchange-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:launcher</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:lib-jfreechart</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:model-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:output-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:pipeline</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:project-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:report</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:schedules</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:session</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:solver-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:tables</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:workbench</id><type>impl</type></dependency>
          </moduleDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
