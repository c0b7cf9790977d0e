<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>trumpet</groupId>
    <artifactId>trumpet</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>trumpet-physics</artifactId>
  <description>Initial data, diagnostics, waves, horizons and the bookkeeping of a run.</description>

  <dependencies>
    <dependency>
      <groupId>trumpet</groupId>
      <artifactId>trumpet-scheme</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
      <version>4.0.3</version>
      <exclusions>
        <!-- trumpet-scheme brings a newer one. -->
        <exclusion>
          <groupId>org.hipparchus</groupId>
          <artifactId>hipparchus-core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>${gson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
