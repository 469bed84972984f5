package org.wizeye.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Export;
import org.wizeye.api.language.Operands;

/** A program's entry points by name, and the way of operands into and out of them. */
final class EntryPoints {
  private final String owner;
  private final List<Linkage.Entry> entries;

  /** Read when first wanted, since most programs are never called by name. */
  private volatile @Nullable Map<String, Target> targets;

  EntryPoints(List<Linkage.Entry> entries, String owner) {
    this.entries = entries;
    this.owner = owner;
  }

  private Map<String, Target> targets() {
    Map<String, Target> known = targets;
    if (known == null) {
      known = new LinkedHashMap<>();
      for (int i = 0; i < entries.size(); i++) {
        known.put(entries.get(i).name(), new Target(i, entries.get(i)));
      }
      targets = known;
    }
    return known;
  }

  Optional<Export> export(String name) {
    Target target = targets().get(name);
    return target == null ? Optional.empty() : target.export;
  }

  List<Export> exports() {
    return targets().values().stream().map(target -> target.export.orElseThrow()).toList();
  }

  /** The entry point of this name, which must take these operands. */
  Target target(String name, Object[] operands) {
    Target target = targets().get(name);
    if (target == null) {
      throw new WizEyeException(
          owner + " exports no function " + name + Spelling.advice(name, targets().keySet()));
    }
    if (target.text.isEmpty()) {
      throw new WizEyeException(
          owner
              + " was built before functions could be called by name; build and install it again");
    }
    if (!target.takes(operands)) {
      String given = Arrays.stream(operands).map(Operands::type).collect(Collectors.joining(", "));
      throw new WizEyeException(
          "%s of %s cannot take (%s); expected %s".formatted(name, owner, given, target.text));
    }
    return target;
  }

  /** One entry point. */
  static final class Target {
    private final int number;
    private final String text;
    private final ValueType result;
    private final Signature.Argument[] arguments;
    private final Optional<Export> export;
    private int numberSlots;
    private int textSlots;

    private Target(int number, Linkage.Entry entry) {
      this.number = number;
      text = entry.signature();
      Signature signature =
          Signature.parse(Signature.Form.FUNCTION, text.isEmpty() ? entry.name() : text);
      result = signature.result();
      arguments = signature.arguments().toArray(Signature.Argument[]::new);
      List<String> types = new ArrayList<>();
      for (Signature.Argument argument : arguments) {
        types.add(argument.type().word() + (argument.pointer() ? " ptr" : ""));
        if (argument.type() == ValueType.STRING) {
          textSlots++;
        } else {
          numberSlots += argument.type().width();
        }
      }
      export =
          Optional.of(new Export(entry.name(), text, text.isEmpty() ? "" : result.word(), types));
    }

    int number() {
      return number;
    }

    private boolean takes(Object[] operands) {
      boolean fit = operands.length == arguments.length;
      for (int i = 0; fit && i < operands.length; i++) {
        fit = takes(arguments[i], operands[i]);
      }
      return fit;
    }

    /** A number widens, unless it would then have to hold what is written back. */
    private static boolean takes(Signature.Argument argument, Object operand) {
      ValueType type = argument.type();
      if (type == ValueType.STRING) {
        return Operands.isText(operand);
      }
      if (Operands.isNumber(operand)) {
        return type.width() == 1 || !argument.pointer();
      }
      return type.isTriple()
          ? operand instanceof Triple
          : type == ValueType.MATRIX && Operands.isMatrix(operand);
    }

    /** Copies as many slots as the arguments fill. */
    void copySlots(double[] numbers, String[] texts, double[] toNumbers, String[] toTexts) {
      System.arraycopy(numbers, 0, toNumbers, 0, numberSlots);
      System.arraycopy(texts, 0, toTexts, 0, textSlots);
    }

    void pass(Object[] operands, Call call) {
      int slot = 0;
      int textSlot = 0;
      for (int i = 0; i < operands.length; i++) {
        ValueType type = arguments[i].type();
        if (type == ValueType.STRING) {
          call.texts[textSlot++] = Operands.text(operands[i]);
          continue;
        }
        if (operands[i] instanceof Triple triple) {
          call.put(slot, triple);
        } else if (Operands.isMatrix(operands[i])) {
          System.arraycopy(operands[i], 0, call.numbers, slot, type.width());
        } else {
          double value = Operands.number(operands[i]);
          for (int part = 0; part < type.width(); part++) {
            call.numbers[slot + part] = type != ValueType.MATRIX || part % 5 == 0 ? value : 0;
          }
        }
        slot += type.width();
      }
    }

    /** Writes back the {@code ptr} operands, and completes the result. */
    void collect(Object[] operands, Call call) {
      int slot = 0;
      int textSlot = 0;
      for (int i = 0; i < operands.length; i++) {
        if (arguments[i].pointer()) {
          writeBack(operands[i], call, slot, textSlot);
        }
        if (arguments[i].type() == ValueType.STRING) {
          textSlot++;
        } else {
          slot += arguments[i].type().width();
        }
      }
      if (!result.isTriple()) {
        call.result.set(result == ValueType.INT || result == ValueType.FLOAT ? call.result.x : 0);
      }
      if (result != ValueType.STRING) {
        call.resultText = "";
      }
    }

    private static void writeBack(Object operand, Call call, int slot, int textSlot) {
      double[] numbers = call.numbers;
      if (operand instanceof Triple triple) {
        triple.set(numbers[slot], numbers[slot + 1], numbers[slot + 2]);
      } else if (operand instanceof double[] cells) {
        System.arraycopy(numbers, slot, cells, 0, cells.length);
      } else if (operand instanceof int[] cell) {
        cell[0] = (int) numbers[slot];
      } else if (operand instanceof String[] cell) {
        cell[0] = call.texts[textSlot];
      }
    }
  }
}
