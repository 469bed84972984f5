package org.wizeye.wizpl.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.script.Signature;
import org.wizeye.script.ValueType;
import org.wizeye.wizpl.tree.CheckedProgram.EntryPoint;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Type;
import org.wizeye.wizpl.tree.UserFunction;

/** Finds a program's entry points, and checks them against its type's virtual functions. */
final class Exports {
  // What a Call has room for.
  private static final int NUMBERS = 32;
  private static final int TEXTS = 4;

  private record Virtual(Signature signature, VirtualFunction declared) {}

  private final Context context;
  private final List<Virtual> virtuals;

  Exports(Context context, List<VirtualFunction> declared) {
    this.context = context;
    virtuals =
        declared.stream()
            .map(one -> new Virtual(Signature.parse(Signature.Form.FUNCTION, one.signature()), one))
            .toList();
  }

  boolean isVirtual(String name) {
    return !named(name).isEmpty();
  }

  /**
   * An export's parameters. Those by which a preparing function answers are {@code ptr} even where
   * the export omits the word, since its answer would else be lost in silence.
   */
  List<Symbol> parameters(String name, List<Symbol> written) {
    List<Symbol> parameters = new ArrayList<>(written);
    for (Virtual virtual : named(name)) {
      List<Signature.Argument> arguments = virtual.signature().arguments();
      for (int i = 0; i < Math.min(written.size(), arguments.size()); i++) {
        Symbol one = written.get(i);
        if (virtual.declared().prepares()
            && arguments.get(i).pointer()
            && !one.constant()
            && !one.type().isArray()) {
          parameters.set(
              i,
              new Symbol(
                  one.number(), one.name(), one.type(), Symbol.Role.POINTER, false, one.value()));
        }
      }
    }
    return List.copyOf(parameters);
  }

  private List<Virtual> named(String name) {
    return virtuals.stream().filter(virtual -> virtual.signature().name().equals(name)).toList();
  }

  /** Call it when all bodies have been checked. */
  List<EntryPoint> entries() {
    List<EntryPoint> entries = new ArrayList<>();
    for (List<UserFunction> overloads : context.functions.values()) {
      List<UserFunction> exported = overloads.stream().filter(UserFunction::exported).toList();
      for (UserFunction function : exported.isEmpty() ? overloads : exported) {
        context.problems.attempt(() -> {
          if (function.exported() && !function.equals(exported.getFirst())) {
            throw function
                .origin()
                .problem("only one function named " + function.name() + " can be exported");
          }
          entry(function).ifPresent(entries::add);
        });
      }
    }
    return entries;
  }

  private Optional<EntryPoint> entry(UserFunction function) {
    if (function.exported()) {
      checkFitsCall(function);
      checkCase(function);
      return Optional.of(new EntryPoint(function, prepares(function)));
    }
    if (function.isPlain() && context.strings.contains(function.name())) {
      return Optional.of(new EntryPoint(function, false));
    }
    boolean forgotten =
        named(function.name()).stream().anyMatch(virtual -> fits(function, virtual));
    if (forgotten && !context.called.contains(function) && context.problems.count() == 0) {
      throw function.origin().problem(function.name() + " would never run; write export before it");
    }
    return Optional.empty();
  }

  /** Any name may be exported, but this one is a slip that would otherwise pass in silence. */
  private void checkCase(UserFunction function) {
    for (Virtual virtual : virtuals) {
      String name = virtual.signature().name();
      if (name.equalsIgnoreCase(function.name())
          && !context.functions.containsKey(name)
          && !isVirtual(function.name())
          && fits(function, virtual)
          && !context.called.contains(function)
          && !context.strings.contains(function.name())) {
        throw function
            .origin()
            .problem(function.name() + " would never run; did you mean " + name + "?");
      }
    }
  }

  private static void checkFitsCall(UserFunction function) {
    List<Type> types = function.parameters().stream().map(Symbol::type).toList();
    int texts = Collections.frequency(types, Type.STRING);
    if (function.result().equals(Type.MATRIX)
        || types.stream().anyMatch(Type::isArray)
        || texts > TEXTS
        || types.stream().mapToInt(Type::size).sum() - texts > NUMBERS) {
      throw function
          .origin()
          .problem(
              "an exported function takes at most %d numbers and %d strings, no array, and returns no matrix"
                  .formatted(NUMBERS, TEXTS));
    }
  }

  private boolean prepares(UserFunction function) {
    List<Virtual> candidates = named(function.name());
    Optional<Virtual> match =
        candidates.stream().filter(virtual -> fits(function, virtual)).findFirst();
    if (match.isEmpty() && !candidates.isEmpty()) {
      String expected =
          candidates.stream()
              .map(virtual -> virtual.declared().signature())
              .collect(Collectors.joining(" or "));
      throw function
          .origin()
          .problem(function + " does not match its virtual function; expected " + expected);
    }
    return match.isPresent() && match.get().declared().prepares();
  }

  private static boolean fits(UserFunction function, Virtual candidate) {
    Signature virtual = candidate.signature();
    List<Symbol> parameters = function.parameters();
    Type result = function.result();
    boolean givesColour =
        candidate.declared().givesColour() && (result.isTriple() || result.equals(Type.VOID));
    if (!(givesColour || alike(result, virtual.result()))
        || parameters.size() > virtual.arguments().size()) {
      return false;
    }
    for (int i = 0; i < parameters.size(); i++) {
      Signature.Argument argument = virtual.arguments().get(i);
      if (!alike(parameters.get(i).type(), argument.type())) {
        return false;
      }
    }
    return true;
  }

  private static boolean alike(Type type, ValueType declared) {
    return type.equals(Type.of(declared)) || (type.isTriple() && declared.isTriple());
  }
}
