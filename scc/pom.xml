<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.graphtool</groupId>
    <artifactId>graphtool-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>graphtool-scc</artifactId>
  <name>graphtool-scc</name>
  <description>Parallel strong components and accepting cycles.</description>

  <dependencies>
    <dependency>
      <groupId>io.graphtool</groupId>
      <artifactId>graphtool-core</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.graphtool</groupId>
          <artifactId>graphtool-testing</artifactId>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
