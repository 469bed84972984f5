<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>__ARTIFACT__</artifactId>
  <!-- The version that WizEye shows, and writes into each picture. -->
  <version>1.0.0</version>
  <name>__NAME__</name>

  <properties>
    <maven.compiler.release>@maven.compiler.target@</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- With a fixed date, the same sources give the same jar. -->
    <project.build.outputTimestamp>@project.build.outputTimestamp@</project.build.outputTimestamp>
    <!-- WizEye's jars are read from here and never copied to ~/.m2. Replace them to take a newer API. -->
    <wizeye.lib>${project.basedir}/lib</wizeye.lib>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wizeye</groupId>
      <artifactId>org.wizeye.api</artifactId>
      <version>@project.version@</version>
      <scope>system</scope>
      <systemPath>${wizeye.lib}/org.wizeye.api.jar</systemPath>
    </dependency>
__DEPENDENCIES__    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>@component-annotations.version@</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>@junit.version@</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <!-- Writes the manifest, with the range of API versions that the code works with. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>@bnd.version@</version>
        <configuration>
          <bnd><![CDATA[
            # No other bundle may have this name: put your own domain in before the first release.
            Bundle-SymbolicName: com.example.__TOKEN__
__HEADERS__            # Shown to whoever installs the jar. Add files or native, with commas, if the code uses them.
            WizEye-Permissions: java
            -noextraheaders: true
            -noimportjava: true
          ]]></bnd>
        </configuration>
        <executions>
          <execution><goals><goal>bnd-process</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>@jar-plugin.version@</version>
        <configuration>
          <archive><manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>@compiler-plugin.version@</version></plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>@resources-plugin.version@</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>@surefire-plugin.version@</version></plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Maven runs on an older Java: find a newer JDK, and compile and test in it. -->
      <id>toolchain</id>
      <activation><jdk>(,@maven.compiler.target@)</jdk></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-toolchains-plugin</artifactId>
            <version>@toolchains-plugin.version@</version>
            <configuration><version>[@maven.compiler.target@,)</version></configuration>
            <executions>
              <execution><goals><goal>select-jdk-toolchain</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
