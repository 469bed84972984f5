package org.wizeye.updates.inspection;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathValidator;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.CertificateParsingException;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wizeye.api.WizEyeException;

/** The certificates that a home trusts, to sign jars or as authorities for those that do. */
public final class TrustedCertificates {
  /** The extended key usages "code signing" and "any", of RFC 5280. */
  private static final Set<String> CODE_USAGES = Set.of("1.3.6.1.5.5.7.3.3", "2.5.29.37.0");

  private static final int DIGITAL_SIGNATURE = 0;
  private static final int CERTIFICATE_SIGNING = 5;

  private final List<X509Certificate> trusted;

  private TrustedCertificates(List<X509Certificate> trusted) {
    this.trusted = trusted;
  }

  /**
   * The subjects of the certificates in a PEM or DER file.
   *
   * @param label starts the message of the {@link WizEyeException} for any other file
   */
  public static List<String> describe(byte[] certificateFile, String label) {
    try {
      return parse(certificateFile).stream().map(TrustedCertificates::subject).toList();
    } catch (CertificateException e) {
      throw new WizEyeException(label + " is not an X.509 certificate in PEM or DER form", e);
    }
  }

  /** Only a folder that is surely absent or empty asks for no signatures. */
  static TrustedCertificates in(Path folder) {
    List<X509Certificate> trusted = new ArrayList<>();
    if (!Files.notExists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.list(folder)) {
        files.sorted().forEach(file -> trusted.addAll(read(file)));
      } catch (IOException | UncheckedIOException _) {
        throw unreadable("the folder of trusted certificates " + folder);
      }
    }
    return new TrustedCertificates(trusted);
  }

  private static List<X509Certificate> read(Path file) {
    try {
      return parse(Files.readAllBytes(file));
    } catch (IOException | CertificateException _) {
      throw unreadable("the trusted certificate " + file);
    }
  }

  private static Refusal unreadable(String what) {
    return new Refusal("cannot be checked, because " + what + " cannot be read");
  }

  private static List<X509Certificate> parse(byte[] file) throws CertificateException {
    var found =
        CertificateFactory.getInstance("X.509")
            .generateCertificates(new ByteArrayInputStream(file));
    if (found.isEmpty()) {
      throw new CertificateException("no certificate");
    }
    return found.stream().map(X509Certificate.class::cast).toList();
  }

  /** The subject of a trusted signer of the whole jar; nothing if the home asks for none. */
  Optional<String> accept(Seal seal) {
    if (trusted.isEmpty()) {
      return Optional.empty();
    }
    List<Refusal> objections = new ArrayList<>();
    for (CodeSigner signer : seal.signers()) {
      try {
        if (trusts(signer)) {
          return Optional.of(subject(chain(signer).getFirst()));
        }
      } catch (Refusal objection) {
        objections.add(objection); // Another signer may yet do.
      }
    }
    if (!objections.isEmpty()) {
      throw objections.getFirst();
    }
    for (Map.Entry<CodeSigner, String> partial : seal.partial().entrySet()) {
      if (trusts(partial.getKey())) {
        throw Seal.added(partial.getValue());
      }
    }
    if (seal.signers().isEmpty()) {
      throw new Refusal("is not signed, and this home accepts only signed bundles");
    }
    String stranger = subject(chain(seal.signers().iterator().next()).getFirst());
    throw new Refusal("is signed by " + stranger + ", whom this home does not trust");
  }

  /** Refuses a signer whom the home knows, but whose certificates are unfit. */
  private boolean trusts(CodeSigner signer) {
    List<X509Certificate> chain = chain(signer);
    X509Certificate own = chain.getFirst();
    if (trusted.contains(own)) {
      checkDates(own);
      return true;
    }
    Refusal objection = null;
    for (X509Certificate authority : trusted) {
      for (int length = 1; length <= chain.size(); length++) {
        try {
          if (vouches(authority, chain.subList(0, length))) {
            checkUsage(own);
            return true;
          }
        } catch (Refusal unfit) {
          objection = unfit; // An authority's renewed certificate may lie beside its old one.
        }
      }
    }
    if (objection != null) {
      throw objection;
    }
    return false;
  }

  private static boolean vouches(X509Certificate authority, List<X509Certificate> path) {
    // PKIX takes an anchor as given, so whether it is a current authority is checked here.
    if (authority.getBasicConstraints() < path.size() - 1
        || !mayBeUsedFor(authority, CERTIFICATE_SIGNING)) {
      return false;
    }
    try {
      path.getLast().verify(authority.getPublicKey());
      path.forEach(TrustedCertificates::checkDates);
      checkDates(authority);
      PKIXParameters parameters = new PKIXParameters(Set.of(new TrustAnchor(authority, null)));
      parameters.setRevocationEnabled(false); // Nothing else in validation uses the network.
      CertPathValidator.getInstance("PKIX")
          .validate(CertificateFactory.getInstance("X.509").generateCertPath(path), parameters);
      return true;
    } catch (GeneralSecurityException _) {
      return false;
    }
  }

  private static void checkDates(X509Certificate certificate) {
    String start = "is signed under the certificate of " + subject(certificate) + ", which ";
    try {
      certificate.checkValidity();
    } catch (CertificateExpiredException _) {
      throw new Refusal(start + "expired on " + day(certificate.getNotAfter().toInstant()));
    } catch (CertificateNotYetValidException _) {
      throw new Refusal(
          start + "is not valid until " + day(certificate.getNotBefore().toInstant()));
    }
  }

  /** An authority also issues certificates to servers and people, which must not sign code. */
  private static void checkUsage(X509Certificate certificate) {
    boolean fit;
    try {
      List<String> usages = certificate.getExtendedKeyUsage();
      fit = usages == null || !Collections.disjoint(usages, CODE_USAGES);
    } catch (CertificateParsingException _) {
      fit = false;
    }
    if (!fit || !mayBeUsedFor(certificate, DIGITAL_SIGNATURE)) {
      throw new Refusal(
          "is signed by " + subject(certificate) + ", whose certificate is not for signing code");
    }
  }

  private static boolean mayBeUsedFor(X509Certificate certificate, int usage) {
    boolean[] usages = certificate.getKeyUsage();
    return usages == null || usages[usage];
  }

  private static List<X509Certificate> chain(CodeSigner signer) {
    return signer.getSignerCertPath().getCertificates().stream()
        .map(X509Certificate.class::cast)
        .toList();
  }

  private static String subject(X509Certificate certificate) {
    return certificate.getSubjectX500Principal().toString();
  }

  private static LocalDate day(Instant instant) {
    return LocalDate.ofInstant(instant, ZoneOffset.UTC);
  }
}
