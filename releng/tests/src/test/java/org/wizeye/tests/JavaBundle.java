package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.wizeye.api.WholeFile;
import org.wizeye.api.operator.Operator;

/**
 * Compiles one class of the package third into a bundle with one component, as a third party would.
 */
final class JavaBundle {
  private static final String IMPORTS =
      Stream.of("java.util", "java.nio.file", "org.wizeye.scene")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  private final Map<String, String> headers = new LinkedHashMap<>();
  private final String body;
  private final String services;

  /** The body declares the class Made, and its first line is line 2 of Made.java. */
  JavaBundle(
      String symbolicName, String body, List<String> interfaces, Map<String, String> properties) {
    this.body = body;
    StringBuilder xml = new StringBuilder("<service>");
    interfaces.forEach(name -> xml.append("<provide interface='").append(name).append("'/>"));
    xml.append("</service>");
    properties.forEach((name, value) ->
        xml.append("<property name='")
            .append(name)
            .append("' value='")
            .append(value)
            .append("'/>"));
    services = xml.toString();
    headers.put("Manifest-Version", "1.0");
    headers.put("Bundle-ManifestVersion", "2");
    headers.put("Bundle-SymbolicName", symbolicName);
    headers.put("Bundle-Version", "2.0.0");
    headers.put("Service-Component", "made.xml");
    headers.put("Import-Package", String.join(",", Studio.API_PACKAGES) + ",org.wizeye.scene");
  }

  /** An operator whose members, from line 2 on, complete the contract. */
  static JavaBundle operator(String name, String type, String contract, String members) {
    return new JavaBundle(
        "third." + name,
        "public class Made implements "
            + contract
            + " { public String help() { return \"\"; }"
            + " public List<Parameter> parameters() { return List.of(); } "
            + members
            + "}",
        List.of(Operator.class.getName()),
        Map.of(Operator.NAME, name, Operator.TYPE, type));
  }

  /** An ROP whose background runs some statements, which start on line 3. */
  static JavaBundle background(String name, String statements) {
    return operator(
        name,
        "ROP",
        "RenderingOperator",
        "public Effect prepare(Setup setup) { return new Effect() { public void background(ShadeContext context) {\n"
            + statements
            + "\n}}; }");
  }

  JavaBundle header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  Path write(Path jar) throws IOException {
    Path work = Files.createTempDirectory(Studio.ROOT.resolve("releng/tests/target"), "bundle");
    String api =
        Studio.API_PACKAGES.stream()
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    Path source =
        Files.writeString(
            work.resolve("Made.java"), "package third;" + IMPORTS + api + "\n" + body);
    Path bundles = Studio.ROOT.resolve("product/target/distribution/bundles");
    String path =
        Stream.of("org.wizeye.api.jar", "org.wizeye.scene.jar", "joml.jar")
            .map(name -> bundles.resolve(name).toString())
            .collect(Collectors.joining(File.pathSeparator));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int code =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-cp",
                path,
                "-d",
                work.toString(),
                source.toString());
    assertEquals(0, code, errors.toString(StandardCharsets.UTF_8));
    Manifest manifest = new Manifest();
    headers.forEach(manifest.getMainAttributes()::putValue);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream out = new JarOutputStream(bytes, manifest);
        Stream<Path> classes = Files.list(work.resolve("third"))) {
      out.putNextEntry(new ZipEntry("made.xml"));
      out.write(
          ("<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='made'><implementation class='third.Made'/>"
                  + services
                  + "</scr:component>")
              .getBytes(StandardCharsets.UTF_8));
      for (Path file : classes.toList()) {
        out.putNextEntry(new ZipEntry("third/" + file.getFileName()));
        Files.copy(file, out);
      }
    }
    WholeFile.write(jar, bytes.toByteArray());
    return jar;
  }
}
