<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sp1</groupId>
    <artifactId>sp1</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>lisp360</artifactId>
  <description>A small LISP 1.5 with unlimited integers</description>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/lisp</directory>
        <targetPath>sp1/lisp</targetPath>
        <excludes>
          <exclude>**/*.test.lisp</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <mainClass>sp1.lisp.compiler.Build</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
