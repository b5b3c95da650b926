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

  <artifactId>plotwire-export</artifactId>
  <name>Plotwire export</name>
  <description>Draws figures to PNG, SVG, PDF and video, with no browser.</description>

  <properties>
    <module.name>dev.plotwire.export</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.plotwire</groupId>
      <artifactId>plotwire-figures</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>org.joml</groupId>
      <artifactId>joml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jcodec</groupId>
      <artifactId>jcodec</artifactId>
      <version>0.2.5</version>
    </dependency>
    <dependency>
      <groupId>dev.plotwire</groupId>
      <artifactId>plotwire-figures</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <artifactSet>
            <includes>
              <include>org.apache.pdfbox:*</include>
              <include>commons-logging:*</include>
              <include>org.jcodec:*</include>
              <include>org.joml:*</include>
            </includes>
          </artifactSet>
          <!-- These are loaded by name, so they would be trimmed away. -->
          <filters combine.children="append">
            <filter>
              <artifact>commons-logging:*</artifact>
              <excludeDefaults>false</excludeDefaults>
              <includes>
                <include>org/apache/commons/logging/impl/LogFactoryImpl*</include>
                <include>org/apache/commons/logging/impl/Slf4jLogFactory*</include>
                <include>org/apache/commons/logging/impl/Jdk14Logger*</include>
                <include>org/apache/commons/logging/impl/WeakHashtable*</include>
              </includes>
            </filter>
          </filters>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
