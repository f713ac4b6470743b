<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.springdump</groupId>
    <artifactId>spring-dump-plugins</artifactId>
    <version>${revision}</version>
    <relativePath>../packages/shim/parent.xml</relativePath>
  </parent>
  <artifactId>spring-dump-gradle-plugin</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.github.springdump</groupId>
      <artifactId>spring-dump-shim</artifactId>
      <version>${revision}</version>
      <scope>provided</scope>
    </dependency>
    <!-- The plugin also runs on Gradle 4.4.1, so it uses what is newer only after looking for it. -->
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>org.codehaus.groovy</groupId>
          <artifactId>groovy-all</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
