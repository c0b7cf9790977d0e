<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>trumpet</groupId>
    <artifactId>trumpet</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>trumpet-kernels</artifactId>
  <description>SIMD code: the generated kernels and the linear operations.</description>

  <dependencies>
    <dependency>
      <groupId>trumpet</groupId>
      <artifactId>trumpet-equations</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <!-- javac always warns that the Vector API is incubating. -->
    <maven.compiler.failOnWarning>false</maven.compiler.failOnWarning>
    <kernels.directory>${project.build.directory}/generated-sources/kernels</kernels.directory>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>trumpet.equations.generator.GenerateKernels</mainClass>
              <arguments>
                <argument>${kernels.directory}</argument>
              </arguments>
              <sourceRoot>${kernels.directory}</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
