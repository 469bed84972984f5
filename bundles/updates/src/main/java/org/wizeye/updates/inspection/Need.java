package org.wizeye.updates.inspection;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.resource.Namespace;

/** What a requirement's filter asks for, as far as it has the forms that OSGi's headers give. */
record Need(String namespace, String filter) {
  private static final String VERSION = "\\((?:bundle-)?version";
  private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,9}){0,2})[^)]*\\)";
  private static final Pattern FLOOR = Pattern.compile("(?<!!)" + VERSION + ">?=" + NUMBER);
  private static final Pattern ABOVE = Pattern.compile("!" + VERSION + "<=" + NUMBER);
  private static final Pattern BELOW = Pattern.compile("!" + VERSION + ">=" + NUMBER);
  private static final Pattern CEILING = Pattern.compile("(?<!!)" + VERSION + "<?=" + NUMBER);

  static Need of(BundleRequirement requirement) {
    return new Need(
        requirement.getNamespace(),
        requirement.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, ""));
  }

  /** The name of the package, bundle or capability; empty if the filter gives none. */
  String name() {
    Matcher name =
        Pattern.compile("(?<!!)\\(" + Pattern.quote(namespace) + "=([^()]*)\\)").matcher(filter);
    return name.find() ? name.group(1) : "";
  }

  /** The version that it was made for, after a space; empty if any will do. */
  String version() {
    return bound(FLOOR).map(floor -> " " + floor).orElseGet(this::range);
  }

  /** All the versions that will do, likewise. */
  String range() {
    Optional<String> floor = bound(FLOOR);
    Optional<String> ceiling = bound(CEILING);
    if (floor.isPresent() && floor.equals(ceiling)) {
      return " " + floor.get();
    }
    String from =
        floor
            .map(version -> " " + version + " or later")
            .or(() -> bound(ABOVE).map(version -> " after " + version))
            .orElse("");
    String to =
        bound(BELOW)
            .map(version -> "before " + version)
            .or(() -> ceiling.map(version -> "up to " + version))
            .orElse("");
    return to.isEmpty() ? from : from.isEmpty() ? " " + to : from + " (" + to + ")";
  }

  private Optional<String> bound(Pattern pattern) {
    Matcher bound = pattern.matcher(filter);
    return bound.find() ? Optional.of(brief(new Version(bound.group(1)))) : Optional.empty();
  }

  /** A version as people write it: 2.0, or 2.0.1. */
  static String brief(Version version) {
    String micro = version.getMicro() == 0 ? "" : "." + version.getMicro();
    return version.getMajor() + "." + version.getMinor() + micro;
  }
}
