<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hearken</groupId>
    <artifactId>hearken-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>hearken-patients</artifactId>
  <description>What the clinic keeps: patients, sessions and results.</description>

  <dependencies>
    <dependency>
      <groupId>org.hearken</groupId>
      <artifactId>hearken-stimulus</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hearken</groupId>
      <artifactId>hearken-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>2.5.252</version>
    </dependency>
    <dependency>
      <groupId>org.flywaydb</groupId>
      <artifactId>flyway-core</artifactId>
      <version>13.13.0</version>
    </dependency>
    <dependency>
      <groupId>org.jdbi</groupId>
      <artifactId>jdbi3-core</artifactId>
      <version>3.55.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jsr310</artifactId>
    </dependency>
  </dependencies>
</project>
