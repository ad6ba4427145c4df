<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches Graph Data Science (GPL-3) into target/gds, for GdsIT's server alone. As a dependency of the main build it
     would join every embedded Neo4j. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.cliqueperc</groupId>
  <artifactId>gds-for-tests</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <gds.version>2.13.9</gds.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.neo4j.gds</groupId>
      <artifactId>proc</artifactId>
      <version>${gds.version}</version>
    </dependency>
    <dependency>
      <groupId>org.neo4j.gds</groupId>
      <artifactId>opengds-extension</artifactId>
      <version>${gds.version}</version>
    </dependency>
  </dependencies>

  <build>
    <defaultGoal>dependency:copy-dependencies</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <outputDirectory>${project.basedir}/../../../target/gds</outputDirectory>
          <markersDirectory>${project.basedir}/../../../target</markersDirectory>
          <!-- The server has its own. -->
          <excludeGroupIds>org.slf4j</excludeGroupIds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
