package org.wizeye.updates.inspection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

final class RequirementsTest {
  private static TestFelix felix;

  @BeforeAll
  static void start(@TempDir Path cache) throws Exception {
    felix = new TestFelix(cache);
    for (TestJar jar :
        List.of(
            TestJar.bundle("maths", "Bundle-Version: 3.1", "Export-Package: maths;version=3.1.4"),
            TestJar.bundle("older", "Export-Package: maths;version=2"),
            TestJar.bundle(
                "solver", "Export-Package: solver;uses:=maths", "Import-Package: maths;version=3"),
            TestJar.bundle("lame", "Export-Package: lame", "Import-Package: absent"),
            TestJar.bundle(
                "extender",
                "Provide-Capability: osgi.extender;osgi.extender=wizeye.script;version:Version=1"))) {
      felix.install(UUID.randomUUID().toString(), jar);
    }
  }

  @AfterAll
  static void stop() throws Exception {
    felix.stop();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          Import-Package: absent,org.wizeye.api.shading;version="[2.0,3)" ~ needs the WizEye API 2.0 (org.wizeye.api.shading), but this is 1.0
          Import-Package: org.wizeye.api;version="[0.9,1)" ~ needs the WizEye API 0.9 (org.wizeye.api), but this is 1.0
          Import-Package: org.wizeye.api.fur;version=1.1 ~ needs the WizEye API 1.1 (org.wizeye.api.fur), but this WizEye has no such package
          Import-Package: spare;resolution:=optional,maths,org.fur ~ needs the package org.fur, which is not installed
          Import-Package: maths;version="[4.2,5)" ~ needs the package maths 4.2 or later (before 5.0), but what is installed is 2.0 and 3.1.4
          Import-Package: maths;version="(2,3]" ~ needs the package maths after 2.0 (up to 3.0), but what is installed is 2.0 and 3.1.4
          Import-Package: lame ~ needs the bundle lame, which needs the package absent, which is not installed
          Import-Package: solver,maths;version="[2,3)" ~ conflicts with an installed bundle, though all that it needs is installed
          Require-Bundle: maths;bundle-version=4 ~ needs the bundle maths 4.0 or later, but what is installed is 3.1
          Require-Bundle: fur ~ needs the bundle fur, which is not installed
          Require-Capability: osgi.ee;filter:="(&(osgi.ee=JavaSE)(version=99))" ~ needs Java 99, but this is Java %d
          Bundle-RequiredExecutionEnvironment: JavaSE-99 ~ needs Java 99, but this is Java %d
          Require-Capability: osgi.extender;filter:="(osgi.extender=osgi.cdi)" ~ needs the extender osgi.cdi, which is not installed
          Require-Capability: osgi.extender;filter:="(&(osgi.extender=wizeye.script)(version>=2.0.0))" ~ needs the extender wizeye.script 2.0 or later, but what is installed is 1.0
          Require-Capability: later;effective:=active,gpu;filter:="(gpu=fast)" ~ needs the capability gpu fast, which is not installed
          Require-Capability: gpu;filter:="(|(cores>=4)(memory>=8))" ~ needs the capability gpu, which is not installed
          Bundle-NativeCode: a.so;osname=Solaris;processor=sparc ~ needs native code for this kind of machine, which it does not have
          """)
  void saysWhatIsNeededAndWhatIsInstalled(String header, String expected) throws Exception {
    Bundle bundle = felix.install("new", TestJar.bundle("new", header).with("a.so", ""));
    try {
      assertThrows(BundleException.class, bundle::start);
      assertEquals(
          "a.jar " + expected.formatted(Runtime.version().feature()),
          Requirements.explain(bundle, felix.context(), "a.jar"));
    } finally {
      bundle.uninstall();
    }
  }
}
