<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wizeye</groupId>
    <artifactId>wizeye</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.wizeye.wizpl</artifactId>
  <description>The WizPL compiler, which also packs an operator as a bundle.</description>

  <dependencies>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.codegen</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.script</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.antlr</groupId><artifactId>antlr4-runtime</artifactId></dependency>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.types.core</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
        <configuration>
          <listener>false</listener>
          <treatWarningsAsErrors>true</treatWarningsAsErrors>
        </configuration>
        <executions>
          <execution><goals><goal>antlr4</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
