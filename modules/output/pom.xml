<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>modules</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>output-modules</artifactId>
  <packaging>pom</packaging>
  <name>Cimbra Output</name>
  <description>Results as tables, charts, drawings, text and reports.</description>

  <modules>
    <module>charts</module>
    <module>drawings</module>
    <module>report-formats</module>
    <module>report-sections</module>
    <module>report</module>
    <module>schedules</module>
    <module>tables</module>
    <module>terminal</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <!-- The internal modules that this group may use. A module gets those that it depends on. -->
          <moduleDependencies combine.children="append">
            <dependency><id>org.cimbra:charts</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:design-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:document</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:drawings</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:lib-jfreechart</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:lib-poi</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:mesh</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:model-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:output-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:pipeline</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:project-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:report</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:solver-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:tables</id><type>impl</type></dependency>
          </moduleDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
