package org.wizeye.wizpl.install;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.wizeye.api.language.PackedOperator;
import org.wizeye.api.operator.PropertyHeaders;
import org.wizeye.script.BundleFormat;
import org.wizeye.script.CompiledOperator;
import org.wizeye.script.OperatorWriter;
import org.wizeye.wizpl.source.SourceFile;

/** An operator as an OSGi bundle, whose bytes depend on the sources alone. */
final class OperatorJar implements PackedOperator {
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final OperatorDraft draft;
  private final List<Path> sources;
  private final byte[] bytes;

  OperatorJar(OperatorDraft draft, CompiledOperator operator, List<SourceFile> sources) {
    this.draft = draft;
    this.sources = sources.stream().map(source -> absolute(source.path())).distinct().toList();
    Path root = commonFolder(sources);
    Map<String, byte[]> entries = new TreeMap<>();
    entries.put(BundleFormat.OPERATOR_ENTRY, OperatorWriter.write(operator));
    for (SourceFile source : sources) {
      entries.put(
          BundleFormat.SOURCE_FOLDER + within(root, source.path()),
          source.text().getBytes(StandardCharsets.UTF_8));
    }
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(jar)) {
      start(zip, JarFile.MANIFEST_NAME);
      manifest(root).write(zip);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        start(zip, entry.getKey());
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes = jar.toByteArray();
  }

  private static void start(ZipOutputStream zip, String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(ENTRY_TIME);
    zip.putNextEntry(entry);
  }

  private static Path commonFolder(List<SourceFile> sources) {
    Path folder = absolute(sources.getFirst().path());
    for (SourceFile source : sources) {
      while (folder.getParent() != null
          && (!absolute(source.path()).startsWith(folder) || !Files.isDirectory(folder))) {
        folder = folder.getParent();
      }
    }
    return folder;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static String within(Path root, Path file) {
    return SourceFile.slashed(root.relativize(absolute(file)));
  }

  private Manifest manifest(Path root) {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue(
        "Bundle-SymbolicName", "org.wizeye.operator." + token(type()) + "." + token(name()));
    headers.putValue("Bundle-Version", draft.version());
    headers.putValue("Import-Package", ApiRange.imports());
    headers.putValue(
        "Require-Capability",
        "osgi.extender;filter:=\"(&(osgi.extender=%s)(version>=%d.0.0)(!(version>=%d.0.0)))\""
            .formatted(BundleFormat.EXTENDER, BundleFormat.VERSION, BundleFormat.VERSION + 1));
    headers.putValue(BundleFormat.FORMAT_HEADER, String.valueOf(BundleFormat.VERSION));
    headers.putValue(BundleFormat.NAME_HEADER, name());
    headers.putValue(BundleFormat.TYPE_HEADER, type());
    headers.putValue(BundleFormat.PERMISSIONS_HEADER, String.join(",", draft.permissions));
    headers.putValue(BundleFormat.INSTALLATION_HEADER, within(root, draft.installationScript));
    headers.putValue(BundleFormat.SOURCE_HEADER, within(root, draft.source()));
    headers.putValue(BundleFormat.PARTS_HEADER, String.join(",", draft.parts));
    describeProperties(headers);
    return manifest;
  }

  private void describeProperties(Attributes headers) {
    if (draft.functions().describesProperties()) {
      headers.putValue(PropertyHeaders.OWNER, draft.owner == null ? "" : draft.owner.name);
      headers.putValue(PropertyHeaders.ADDED, String.valueOf(draft.added));
      headers.putValue(PropertyHeaders.REPEATABLE, String.valueOf(draft.repeatable));
    }
    List<OperatorDraft> builtIn = draft.builtInProperties;
    if (!builtIn.isEmpty()) {
      headers.putValue(PropertyHeaders.BUILT_IN, names(builtIn.stream()));
      headers.putValue(
          PropertyHeaders.BUILT_IN_ADDED, names(builtIn.stream().filter(one -> one.added)));
    }
  }

  private static String names(Stream<OperatorDraft> properties) {
    return properties.map(property -> property.name).collect(Collectors.joining(","));
  }

  /** A name in the characters that OSGi allows. Different names stay different. */
  private static String token(String name) {
    return name.codePoints()
        .mapToObj(c ->
            c < 128 && (Character.isLetterOrDigit(c) || c == '-')
                ? Character.toString(c)
                : "_" + Integer.toHexString(c) + "_")
        .collect(Collectors.joining());
  }

  @Override
  public String name() {
    return draft.name;
  }

  @Override
  public String type() {
    return draft.type.name();
  }

  @Override
  public String fileName() {
    return draft.fileName;
  }

  @Override
  public List<Path> sources() {
    return sources;
  }

  @Override
  public byte[] bundle() {
    return bytes.clone();
  }
}
