<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hearken</groupId>
    <artifactId>hearken-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>hearken-installer</artifactId>
  <packaging>pom</packaging>
  <description>Packaging of the application.</description>

  <dependencies>
    <dependency>
      <groupId>org.hearken</groupId>
      <artifactId>hearken-app</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
