<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pincer</groupId>
    <artifactId>pincer-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pincer-prover</artifactId>
  <description>States problems for the checker, and finds the steps of certificates</description>

  <dependencies>
    <dependency>
      <groupId>org.pincer</groupId>
      <artifactId>pincer-text</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pincer</groupId>
      <artifactId>pincer-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pincer</groupId>
      <artifactId>pincer-checker</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
