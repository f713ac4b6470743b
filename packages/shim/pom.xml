<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.springdump</groupId>
    <artifactId>spring-dump-plugins</artifactId>
    <version>${revision}</version>
    <relativePath>parent.xml</relativePath>
  </parent>
  <artifactId>spring-dump-shim</artifactId>
</project>
