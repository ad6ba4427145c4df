<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists the jars of the real server that the tests start. It has no parent and no dependency but Neo4j, so that
     no other library can join the server or change the version of one of its jars. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.cliqueperc</groupId>
  <artifactId>server-for-tests</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <neo4j.version>5.26.30</neo4j.version>
    <apoc.version>5.26.19</apoc.version>
    <target>${project.basedir}/../../../target</target>
    <server.classpath>${target}/server.classpath</server.classpath>
    <skipTests>false</skipTests>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.neo4j</groupId>
      <artifactId>neo4j</artifactId>
      <version>${neo4j.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>server</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${server.classpath}</outputFile>
            </configuration>
          </execution>
          <execution>
            <!-- For the server's plugins folder. -->
            <id>apoc</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.neo4j.procedure</groupId>
                  <artifactId>apoc-core</artifactId>
                  <version>${apoc.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.neo4j.procedure</groupId>
                  <artifactId>apoc-common</artifactId>
                  <version>${apoc.version}</version>
                </artifactItem>
                <!-- APOC stores its triggers as JSON. Its download bundles these two, and its Maven jars do not. -->
                <artifactItem>
                  <groupId>com.jayway.jsonpath</groupId>
                  <artifactId>json-path</artifactId>
                  <version>2.10.0</version>
                </artifactItem>
                <artifactItem>
                  <groupId>net.minidev</groupId>
                  <artifactId>json-smart</artifactId>
                  <version>2.6.0</version>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${target}/apoc</outputDirectory>
              <skip>${skipTests}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- A goal on the command line visits every module. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>java</executable>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
    </plugins>
  </build>
</project>
