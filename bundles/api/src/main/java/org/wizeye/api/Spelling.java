package org.wizeye.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** The known name within a few typing slips of the given one, if there is any. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    int allowed = Math.max(1, name.length() / 3);
    return known.stream()
        .filter(other -> Math.abs(other.length() - name.length()) <= allowed)
        .filter(other -> distance(name, other) <= allowed)
        .min(
            Comparator.comparingInt((String other) -> distance(name, other))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** The end of a message about an unknown name: the nearest one, or else all the choices. */
  public static String advice(String name, Collection<String> known) {
    if (known.isEmpty()) {
      return "; there is none";
    }
    return nearest(name, known)
        .map(near -> "; did you mean " + near + "?")
        .orElseGet(() -> "; choose from " + String.join(", ", known));
  }

  /** Edits between two names, ignoring case; swapping two neighbours is one edit. */
  private static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] edits = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int best = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        best = Math.min(best, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          best = Math.min(best, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = best;
      }
    }
    return edits[a.length][b.length];
  }
}
