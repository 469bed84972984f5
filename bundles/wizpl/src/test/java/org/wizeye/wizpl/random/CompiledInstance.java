package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Script;

/** The product's script, driven as an operator type drives it. */
record CompiledInstance(Program program, Script script, Call call) implements Instance {
  private static final Pattern PLACED =
      Pattern.compile("(?s).*\\.epl:(\\d+): (.*) \\(in operator .*\\)");

  static Instance create(Program program, Host host) {
    Call call = new Call(host);
    return new CompiledInstance(program, translating(() -> program.instantiate(call)), call);
  }

  @Override
  public List<Value> call(Procedure entry, List<Value> arguments) {
    List<Supplier<Value>> outputs = new ArrayList<>();
    outputs.add(() -> result(entry.result()));
    int numbers = 0;
    int texts = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      int slot = argument.sort() == Sort.STRING ? texts : numbers;
      if (argument.sort() == Sort.STRING) {
        call.texts[texts++] = argument.text();
      } else {
        for (int part = 0; part < argument.sort().width; part++) {
          call.numbers[numbers++] =
              argument.sort().isNumber() ? argument.real() : argument.part(part);
        }
      }
      if (entry.parameters().get(i).changesArgument()) {
        outputs.add(() -> argument(argument.sort(), slot));
      }
    }
    return translating(() -> {
      script.call(program.function(entry.fullName()), call);
      return outputs.stream().map(Supplier::get).toList();
    });
  }

  private Value result(Sort sort) {
    return switch (sort) {
      case STRING -> new Value.Text(call.resultText);
      case TRIPLE -> Host.value(call.result);
      default -> new Value.Real(call.result.x).to(sort);
    };
  }

  private Value argument(Sort sort, int slot) {
    return switch (sort) {
      case STRING -> new Value.Text(call.texts[slot]);
      case INT, FLOAT -> new Value.Real(call.numbers[slot]).to(sort);
      default -> Value.floats(sort.width, i -> call.numbers[slot + i]);
    };
  }

  @Override
  public Instance specialise(List<List<Procedure>> sequences) {
    List<List<Integer>> numbers =
        sequences.stream()
            .map(sequence ->
                sequence.stream().map(entry -> program.function(entry.fullName())).toList())
            .toList();
    return new CompiledInstance(program, script.specialise(numbers), call.fork());
  }

  @Override
  public void run(int sequence) {
    translating(() -> {
      script.run(sequence, call);
      return this;
    });
  }

  @Override
  public Instance fork() {
    return new CompiledInstance(program, script.fork(), call.fork());
  }

  @Override
  public void reset() {
    script.reset();
  }

  /** The evaluator does not know the compiler's name for what was indexed, so that is left out. */
  private static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (WizEyeException e) {
      Matcher placed = PLACED.matcher(e.getMessage());
      if (!placed.matches()) {
        throw e;
      }
      throw new Fault(
          Integer.parseInt(placed.group(1)),
          placed.group(2).replaceFirst("outside .*\\[", "outside ["));
    }
  }
}
