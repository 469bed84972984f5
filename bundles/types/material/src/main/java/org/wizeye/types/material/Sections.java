package org.wizeye.types.material;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Program;
import org.wizeye.api.shading.Section;

/** The functions that a material's Prepare puts into each section. */
final class Sections {
  private final Program program;
  private final Map<Section, List<Integer>> functions = new EnumMap<>(Section.class);
  private @Nullable Section open;

  Sections(Program program) {
    this.program = program;
  }

  private static String word(Section section) {
    return section.name().charAt(0) + section.name().substring(1).toLowerCase(Locale.ROOT);
  }

  void begin(String name) {
    requireClosed();
    for (Section section : Section.values()) {
      if (word(section).equals(name)) {
        open = section;
        return;
      }
    }
    List<String> known = Stream.of(Section.values()).map(Sections::word).toList();
    throw new WizEyeException("there is no section " + name + Spelling.advice(name, known));
  }

  void add(String name) {
    Section section = requireOpen();
    int function = program.function(name);
    if (function == Program.ABSENT) {
      throw new WizEyeException("there is no function " + name + " without arguments or result");
    }
    functions.computeIfAbsent(section, _ -> new ArrayList<>()).add(function);
  }

  void end() {
    requireOpen();
    open = null;
  }

  boolean has(Section section) {
    return functions.containsKey(section);
  }

  /** The entry points of each section. An exported Process stands in when all are empty. */
  List<List<Integer>> finish() {
    requireClosed();
    int process = program.function("Process");
    if (functions.isEmpty() && process != Program.ABSENT) {
      functions.put(Section.SHADE, List.of(process));
    }
    return Stream.of(Section.values()).map(key -> functions.getOrDefault(key, List.of())).toList();
  }

  private Section requireOpen() {
    if (open == null) {
      throw new WizEyeException("no section is open; call BeginSection first");
    }
    return open;
  }

  private void requireClosed() {
    if (open != null) {
      throw new WizEyeException("the section " + word(open) + " is still open; call EndSection");
    }
  }
}
