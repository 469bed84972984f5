<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wizeye</groupId>
    <artifactId>wizeye</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.wizeye.baseline</artifactId>
  <description>Holds the API's package versions to what has changed since the last release.</description>

  <properties>
    <baseline.action>check</baseline.action>
    <java.command>${java.home}/bin/java</java.command>
  </properties>

  <dependencies>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.scene</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><scope>runtime</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>baseline</id>
            <phase>verify</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.command}</executable>
              <arguments>
                <argument>-cp</argument>
                <classpath/>
                <argument>org.wizeye.baseline.Main</argument>
                <argument>${baseline.action}</argument>
                <argument>released</argument>
                <argument>../../bundles/api/target/org.wizeye.api.jar</argument>
                <argument>../../bundles/scene/target/org.wizeye.scene.jar</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Maven runs on an older Java; the plain name is then looked up in the toolchain. -->
      <id>toolchain</id>
      <activation><jdk>(,25)</jdk></activation>
      <properties><java.command>java</java.command></properties>
    </profile>
  </profiles>
</project>
