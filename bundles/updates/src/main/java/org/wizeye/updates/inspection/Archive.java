package org.wizeye.updates.inspection;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.wizeye.script.BundleFormat;

/**
 * A jar whose entries are all sound. It is read as Felix reads it: by {@link ZipFile}, which goes
 * by the central directory.
 *
 * @param files the names of the entries, without folders
 * @param records the manifest, the signature files and the compiled operator, by name
 */
record Archive(List<String> files, Map<String, byte[]> records) {
  /** A jar may expand to this many bytes, and beyond that by {@link #GREATEST_RATIO}. */
  private static final long ALLOWANCE = 64L << 20;

  private static final long GREATEST_RATIO = 100;
  private static final long GREATEST_SIZE = 2L << 30;

  static Archive read(Path file) throws IOException {
    long room = Math.min(GREATEST_SIZE, ALLOWANCE + GREATEST_RATIO * Files.size(file));
    long roomInMemory = ALLOWANCE;
    Archive archive = new Archive(new ArrayList<>(), new HashMap<>());
    Set<String> seen = new HashSet<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      zip.stream().forEach(entry -> checkName(entry, seen));
      for (ZipEntry entry : zip.stream().toList()) {
        String name = entry.getName();
        boolean kept = isRecord(name);
        room -= entry.getSize();
        roomInMemory -= kept ? entry.getSize() : 0;
        if (entry.getSize() < 0 || room < 0 || roomInMemory < 0) {
          throw Refusal.damaged("it would expand to an absurd size");
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        copy(zip, entry, kept ? content : OutputStream.nullOutputStream());
        if (kept) {
          archive.records.put(name, content.toByteArray());
        }
        if (!entry.isDirectory()) {
          archive.files.add(name);
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException _) {
      throw Refusal.damaged("its list of entries cannot be read");
    }
    return archive;
  }

  private static boolean isRecord(String name) {
    return name.equals(JarFile.MANIFEST_NAME)
        || name.equals(BundleFormat.OPERATOR_ENTRY)
        || Seal.isSignatureFile(name);
  }

  private static void checkName(ZipEntry entry, Set<String> seen) {
    String name = entry.getName();
    // The JDK finds the manifest and the signatures in any case of letters; Felix does not.
    String capitals = name.toUpperCase(Locale.ROOT);
    boolean anyCase = capitals.equals(JarFile.MANIFEST_NAME) || Seal.isSignatureFile(name);
    if (!seen.add(anyCase ? capitals : name)) {
      throw Refusal.damaged("it holds " + name + " twice");
    }
    if (("/" + name.replace('\\', '/') + "/").contains("/../")) {
      throw Refusal.damaged("its entry " + name + " leads out of the jar");
    }
    // Nobody signs a folder, yet ZipFile gives "A.class/" to one who asks for "A.class".
    if (entry.isDirectory() && entry.getSize() != 0) {
      throw Refusal.damaged("its folder " + name + " holds data of its own");
    }
  }

  /** Stops at the size that the entry declares, so that a false one costs nothing. */
  private static void copy(ZipFile zip, ZipEntry entry, OutputStream out) {
    CRC32 checksum = new CRC32();
    long left = entry.getSize();
    byte[] buffer = new byte[8192];
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
      for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
        out.write(buffer, 0, count);
        left -= count;
      }
    } catch (IOException _) {
      throw Refusal.damaged("its entry " + entry.getName() + " cannot be unpacked");
    }
    if (left != 0 || checksum.getValue() != entry.getCrc()) {
      throw Refusal.damaged("its entry " + entry.getName() + " does not match its checksum");
    }
  }
}
