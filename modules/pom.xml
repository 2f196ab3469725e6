<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cimbra</groupId>
    <artifactId>cimbra-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>modules</artifactId>
  <packaging>pom</packaging>
  <name>Cimbra Modules</name>

  <modules>
    <module>base</module>
    <module>norm-api</module>
    <module>lib-jackson</module>
    <module>lib-jfreechart</module>
    <module>launcher</module>
    <module>document</module>
    <module>model</module>
    <module>shapes-aisc</module>
    <module>solver-api</module>
    <module>solver-linear</module>
    <module>analysis</module>
    <module>norm-testkit</module>
    <module>norm-agies-nse</module>
    <module>norm-agies-nr</module>
    <module>norm-peru-e030</module>
    <module>tables</module>
    <module>charts</module>
    <module>cli</module>
    <module>core</module>
    <module>workbench</module>
    <module>seismic-ui</module>
    <module>results-ui</module>
    <module>viewer</module>
    <module>lib-poi</module>
    <module>drawings</module>
    <module>report-api</module>
    <module>report-sections</module>
    <module>report-formats</module>
    <module>report-ui</module>
    <module>components</module>
    <module>foundations</module>
    <module>schedules</module>
    <module>components-ui</module>
    <module>foundations-ui</module>
    <module>mesh</module>
    <module>box-buildings</module>
    <module>box-ui</module>
    <module>editing</module>
    <module>editor-ui</module>
    <module>ground-motion</module>
    <module>solver-history</module>
    <module>history</module>
    <module>history-ui</module>
    <module>wind</module>
    <module>steel</module>
    <module>steel-ui</module>
    <module>etabs</module>
    <module>opensees</module>
    <module>exchange-ui</module>
    <module>manual-ui</module>
  </modules>

  <properties>
    <!-- The modules that may use packages outside the public API. No norm is among them. -->
    <cimbra.friends>org.cimbra.document, org.cimbra.model, org.cimbra.shapes.aisc, org.cimbra.solver.api, org.cimbra.solver.linear, org.cimbra.analysis, org.cimbra.tables, org.cimbra.charts, org.cimbra.cli, org.cimbra.core, org.cimbra.workbench, org.cimbra.seismic.ui, org.cimbra.results.ui, org.cimbra.viewer, org.cimbra.drawings, org.cimbra.report.api, org.cimbra.report.sections, org.cimbra.report.formats, org.cimbra.report.ui, org.cimbra.components, org.cimbra.foundations, org.cimbra.schedules, org.cimbra.components.ui, org.cimbra.foundations.ui, org.cimbra.mesh, org.cimbra.box.buildings, org.cimbra.box.ui, org.cimbra.editing, org.cimbra.editor.ui, org.cimbra.ground.motion, org.cimbra.solver.history, org.cimbra.history, org.cimbra.history.ui, org.cimbra.wind, org.cimbra.steel, org.cimbra.steel.ui, org.cimbra.etabs, org.cimbra.opensees, org.cimbra.exchange.ui, org.cimbra.manual.ui</cimbra.friends>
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
