<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.graphtool</groupId>
    <artifactId>graphtool-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>graphtool-bench</artifactId>
  <name>graphtool-bench</name>
  <description>Benchmarks beside the peers. Never published.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.graphtool</groupId>
      <artifactId>graphtool-mst</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphtool</groupId>
      <artifactId>graphtool-scc</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphtool</groupId>
      <artifactId>graphtool-io</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphtool</groupId>
      <artifactId>graphtool-examples</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>webgraph</artifactId>
      <version>3.6.10</version>
      <exclusions>
        <exclusion>
          <groupId>net.sf.jung</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
