package org.wizeye.updates.inspection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.WizEyeException;

final class SignatureTest {
  private static final String ALTERED = "was altered after it was signed: ";
  private static final String BROKEN = "has a signature that is broken, or too weak to be checked";
  private static Keys keys;
  private static byte[] plain;

  @TempDir Path trust;

  @BeforeAll
  static void makeKeys(@TempDir Path folder) throws Exception {
    keys = new Keys(folder);
    keys.make("root", "-ext bc:c");
    keys.make("branch", "-ext bc:c -signer root");
    keys.make("artist", "-ext eku=codeSigning -signer branch");
    keys.make("server", "-ext eku=serverAuth -signer root");
    keys.make("old", "-signer root -startdate 2020/01/01 -validity 10");
    keys.make("solo", "");
    keys.make("friend", "-signer solo");
    plain =
        TestJar.bundle("a", "Bundle-Version: 1.0.0")
            .with("a/", "")
            .with("a/A.class", "code")
            .with("b.raw", "data")
            .bytes();
  }

  private void trust(String name) throws Exception {
    Files.writeString(trust.resolve(name + ".pem"), keys.pem(name));
  }

  private Optional<String> signer(byte[] jar) {
    return JarInspector.inspect(jar, "a.jar", trust).signer();
  }

  private String refusal(byte[] jar) {
    return TestJar.refusal(jar, trust);
  }

  @Test
  void aHomeWithoutCertificatesTakesAnyIntactJar() throws Exception {
    assertEquals(Optional.empty(), signer(keys.sign(plain, "old")));
    assertEquals(
        Optional.empty(), JarInspector.inspect(plain, "a.jar", trust.resolve("absent")).signer());
  }

  @Test
  void aTrustedCertificateVouchesForItselfAlone() throws Exception {
    Files.write(trust.resolve("solo.der"), keys.der("solo"));
    assertEquals(Optional.of("CN=solo"), signer(keys.sign(plain, "solo")));
    assertEquals("is not signed, and this home accepts only signed bundles", refusal(plain));
    for (String name : List.of("artist", "friend")) {
      assertEquals(
          "is signed by CN=" + name + ", whom this home does not trust",
          refusal(keys.sign(plain, name)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"root", "branch"})
  void anAuthorityVouchesForThoseBelowIt(String authority) throws Exception {
    trust(authority);
    assertEquals(Optional.of("CN=artist"), signer(keys.sign(plain, "artist")));
    assertEquals(
        "is signed by CN=solo, whom this home does not trust", refusal(keys.sign(plain, "solo")));
  }

  @Test
  void aServersCertificateDoesNotSignCode() throws Exception {
    trust("root");
    assertEquals(
        "is signed by CN=server, whose certificate is not for signing code",
        refusal(keys.sign(plain, "server")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"root", "old"})
  void refusesAnExpiredCertificate(String trusted) throws Exception {
    trust(trusted);
    String refusal = refusal(keys.sign(plain, "old"));
    assertTrue( // The day depends on the time zone.
        refusal.startsWith("is signed under the certificate of CN=old, which expired on 2020-01-1"),
        refusal);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void refusesEveryAlterationInAnyHome(boolean strict) throws Exception {
    if (strict) {
      trust("solo");
    }
    byte[] signed = keys.sign(plain, "solo");
    assertEquals(strict, signer(TestJar.of(signed).bytes()).isPresent());
    String manifest = TestJar.MANIFEST;
    Map<UnaryOperator<TestJar>, String> alterations =
        Map.of(
            jar -> jar.with("a/A.class", "evil"),
            ALTERED + "a/A.class was changed",
            jar -> jar.with("B.class", ""),
            ALTERED + "B.class was added",
            jar -> jar.with("META-INF/SIG-B", ""),
            ALTERED + "META-INF/SIG-B was added",
            jar -> jar.without("b.raw"),
            ALTERED + "b.raw was removed",
            jar -> jar.without("b.raw").edit(manifest, "(?s)Name: b.raw.*?\r\n\r\n", ""),
            ALTERED + "its manifest was changed",
            jar -> jar.edit(manifest, "1\\.0\\.0", "2.0.0"),
            ALTERED + "its manifest was changed",
            jar -> jar.edit("META-INF/SOLO.SF", "Created-By", "Created-At"),
            BROKEN,
            jar -> jar.with("META-INF/SOLO.EC", "rubbish"),
            BROKEN,
            jar -> jar.without("META-INF/SOLO.EC"),
            BROKEN,
            jar -> jar.with("META-INF/MORE.RSA", "rubbish"),
            BROKEN);
    for (var alteration : alterations.entrySet()) {
      assertEquals(
          alteration.getValue(), refusal(alteration.getKey().apply(TestJar.of(signed)).bytes()));
    }
  }

  @Test
  void aStrangersSignatureNeitherHarmsNorCovers() throws Exception {
    trust("solo");
    byte[] signed = keys.sign(plain, "solo");
    assertEquals(Optional.of("CN=solo"), signer(keys.sign(signed, "artist")));
    byte[] grown = TestJar.of(signed).with("B.class", "code").bytes();
    assertEquals(ALTERED + "B.class was added", refusal(keys.sign(grown, "artist")));
  }

  @Test
  void readsTheCentralDirectoryAndNotTheLocalHeaders() throws Exception {
    trust("solo");
    byte[] signed = keys.sign(plain, "solo");
    // The second of the two names is the central directory's.
    byte[] renamed = TestJar.patch(signed, "(b\\.raw.*)b\\.raw", "$1c.raw");
    assertTrue(TestJar.of(renamed).entries.containsKey("b.raw"));
    assertEquals(ALTERED + "c.raw was added", refusal(renamed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "notes"})
  void anUnreadableCertificateRefusesEverything(String content) throws Exception {
    trust("solo");
    Path bad = Files.writeString(trust.resolve("bad.pem"), content);
    assertEquals(
        "cannot be checked, because the trusted certificate " + bad + " cannot be read",
        refusal(keys.sign(plain, "solo")));
    assertEquals(
        "cannot be checked, because the folder of trusted certificates " + bad + " cannot be read",
        TestJar.refusal(plain, bad));
  }

  @Test
  void describesACertificateFile() throws Exception {
    byte[] both = (keys.pem("root") + keys.pem("solo")).getBytes(StandardCharsets.UTF_8);
    assertEquals(List.of("CN=root", "CN=solo"), TrustedCertificates.describe(both, "a.pem"));
    assertEquals(
        "a.pem is not an X.509 certificate in PEM or DER form",
        assertThrows(WizEyeException.class, () -> TrustedCertificates.describe(plain, "a.pem"))
            .getMessage());
  }
}
