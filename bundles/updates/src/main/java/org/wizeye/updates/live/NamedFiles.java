package org.wizeye.updates.live;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Guesses a refused script's sources, which only a compilation that succeeds can list: every file
 * whose name it has in quotes, there yet or not, and so on through those.
 */
final class NamedFiles {
  private static final Pattern QUOTED_NAME = Pattern.compile("\"([^\"\\n]{1,500}\\.\\w{1,8})\"");
  private static final int MOST_FILES = 1000;
  private static final long LARGEST_SOURCE = 1 << 20;

  private NamedFiles() {}

  /** The file itself, those known from before, and for a script the guesses. */
  static Set<Path> of(Path file, Collection<Path> known) {
    Set<Path> found = new TreeSet<>(Set.of(file));
    Deque<Path> unread = new ArrayDeque<>(Examiner.endsIn(file, ".iepl") ? found : Set.of());
    while (!unread.isEmpty() && found.size() < MOST_FILES) {
      namedIn(unread.remove()).stream().filter(found::add).forEach(unread::add);
    }
    found.addAll(known);
    return found;
  }

  private static List<Path> namedIn(Path source) {
    List<Path> named = new ArrayList<>();
    try {
      if (Files.isRegularFile(source) && Files.size(source) <= LARGEST_SOURCE) {
        // Without its zeros, UTF-16 reads well enough for plain names.
        String text =
            new String(Files.readAllBytes(source), StandardCharsets.UTF_8).replace("\0", "");
        for (Matcher name = QUOTED_NAME.matcher(text); name.find(); ) {
          if (!Examiner.endsIn(Path.of(name.group(1)), ".jar")) {
            named.add(source.resolveSibling(name.group(1).replace('\\', '/')).normalize());
          }
        }
      }
    } catch (IOException | InvalidPathException _) {
      // Those found so far must do.
    }
    return named;
  }
}
