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

  <artifactId>plotwire-figures</artifactId>
  <name>Plotwire figures</name>
  <description>Signals, geometry, colors, layout, blocks, widgets and plots.</description>

  <properties>
    <module.name>dev.plotwire.figures</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.plotwire</groupId>
      <artifactId>plotwire-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>fontbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>org.joml</groupId>
      <artifactId>joml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-descriptive</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>${slf4j.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests of other modules share some helpers. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Other modules name this jar, also when bin/plotwire builds without the tests. -->
              <skip>false</skip>
              <includes>
                <include>dev/plotwire/programs/**</include>
                <include>dev/plotwire/twins/**</include>
                <include>dev/plotwire/vectors/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <artifactSet>
            <includes>
              <include>org.apache.pdfbox:*</include>
              <include>org.apache.commons:*</include>
              <include>commons-logging:*</include>
              <include>org.locationtech.jts:*</include>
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
