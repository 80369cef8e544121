<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sp1</groupId>
    <artifactId>sp1</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>transcripts</artifactId>
  <description>The transcript format, replay and diff, and the fixtures</description>

  <dependencies>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.16</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>appendix</directory>
        <targetPath>sp1/transcript/appendix</targetPath>
      </resource>
      <resource>
        <directory>shows</directory>
        <targetPath>sp1/transcript/shows</targetPath>
      </resource>
    </resources>
  </build>
</project>
