package org.wizeye.baseline;

import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** bnd weighs each change; this holds the versions to those weights. */
final class VersionRules {
  private VersionRules() {}

  /** One message for each package whose version is too low. */
  static List<String> faults(Api released, Api current) {
    List<String> faults = new ArrayList<>();
    for (Tree older : released.packages()) {
      Optional<Tree> newer = current.find(older.getName());
      if (newer.isEmpty()) {
        Version needed = least(released.version(), Delta.MAJOR);
        if (current.version().compareTo(needed) < 0) {
          faults.add(older.getName() + " is gone, so its bundle needs version " + needed);
        }
        continue;
      }
      Diff diff = newer.get().diff(older);
      Version needed = least(version(older), diff.getDelta());
      if (version(newer.get()).compareTo(needed) < 0) {
        StringBuilder text = new StringBuilder();
        text.append(
            "%s needs @Version(\"%s\"), not %s"
                .formatted(older.getName(), needed, version(newer.get())));
        diff.getChildren().forEach(child -> describe(child, "", text));
        faults.add(text.toString());
      }
    }
    return faults;
  }

  private static Version least(Version old, Delta change) {
    return switch (change) {
      case UNCHANGED, IGNORED -> old;
      case CHANGED, MICRO -> new Version(old.getMajor(), old.getMinor(), old.getMicro() + 1);
      case MINOR, ADDED -> new Version(old.getMajor(), old.getMinor() + 1, 0);
      case MAJOR, REMOVED -> new Version(old.getMajor() + 1, 0, 0);
    };
  }

  private static Version version(Tree exported) {
    return Stream.of(exported.getChildren())
        .filter(child -> child.getType() == Type.VERSION)
        .map(child -> new Version(child.getName()))
        .findFirst()
        .orElse(Version.emptyVersion);
  }

  private static void describe(Diff diff, String within, StringBuilder text) {
    if (diff.getType() == Type.VERSION || diff.getName().endsWith(".versioning.Version")) {
      return;
    }
    if (diff.getDelta() == Delta.ADDED || diff.getDelta() == Delta.REMOVED) {
      String what = (diff.getDelta() + " " + diff.getType()).toLowerCase(Locale.ROOT);
      text.append("\n  ").append(within).append(what).append(' ').append(diff.getName());
    } else {
      diff.getChildren().forEach(child -> describe(child, within + diff.getName() + ": ", text));
    }
  }
}
