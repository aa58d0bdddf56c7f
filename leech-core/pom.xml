<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.leechcodes</groupId>
    <artifactId>leech-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>leech-core</artifactId>
  <description>Codes, lattices, constellations and decoders</description>

  <properties>
    <module.name>org.leechcodes.core</module.name>
    <kernel.sources>${project.build.directory}/generated-sources/kernels</kernel.sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <version>${rng.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
      <version>${rng.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-kernels</id>
            <phase>generate-sources</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-Dfile.encoding=UTF-8</argument>
                <argument>src/build/java/KernelGenerator.java</argument>
                <argument>${kernel.sources}</argument>
              </arguments>
              <sourceRoot>${kernel.sources}</sourceRoot>
            </configuration>
          </execution>
          <execution>
            <id>generate-min-sum</id>
            <phase>generate-sources</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-Dfile.encoding=UTF-8</argument>
                <argument>src/build/java/MinSumGenerator.java</argument>
                <argument>${kernel.sources}</argument>
              </arguments>
              <sourceRoot>${kernel.sources}</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The width is fixed when a JVM starts, so the kernel tests get one JVM for each. -->
      <id>every-width</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>default-test</id>
                <configuration><excludedGroups>${excludedGroups},kernel</excludedGroups></configuration>
              </execution>
              <execution>
                <id>scalar</id>
                <goals><goal>test</goal></goals>
                <configuration>
                  <groups>kernel</groups>
                  <reportNameSuffix>scalar</reportNameSuffix>
                  <!-- Without the module, as a library user may run. -->
                  <argLine>-Xmx2g</argLine>
                </configuration>
              </execution>
              <execution>
                <id>128</id>
                <goals><goal>test</goal></goals>
                <configuration>
                  <groups>kernel</groups>
                  <reportNameSuffix>128</reportNameSuffix>
                  <argLine>${test.jvm} -Dleech.kernel=128</argLine>
                </configuration>
              </execution>
              <execution>
                <id>256</id>
                <goals><goal>test</goal></goals>
                <configuration>
                  <groups>kernel</groups>
                  <reportNameSuffix>256</reportNameSuffix>
                  <!-- Only G1 has regions, so only this run pads its arrays. -->
                  <argLine>${test.jvm} -XX:-UseSerialGC -XX:+UseG1GC -Dleech.kernel=256</argLine>
                </configuration>
              </execution>
              <execution>
                <id>512</id>
                <goals><goal>test</goal></goals>
                <configuration>
                  <groups>kernel</groups>
                  <reportNameSuffix>512</reportNameSuffix>
                  <argLine>${test.jvm} -Dleech.kernel=512</argLine>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
