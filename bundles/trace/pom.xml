<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wizeye</groupId>
    <artifactId>wizeye</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.wizeye.trace</artifactId>
  <description>The bounding volume hierarchy and ray queries, on the Vector API.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm.arguments} @jvm.options</argLine>
        </configuration>
        <executions>
          <execution>
            <!-- Again as on a machine with 128-bit vectors, where trees are four wide. -->
            <id>narrow-vectors</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <argLine>${test.jvm.arguments} @jvm.options -XX:MaxVectorSize=16</argLine>
              <reportNameSuffix>narrow</reportNameSuffix>
              <excludes><exclude>**/HierarchyTest.java</exclude></excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
