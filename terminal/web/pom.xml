<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sp1</groupId>
    <artifactId>sp1</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>web</artifactId>
  <description>The same terminal and engine, compiled to WebAssembly for a static web page</description>

  <properties>
    <!-- Its library differs from Java's in silence, so replay every transcript after a change. -->
    <teavm.version>0.16.0</teavm.version>
    <site>${project.build.directory}/site</site>
  </properties>

  <dependencies>
    <dependency>
      <groupId>sp1</groupId>
      <artifactId>terminal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-core</artifactId>
      <version>${teavm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-extension-spi</artifactId>
      <version>${teavm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso</artifactId>
      <version>${teavm.version}</version>
    </dependency>
    <!-- TeaVM's own annotations carry these, and the compiler warns if it cannot read them. -->
    <dependency>
      <groupId>org.jetbrains</groupId>
      <artifactId>annotations</artifactId>
      <version>24.1.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/page</directory>
        <targetPath>${site}</targetPath>
      </resource>
      <resource>
        <directory>../src/main/resources/META-INF/licenses</directory>
        <targetPath>${site}/licenses</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- This comes before the package phase, so that "sp1 web" need not rewrite its own jar. -->
      <plugin>
        <groupId>org.teavm</groupId>
        <artifactId>teavm-maven-plugin</artifactId>
        <version>${teavm.version}</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>copy-webassembly-gc-runtime</goal>
              <goal>compile</goal>
            </goals>
            <configuration>
              <mainClass>sp1.web.Worker</mainClass>
              <targetType>WEBASSEMBLY_GC</targetType>
              <targetDirectory>${site}</targetDirectory>
              <targetFileName>sp1.wasm</targetFileName>
              <optimizationLevel>ADVANCED</optimizationLevel>
              <runtimeFileName>teavm.js</runtimeFileName>
              <modular>true</modular>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
