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
      </plugin>
    </plugins>
  </build>
</project>
