package org.wizeye.updates.inspection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.osgi.framework.Constants;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Permissions;

/** Decides whether a jar may be installed, without running any of it. */
public final class JarInspector {
  private static final List<String> PERMISSIONS =
      List.of(Permissions.FILES, Permissions.JAVA, Permissions.NATIVE);

  private JarInspector() {}

  /** Whether the bytes are a complete zip file, as one that is still being copied is not. */
  public static boolean isWhole(byte[] jar) {
    return ZipEnd.isPresent(jar);
  }

  /**
   * Checks a jar, or refuses it with a {@link WizEyeException} of one sentence.
   *
   * @param label starts that sentence
   * @param trustFolder if it holds anything, the certificates whose signatures the home accepts
   */
  public static JarFacts inspect(byte[] jar, String label, Path trustFolder) {
    try {
      TrustedCertificates trusted = TrustedCertificates.in(trustFolder);
      if (jar.length < 2 || jar[0] != 'P' || jar[1] != 'K') {
        throw new Refusal("is not a jar");
      }
      if (!isWhole(jar)) {
        throw Refusal.damaged("its end is missing, as if it had been copied only in part");
      }
      Path copy = Files.createTempFile("wizeye-inspected", ".jar"); // ZipFile needs a file.
      try {
        return inspect(Files.write(copy, jar), trusted);
      } finally {
        Files.deleteIfExists(copy);
      }
    } catch (Refusal refusal) {
      throw refusal.of(label);
    } catch (IOException e) {
      throw new WizEyeException(
          label + " cannot be checked, because a temporary copy failed: " + e.getMessage(), e);
    }
  }

  private static JarFacts inspect(Path file, TrustedCertificates trusted) throws IOException {
    Archive archive = Archive.read(file);
    Headers headers = Headers.of(archive);
    Optional<String> signer = trusted.accept(Seal.of(file, archive, headers));
    String name = headers.symbolicName();
    checkStandsAlone(headers);
    Set<String> permissions = declaredPermissions(headers);
    if (CompiledBundle.isClaimed(archive, headers)) {
      CompiledBundle.prove(archive, headers);
    } else {
      permissions.add(Permissions.JAVA);
    }
    return new JarFacts(name, headers.version(), Collections.unmodifiableSet(permissions), signer);
  }

  /** An update must not become part of another bundle, or stand in for one. */
  private static void checkStandsAlone(Headers headers) {
    String host = headers.get(Constants.FRAGMENT_HOST);
    if (host != null) {
      boolean extension =
          host.contains(Constants.EXTENSION_DIRECTIVE + ":=")
              || headers
                  .names(Constants.FRAGMENT_HOST)
                  .contains(Constants.SYSTEM_BUNDLE_SYMBOLICNAME);
      throw new Refusal(
          (extension ? "is a framework extension" : "is a fragment of another bundle")
              + ", which cannot be installed as an update");
    }
    for (String exported : headers.names(Constants.EXPORT_PACKAGE)) {
      boolean ours = (exported + ".").startsWith("org.wizeye.");
      if (ours || (exported + ".").startsWith("java.")) {
        throw new Refusal(
            "exports the package %s, which only %s may provide"
                .formatted(exported, ours ? "WizEye" : "Java"));
      }
    }
  }

  private static Set<String> declaredPermissions(Headers headers) {
    Set<String> permissions = new TreeSet<>(Permissions.parse(headers.get(Permissions.HEADER)));
    for (String permission : permissions) {
      if (!PERMISSIONS.contains(permission)) {
        throw new Refusal(
            "asks for the unknown permission \"%s\"; the permissions are %s"
                .formatted(permission, String.join(", ", PERMISSIONS)));
      }
    }
    return permissions;
  }
}
