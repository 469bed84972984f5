package org.wizeye.updates.inspection;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/**
 * The intact signatures of a jar, whoever made them.
 *
 * @param signers those who signed all of it; none if it is unsigned
 * @param partial those who did not, each with an entry that came later
 */
record Seal(Set<CodeSigner> signers, Map<CodeSigner, String> partial) {
  private static final Pattern SIGNATURE_FILE =
      Pattern.compile("META-INF/[^/]*\\.(SF|RSA|DSA|EC)", Pattern.CASE_INSENSITIVE);

  static boolean isSignatureFile(String name) {
    return SIGNATURE_FILE.matcher(name).matches();
  }

  static Refusal added(String entry) {
    return altered(entry + " was added");
  }

  private static Refusal altered(String how) {
    return new Refusal("was altered after it was signed: " + how);
  }

  private static Refusal broken() {
    return new Refusal("has a signature that is broken, or too weak to be checked");
  }

  /** Refuses a jar whose signature does not hold. */
  static Seal of(Path file, Archive archive, Headers headers) throws IOException {
    List<String> signatureFiles = archive.files().stream().filter(Seal::isSignatureFile).toList();
    if (signatureFiles.isEmpty()) {
      return new Seal(Set.of(), Map.of());
    }
    try (JarFile jar = new JarFile(file.toFile(), true)) {
      Set<CodeSigner> signers = new LinkedHashSet<>(signersOfManifest(jar));
      checkSignatureFiles(signatureFiles, archive, signers.size());
      Map<CodeSigner, String> partial = new HashMap<>();
      for (String name : archive.files()) {
        if (!isSignatureFile(name)) {
          List<CodeSigner> own = signersOf(jar, name);
          signers.stream().filter(one -> !own.contains(one)).forEach(one -> partial.put(one, name));
          signers.retainAll(own);
          if (signers.isEmpty()) {
            throw added(name);
          }
        }
      }
      checkNothingRemoved(archive, headers);
      return new Seal(signers, partial);
    }
  }

  private static List<CodeSigner> signersOfManifest(JarFile jar) {
    try {
      return read(jar, JarFile.MANIFEST_NAME);
    } catch (SecurityException | IOException e) {
      // Only the JDK's message tells a changed manifest from a changed signature.
      String message = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
      throw message.contains("manifest") || message.contains("signature file digest")
          ? altered("its manifest was changed")
          : broken();
    }
  }

  private static List<CodeSigner> signersOf(JarFile jar, String name) throws IOException {
    try {
      return read(jar, name);
    } catch (SecurityException _) {
      throw altered(name + " was changed");
    }
  }

  /** The JDK knows an entry's signers once it has been read to its end. */
  private static List<CodeSigner> read(JarFile jar, String name) throws IOException {
    JarEntry entry = jar.getJarEntry(name);
    try (InputStream in = jar.getInputStream(entry)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    CodeSigner[] signers = entry.getCodeSigners();
    return signers == null ? List.of() : List.of(signers);
  }

  /**
   * The JDK passes over a signature that it cannot parse, and over the manifest's main section if a
   * signature has no digest of it. Each signer has two files: the digests, and the block that signs
   * them.
   */
  private static void checkSignatureFiles(List<String> names, Archive archive, int signers) {
    if (names.size() != 2 * signers) {
      throw broken();
    }
    for (String name : names) {
      if (name.toUpperCase(Locale.ROOT).endsWith(".SF")) {
        byte[] digests = Objects.requireNonNull(archive.records().get(name));
        try {
          Attributes main = new Manifest(new ByteArrayInputStream(digests)).getMainAttributes();
          if (!has(main, "-DIGEST-MANIFEST-MAIN-ATTRIBUTES")) {
            throw new Refusal("has a signature that does not cover its manifest's headers");
          }
        } catch (IOException _) {
          throw broken();
        }
      }
    }
  }

  /** The JDK itself notices only an entry whose section of the manifest went with it. */
  private static void checkNothingRemoved(Archive archive, Headers headers) {
    Set<String> present = new HashSet<>(archive.files());
    for (Map.Entry<String, Attributes> section : headers.manifest().getEntries().entrySet()) {
      if (has(section.getValue(), "-DIGEST") && !present.contains(section.getKey())) {
        throw altered(section.getKey() + " was removed");
      }
    }
  }

  private static boolean has(Attributes attributes, String ending) {
    return attributes.keySet().stream()
        .anyMatch(name -> name.toString().toUpperCase(Locale.ROOT).endsWith(ending));
  }
}
