package org.wizeye.updates.inspection;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.wizeye.api.WizEyeException;

/** A jar that a test puts together, or takes apart and changes. */
public final class TestJar {
  static final String MANIFEST = "META-INF/MANIFEST.MF";
  final Map<String, byte[]> entries = new LinkedHashMap<>();

  /** A bundle with these lines in its manifest. */
  public static TestJar bundle(String name, String... headers) {
    String start = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: ";
    return new TestJar().with(MANIFEST, start + name + "\n" + String.join("\n", headers) + "\n");
  }

  static TestJar of(byte[] jar) throws IOException {
    TestJar copy = new TestJar();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        copy.with(entry.getName(), zip.readAllBytes());
      }
    }
    return copy;
  }

  public TestJar with(String name, byte[] content) {
    entries.put(name, content);
    return this;
  }

  public TestJar with(String name, String text) {
    return with(name, text.getBytes(StandardCharsets.UTF_8));
  }

  TestJar without(String name) {
    entries.remove(name);
    return this;
  }

  TestJar edit(String name, String pattern, String replacement) {
    return with(
        name,
        new String(entries.get(name), StandardCharsets.UTF_8).replaceFirst(pattern, replacement));
  }

  /** Entries whose names end in "jar" or "raw" are stored, and the others deflated. */
  public byte[] bytes() throws IOException {
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(jar)) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        if (file.getKey().matches(".*(jar|raw)")) {
          CRC32 checksum = new CRC32();
          checksum.update(file.getValue());
          entry.setMethod(ZipEntry.STORED);
          entry.setSize(file.getValue().length);
          entry.setCrc(checksum.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return jar.toByteArray();
  }

  /** Changes bytes of the file itself, wherever the pattern matches. */
  static byte[] patch(byte[] jar, String pattern, String replacement) {
    return new String(jar, StandardCharsets.ISO_8859_1)
        .replaceAll("(?s)" + pattern, replacement)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** What follows the label in the refusal of a jar. */
  static String refusal(byte[] jar, Path trustFolder) {
    String message =
        assertThrows(WizEyeException.class, () -> JarInspector.inspect(jar, "a.jar", trustFolder))
            .getMessage();
    assertTrue(message.startsWith("a.jar "), message);
    return message.substring("a.jar ".length());
  }
}
