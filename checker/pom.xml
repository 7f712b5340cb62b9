<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pincer</groupId>
    <artifactId>pincer-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pincer-checker</artifactId>
  <description>Checks certificates, with nothing but the JDK</description>

  <dependencies>
    <!-- Every module inherits this one. The checker does without it. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.obermuhlner</groupId>
      <artifactId>big-math</artifactId>
      <version>2.3.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>pincer-checker</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.pincer.checker.Main</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Changes each condition of the checker in turn, and expects a test to fail. -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutated>org.pincer.checker.*</mutated>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>${mutated}</targetClasses>
              <targetTests>org.pincer.checker.*</targetTests>
              <mutators>REMOVE_CONDITIONALS,VOID_METHOD_CALLS</mutators>
              <!-- The method main exits, so it is tested in a process that PIT cannot reach. -->
              <excludedTestClasses>org.pincer.checker.ProcessTest</excludedTestClasses>
              <excludedMethods>main,lambda$main$*</excludedMethods>
              <classpathDependencyExcludes>net.jqwik:jqwik-engine</classpathDependencyExcludes>
              <jvmArgs>-Xmx1g,-XX:+UseSerialGC,-XX:TieredStopAtLevel=1</jvmArgs>
              <timeoutConstant>1500</timeoutConstant>
              <outputFormats>XML,HTML</outputFormats>
              <mutationThreshold>100</mutationThreshold>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
