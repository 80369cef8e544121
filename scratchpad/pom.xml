<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sp1</groupId>
    <artifactId>sp1</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>scratchpad</artifactId>
  <description>SCRATCHPAD/1: a typed line goes in, reply lines come out</description>

  <dependencies>
    <dependency>
      <groupId>sp1</groupId>
      <artifactId>lisp360</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
      <version>2.5.8</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/lisp</directory>
        <targetPath>sp1/scratchpad</targetPath>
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
          <mainClass>sp1.scratchpad.BuildStep</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
