<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wizeye</groupId>
    <artifactId>wizeye</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.wizeye.sdk</artifactId>
  <description>Writes new operators from templates, and builds those in Java.</description>

  <properties>
    <!-- The jars that go into each new Java project. -->
    <libraries>${project.build.outputDirectory}/templates/lib</libraries>
  </properties>

  <dependencies>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.wizeye</groupId><artifactId>org.wizeye.scene</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes><exclude>**/*.xml</exclude></excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <includes><include>**/*.xml</include></includes>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <configuration>
          <!-- The templates' own ${...} are for the new project's Maven. -->
          <useDefaultDelimiters>false</useDefaultDelimiters>
          <delimiters><delimiter>@</delimiter></delimiters>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeGroupIds>org.wizeye</includeGroupIds>
              <outputDirectory>${libraries}</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>api-sources</id>
            <phase>prepare-package</phase>
            <goals><goal>jar</goal></goals>
            <configuration>
              <archive combine.self="override"><addMavenDescriptor>false</addMavenDescriptor></archive>
              <classesDirectory>../api/src/main/java</classesDirectory>
              <outputDirectory>${libraries}</outputDirectory>
              <classifier>api-sources</classifier>
            </configuration>
          </execution>
          <execution>
            <id>scene-sources</id>
            <phase>prepare-package</phase>
            <goals><goal>jar</goal></goals>
            <configuration>
              <archive combine.self="override"><addMavenDescriptor>false</addMavenDescriptor></archive>
              <classesDirectory>../scene/src/main/java</classesDirectory>
              <outputDirectory>${libraries}</outputDirectory>
              <classifier>scene-sources</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
