<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>exchange-modules</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>opensees</artifactId>
  <packaging>nbm</packaging>
  <name>Cimbra OpenSees export</name>
  <description>Writes the model as an OpenSees script.</description>

  <dependencies>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>design-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>exchange-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>ground-motion</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>mesh</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>model-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>solver-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>solver-history</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>design-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cimbra</groupId>
      <artifactId>history</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
