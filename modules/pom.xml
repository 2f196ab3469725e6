<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>cimbra-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>modules</artifactId>
  <packaging>pom</packaging>
  <name>Cimbra Modules</name>

  <modules>
    <module>api</module>
    <module>engine</module>
    <module>norms</module>
    <module>design</module>
    <module>output</module>
    <module>exchange</module>
    <module>desktop</module>
    <module>app</module>
    <module>libs</module>
  </modules>

  <properties>
    <!-- Tools > Plugins cannot remove an essential module. -->
    <cimbra.essential>true</cimbra.essential>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
            <manifestEntries>
              <AutoUpdate-Essential-Module>${cimbra.essential}</AutoUpdate-Essential-Module>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
