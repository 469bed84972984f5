<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wizeye</groupId>
    <artifactId>wizeye</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.wizeye.tests</artifactId>
  <description>Tests of the whole product, on the real Felix.</description>

  <dependencies>
    <dependency>
      <groupId>org.wizeye</groupId>
      <artifactId>org.wizeye.product</artifactId>
      <version>${project.version}</version>
      <!-- Bundles are Felix's to load, not the class path's. -->
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId></dependency>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><scope>test</scope></dependency>
    <!-- For the inspection of jars, which needs no framework. -->
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.updates</artifactId><version>${project.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.script</artifactId><version>${project.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration><skip>true</skip></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions><execution><id>default-jar</id><phase>none</phase></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>@../../product/target/distribution/jvm.options @../../bundles/trace/jvm.options @../../bundles/kernel/jvm.options</argLine>
          <systemPropertyVariables><wizeye.root>${project.basedir}/../..</wizeye.root></systemPropertyVariables>
        </configuration>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
