<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pincer</groupId>
    <artifactId>pincer-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pincer-prolog</artifactId>
  <description>The constraint system: the builtins on the engine, the metalevel library, and the tuProlog entry points</description>

  <dependencies>
    <dependency>
      <groupId>org.pincer</groupId>
      <artifactId>pincer-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pincer</groupId>
      <artifactId>pincer-machine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pincer</groupId>
      <artifactId>pincer-prover</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>it.unibo.tuprolog</groupId>
      <artifactId>solve-classic-jvm</artifactId>
      <version>1.0.4</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Shared as source, since a build that skips the tests would have no test jar. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${project.basedir}/../machine/src/harness/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- One image holds both libraries, so that a start reads one resource. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>library-image</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.pincer.machine.image.ImageBuilder</mainClass>
              <arguments>
                <argument>${project.build.outputDirectory}/org/pincer/prolog/library</argument>
                <argument>${project.basedir}/../machine/src/main/prolog</argument>
                <argument>${project.basedir}/src/main/prolog</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
