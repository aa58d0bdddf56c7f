<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leechcodes</groupId>
    <artifactId>leech-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>leech-compress</artifactId>
  <description>Lossy compression of arrays with lattice quantizers</description>

  <properties>
    <module.name>org.leechcodes.compress</module.name>
    <test.forks>1</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.leechcodes</groupId>
      <artifactId>leech-io</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
