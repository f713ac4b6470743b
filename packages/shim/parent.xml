<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiles the plugins. scripts/build/plugins.js runs it, and packs the classes with the CLI. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.github.springdump</groupId>
  <artifactId>spring-dump-plugins</artifactId>
  <version>${revision}</version>
  <packaging>pom</packaging>

  <modules>
    <module>pom.xml</module>
    <module>../../maven-plugin</module>
    <module>../../gradle-plugin</module>
  </modules>

  <properties>
    <!-- The build passes the version in package.json. -->
    <revision>0-SNAPSHOT</revision>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>8</maven.compiler.source>
    <maven.compiler.target>8</maven.compiler.target>
    <maven.compiler.proc>none</maven.compiler.proc>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>release-8</id>
      <activation>
        <jdk>[9,)</jdk>
      </activation>
      <properties>
        <maven.compiler.release>8</maven.compiler.release>
      </properties>
    </profile>
  </profiles>
</project>
