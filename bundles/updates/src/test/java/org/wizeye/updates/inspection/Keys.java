package org.wizeye.updates.inspection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.CertPath;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;

/** A key store made by the JDK's keytool, and jars signed with its keys. */
record Keys(Path folder) {
  private static final String PASSWORD = "for-tests";

  /** Makes a key whose certificate's subject is {@code CN=name}. */
  void make(String name, String options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    String arguments =
        String.format(
            "-J-XX:TieredStopAtLevel=1 -genkeypair -keyalg EC -groupname secp256r1 -storetype JCEKS"
                + " -J-Djdk.jceks.iterationCount=10000 -keystore keys -storepass %2$s -keypass %2$s"
                + " -alias %1$s -dname CN=%1$s %3$s",
            name, PASSWORD, options);
    command.addAll(List.of(arguments.strip().split(" ", -1)));
    Process keytool =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, keytool.waitFor(), output);
  }

  private KeyStore store() throws Exception {
    return KeyStore.getInstance(folder.resolve("keys").toFile(), PASSWORD.toCharArray());
  }

  byte[] der(String name) throws Exception {
    return store().getCertificate(name).getEncoded();
  }

  String pem(String name) throws Exception {
    return "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----\n"
        .formatted(Base64.getMimeEncoder().encodeToString(der(name)));
  }

  byte[] sign(byte[] jar, String name) throws Exception {
    KeyStore store = store();
    PrivateKey key = (PrivateKey) store.getKey(name, PASSWORD.toCharArray());
    CertPath chain =
        CertificateFactory.getInstance("X.509")
            .generateCertPath(List.of(store.getCertificateChain(name)));
    ByteArrayOutputStream signed = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(Files.write(folder.resolve("unsigned.jar"), jar).toFile())) {
      new JarSigner.Builder(key, chain).signerName(name).build().sign(zip, signed);
    }
    return signed.toByteArray();
  }
}
