package org.wizeye.api.language;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.Section;

/**
 * What the Prepare of a WizPL material or property puts into each section. The type makes it a host
 * of the preparation's call, where BeginSection, AddToSection and EndSection find it.
 */
public final class Sections {
  /** Stands for no function, or no ProOP, in a step. */
  public static final int NONE = -1;

  /**
   * One thing that a section does. With a function alone, it calls that; with a ProOP alone, it
   * runs that one's own section; with both, it calls the function while the ProOP is the current
   * one.
   */
  public record Step(int function, int property) {}

  private final Program program;
  private final IntSupplier currentProperty;
  private final Map<Section, List<Step>> steps = new EnumMap<>(Section.class);
  private @Nullable Section open;

  /** Whether the program has filled a section itself, and not only through its ProOPs. */
  private boolean filledItself;

  /** For a program that has no ProOPs. */
  public Sections(Program program) {
    this(program, () -> NONE);
  }

  /** The supplier tells which ProOP is current as a function is added. */
  public Sections(Program program, IntSupplier currentProperty) {
    this.currentProperty = currentProperty;
    this.program = program;
  }

  private static String word(Section section) {
    return section.name().charAt(0) + section.name().substring(1).toLowerCase(Locale.ROOT);
  }

  public void begin(String name) {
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

  /** The section between {@link #begin} and {@link #end}. */
  public Section open() {
    if (open == null) {
      throw new WizEyeException("no section is open; call BeginSection first");
    }
    return open;
  }

  public void end() {
    open();
    open = null;
  }

  public void add(Section section, String name) {
    int function = program.function(name);
    if (function == Program.ABSENT) {
      throw new WizEyeException("there is no function " + name + " without arguments or result");
    }
    filledItself |= open != null || name.equals("Process");
    add(section, new Step(function, currentProperty.getAsInt()));
  }

  public void add(Section section, Step step) {
    steps.computeIfAbsent(section, _ -> new ArrayList<>()).add(step);
  }

  /**
   * Ends the filling. If the program has filled no section itself, an exported Process goes into
   * the one given.
   */
  public void finish(Section forProcess) {
    requireClosed();
    if (!filledItself && program.function("Process") != Program.ABSENT) {
      add(forProcess, "Process");
    }
  }

  public List<Step> steps(Section section) {
    return List.copyOf(steps.getOrDefault(section, List.of()));
  }

  /** The functions of each section in turn, for a program that has no ProOPs. */
  public List<List<Integer>> sequences() {
    return Stream.of(Section.values())
        .map(section -> steps(section).stream().map(Step::function).toList())
        .toList();
  }

  /** A bit for each section that has steps, by its ordinal. */
  @SuppressWarnings("EnumOrdinal")
  public int filled() {
    return steps.keySet().stream().mapToInt(section -> 1 << section.ordinal()).sum();
  }

  private void requireClosed() {
    if (open != null) {
      throw new WizEyeException("the section " + word(open) + " is still open; call EndSection");
    }
  }
}
