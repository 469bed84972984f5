package org.wizeye.updates.inspection;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.framework.Constants;
import org.wizeye.api.WizEyeException;
import org.wizeye.script.BundleFormat;
import org.wizeye.script.CompiledOperator;
import org.wizeye.script.OperatorReader;
import org.wizeye.script.verification.CodeVerifier;

/** Proves that a bundle holds a compiled WizPL operator and nothing else that could run. */
final class CompiledBundle {
  /** The headers by which a bundle has code run, or changes where its entries are found. */
  private static final List<String> CODE_HEADERS =
      List.of(
          Constants.BUNDLE_ACTIVATOR,
          Constants.BUNDLE_CLASSPATH,
          Constants.BUNDLE_NATIVECODE,
          "Service-Component",
          "Multi-Release");

  private CompiledBundle() {}

  static boolean isClaimed(Archive archive, Headers headers) {
    return headers.get(BundleFormat.FORMAT_HEADER) != null
        || archive.records().containsKey(BundleFormat.OPERATOR_ENTRY);
  }

  static void prove(Archive archive, Headers headers) {
    checkFormat(required(headers, BundleFormat.FORMAT_HEADER));
    for (String header : CODE_HEADERS) {
      if (headers.get(header) != null) {
        throw altered("it has the header " + header);
      }
    }
    for (String file : archive.files()) {
      String name = file.toLowerCase(Locale.ROOT);
      if (name.endsWith(".class") || name.endsWith(".jar")) {
        throw altered("it holds " + file);
      }
    }
    Optional<String> fault = CodeVerifier.fault(operator(archive, headers).code());
    if (fault.isPresent()) {
      throw altered(fault.get());
    }
  }

  private static void checkFormat(String format) {
    if (format.matches("\\d{1,9}") && Integer.parseInt(format) > BundleFormat.VERSION) {
      throw new Refusal(
          "was compiled by a newer WizEye, in format %s, but this one reads format %d"
              .formatted(format, BundleFormat.VERSION));
    }
    if (!format.equals(String.valueOf(BundleFormat.VERSION))) {
      throw altered("its format \"" + format + "\" is unknown");
    }
  }

  private static CompiledOperator operator(Archive archive, Headers headers) {
    String name = required(headers, BundleFormat.NAME_HEADER);
    String type = required(headers, BundleFormat.TYPE_HEADER);
    byte[] stored = archive.records().get(BundleFormat.OPERATOR_ENTRY);
    if (stored == null) {
      throw altered("it lacks " + BundleFormat.OPERATOR_ENTRY);
    }
    try {
      return OperatorReader.read(name, type, stored);
    } catch (WizEyeException | StackOverflowError _) { // Parameters may nest without end.
      throw altered("its " + BundleFormat.OPERATOR_ENTRY + " cannot be read");
    }
  }

  private static String required(Headers headers, String header) {
    String value = headers.get(header);
    if (value == null || value.isEmpty()) {
      throw altered("it lacks the header " + header);
    }
    return value;
  }

  private static Refusal altered(String how) {
    return new Refusal("claims to be compiled WizPL, but is damaged or altered: " + how);
  }
}
