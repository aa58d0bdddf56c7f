<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leechcodes</groupId>
    <artifactId>leech-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>leech-radio</artifactId>
  <description>A waveform that a radio can send, its receiver, and a model of the air between</description>

  <properties>
    <module.name>org.leechcodes.radio</module.name>
    <!-- The radio's tests and the simulator's run side by side. -->
    <test.forks>1</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.leechcodes</groupId>
      <artifactId>leech-io</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
