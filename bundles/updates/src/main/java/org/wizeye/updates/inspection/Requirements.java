package org.wizeye.updates.inspection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.NativeNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Namespace;

/** Says in a sentence why a bundle does not resolve, in place of the resolver's filters. */
public final class Requirements {
  private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;
  private static final String JAVA = ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE;

  /** Of every installed bundle, resolved or not. */
  private final List<BundleCapability> capabilities = new ArrayList<>();

  private final Set<BundleRevision> visited = new HashSet<>();

  private Requirements(BundleContext context) {
    for (Bundle bundle : context.getBundles()) {
      BundleRevision revision = bundle.adapt(BundleRevision.class);
      if (revision != null) {
        capabilities.addAll(revision.getDeclaredCapabilities(null));
      }
    }
  }

  /**
   * What a bundle needs and what is installed. Ask before uninstalling it.
   *
   * @param label starts the sentence
   */
  public static String explain(Bundle unresolved, BundleContext context, String label) {
    return label
        + " "
        + Optional.ofNullable(unresolved.adapt(BundleRevision.class))
            .flatMap(new Requirements(context)::lack)
            .orElse("conflicts with an installed bundle, though all that it needs is installed");
  }

  private Optional<String> lack(BundleRevision revision) {
    if (!visited.add(revision)) {
      return Optional.empty();
    }
    List<BundleRequirement> required =
        revision.getDeclaredRequirements(null).stream()
            .filter(Requirements::isMandatory)
            .sorted(Comparator.comparingInt(requirement -> rank(Need.of(requirement))))
            .toList();
    for (BundleRequirement requirement : required) {
      if (providers(requirement).isEmpty()) {
        return Optional.of("needs " + shortfall(Need.of(requirement)));
      }
    }
    for (BundleRequirement requirement : required) {
      List<BundleRevision> providers = providers(requirement);
      if (providers.stream().allMatch(provider -> provider.getWiring() == null)) {
        Optional<String> deeper = lack(providers.getFirst());
        if (deeper.isPresent()) {
          String provider = providers.getFirst().getSymbolicName();
          return Optional.of("needs the bundle " + provider + ", which " + deeper.get());
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isMandatory(BundleRequirement requirement) {
    Map<String, String> directives = requirement.getDirectives();
    String resolution = directives.get(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE);
    String effective = directives.get(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE);
    return (resolution == null || resolution.equals(Namespace.RESOLUTION_MANDATORY))
        && (effective == null || effective.equals(Namespace.EFFECTIVE_RESOLVE));
  }

  /** The wrong WizEye or the wrong Java is often why other things are missing too. */
  private static int rank(Need need) {
    return isApi(need) ? 0 : need.namespace().equals(JAVA) ? 1 : 2;
  }

  private static boolean isApi(Need need) {
    return need.namespace().equals(PACKAGE) && need.name().startsWith("org.wizeye.");
  }

  private List<BundleRevision> providers(BundleRequirement requirement) {
    return capabilities.stream()
        .filter(capability -> capability.getNamespace().equals(requirement.getNamespace()))
        .filter(requirement::matches)
        .map(BundleCapability::getRevision)
        .toList();
  }

  private String shortfall(Need need) {
    String name = need.name();
    if (need.namespace().equals(JAVA)) {
      String java = name.equals("JavaSE") ? "Java" : "the Java environment " + name;
      return "%s%s, but this is Java %d"
          .formatted(java, need.version().replaceAll("\\.0$", ""), Runtime.version().feature());
    }
    List<String> installed = versions(need.namespace(), name);
    if (isApi(need)) {
      return "the WizEye API%s (%s), but %s"
          .formatted(
              need.version(),
              name,
              installed.isEmpty()
                  ? "this WizEye has no such package"
                  : "this is " + String.join(" and ", installed));
    }
    String what =
        switch (need.namespace()) {
          case PACKAGE -> "the package " + name;
          case BundleNamespace.BUNDLE_NAMESPACE -> "the bundle " + name;
          case NativeNamespace.NATIVE_NAMESPACE -> "native code for this kind of machine";
          case "osgi.extender" -> "the extender " + name;
          default -> ("the capability " + need.namespace() + " " + name).strip();
        };
    if (need.namespace().equals(NativeNamespace.NATIVE_NAMESPACE)) {
      return what + ", which it does not have";
    }
    return installed.isEmpty()
        ? what + need.range() + ", which is not installed"
        : what + need.range() + ", but what is installed is " + String.join(" and ", installed);
  }

  private List<String> versions(String namespace, String name) {
    String key = namespace.equals(BundleNamespace.BUNDLE_NAMESPACE) ? "bundle-version" : "version";
    return capabilities.stream()
        .filter(capability -> capability.getNamespace().equals(namespace))
        .map(BundleCapability::getAttributes)
        .filter(attributes -> among(name, attributes.get(namespace)))
        .map(attributes -> attributes.get(key) instanceof Version own ? own : Version.emptyVersion)
        .sorted()
        .map(Need::brief)
        .distinct()
        .toList();
  }

  /** A bundle may have several names. */
  private static boolean among(String name, @Nullable Object names) {
    return names instanceof String[] several ? List.of(several).contains(name) : name.equals(names);
  }
}
