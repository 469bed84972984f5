<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wizeye</groupId>
    <artifactId>wizeye</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.wizeye.derby</artifactId>
  <description>Embedded Derby as one bundle, since its own jars do not work as bundles.</description>

  <dependencies>
    <dependency><groupId>org.apache.derby</groupId><artifactId>derby</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.derby</groupId><artifactId>derbyshared</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.derby</groupId><artifactId>derbytools</artifactId><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            -noextraheaders: true
            -noimportjava: true
            # Unpacked, because Felix would copy nested jars into its cache at every start.
            -includeresource: \
              @derby-*.jar!/(org/*|META-INF/(LICENSE|NOTICE)), \
              @derbyshared-*.jar!/org/*, \
              @derbytools-*.jar!/org/apache/derby/jdbc/EmbeddedDriver.class
            -exportcontents: org.apache.derby.jdbc;version=${derby.version};-noimport:=true
            -fixupmessages: "*private references*"
            # The rest that it mentions are its network server and tools, which are left out.
            Import-Package: javax.*, org.w3c.*, org.xml.*, !*
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
