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

  <artifactId>plotwire-gallery</artifactId>
  <name>Plotwire gallery</name>
  <description>Example figures, one per file.</description>

  <properties>
    <module.name>dev.plotwire.gallery</module.name>
    <!-- Nothing here is API, but Maven Central wants Javadoc of every jar. -->
    <javadoc.hidden/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.plotwire</groupId>
      <artifactId>plotwire-figures</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.plotwire</groupId>
      <artifactId>plotwire-graphs</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The gallery shows each example's source beside its figure. -->
      <resource>
        <directory>src/main/java</directory>
        <includes>
          <include>dev/plotwire/gallery/examples/internal/*.java</include>
        </includes>
      </resource>
      <resource>
        <directory>${maven.multiModuleProjectDirectory}</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
