<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wizeye</groupId>
    <artifactId>wizeye</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.wizeye.config</artifactId>
  <description>The home folder, and config.orn in Derby.</description>

  <properties>
    <!-- Derby's code is large and runs briefly, so the optimising compiler would only take time. -->
    <test.jvm.arguments>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</test.jvm.arguments>
  </properties>

  <dependencies>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.derby</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
