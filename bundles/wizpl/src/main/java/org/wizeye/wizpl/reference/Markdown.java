package org.wizeye.wizpl.reference;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A page under construction. */
final class Markdown {
  private final StringBuilder page = new StringBuilder();

  void heading(int level, String title) {
    paragraph("#".repeat(level) + " " + title);
  }

  void paragraph(String text) {
    page.append(page.isEmpty() ? "" : "\n").append(text).append('\n');
  }

  void table(List<String> columns) {
    page.append('\n');
    row(columns);
    row(Collections.nCopies(columns.size(), "---"));
  }

  void row(List<String> cells) {
    for (String cell : cells) {
      page.append("| ").append(cell.strip().replace("|", "\\|").replace('\n', ' ')).append(' ');
    }
    page.append("|\n");
  }

  static String code(String text) {
    return "`" + text + "`";
  }

  /** Links to headings of the page, with commas between. */
  static String links(Collection<String> titles) {
    return titles.stream()
        .map(title ->
            "["
                + title
                + "](#"
                + title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-')
                + ")")
        .collect(Collectors.joining(", "));
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
