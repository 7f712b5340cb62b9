<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pincer</groupId>
    <artifactId>pincer-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pincer-model</artifactId>
  <description>The .rp model language and its translation to Prolog</description>

  <dependencies>
    <dependency>
      <groupId>org.pincer</groupId>
      <artifactId>pincer-text</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>javacc-maven-plugin</artifactId>
        <configuration>
          <!-- The usual folder may hold the parser of an older checkout, in another package. -->
          <outputDirectory>${project.build.directory}/generated-sources/rp</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
