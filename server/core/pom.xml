<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.plotwire</groupId>
    <artifactId>plotwire-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>plotwire</artifactId>
  <name>Plotwire</name>
  <description>Shows live figures in a browser. The one dependency that most programs need.</description>

  <properties>
    <module.name>dev.plotwire</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.plotwire</groupId>
      <artifactId>plotwire-figures</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.plotwire</groupId>
      <artifactId>plotwire-client</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
    </dependency>
    <dependency>
      <groupId>dev.plotwire</groupId>
      <artifactId>plotwire-export</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
