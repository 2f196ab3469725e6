<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>modules</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>api-modules</artifactId>
  <packaging>pom</packaging>
  <name>Cimbra API</name>
  <description>What modules compile against.</description>

  <modules>
    <module>base</module>
    <module>design-api</module>
    <module>design-testkit</module>
    <module>document</module>
    <module>exchange-api</module>
    <module>model-api</module>
    <module>norm-api</module>
    <module>norm-testkit</module>
    <module>output-api</module>
    <module>project-api</module>
    <module>solver-api</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <!-- The internal modules that this group may use. A module gets those that it depends on. -->
          <moduleDependencies combine.children="append">
            <dependency><id>org.cimbra:design-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:document</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:lib-jackson</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:model-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:project-api</id><type>impl</type></dependency>
            <dependency><id>org.cimbra:solver-api</id><type>impl</type></dependency>
          </moduleDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
