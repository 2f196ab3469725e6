<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>modules</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>engine-modules</artifactId>
  <packaging>pom</packaging>
  <name>Cimbra Engine</name>
  <description>From a project to its results.</description>

  <modules>
    <module>building</module>
    <module>editing</module>
    <module>ground-motion</module>
    <module>mesh</module>
    <module>model-reader</module>
    <module>pipeline</module>
    <module>plausibility</module>
    <module>shapes-aisc</module>
    <module>solver-history</module>
    <module>solver-linear</module>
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
            <dependency><id>org.cimbra:design-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:document</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:ground-motion</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:mesh</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:model-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:model-reader</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:plausibility</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:project-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:solver-api</id><type>impl</type></dependency>
          </moduleDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
