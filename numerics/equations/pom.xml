<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>trumpet</groupId>
    <artifactId>trumpet</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>trumpet-equations</artifactId>
  <description>The equations in tensor notation, and the generator that turns them into kernels.</description>
</project>
