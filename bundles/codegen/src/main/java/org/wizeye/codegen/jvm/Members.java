package org.wizeye.codegen.jvm;

import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.script.Signature;
import org.wizeye.script.ValueType;

/** Names the members of the class as its methods come to need them. */
final class Members {
  /** A reused object in which built-ins get an argument; an array if it has a length. */
  record Scratch(String name, ClassDesc type, int length) {}

  private final Map<String, String> methods = new HashMap<>();
  private final Map<String, Scratch> scratch = new TreeMap<>();
  private final Map<String, Kind> results = new TreeMap<>();
  private final List<String> imports = new ArrayList<>();

  private final boolean shares;

  /** The argument says whether the unit has an {@code Effect.Share}. */
  Members(boolean shares) {
    this.shares = shares;
  }

  /** Whether the memory of a kind must be reached through the machine's methods. */
  boolean isShared(Kind kind) {
    return shares && kind != Kind.TEXT;
  }

  String method(String routine) {
    return methods.computeIfAbsent(routine, _ -> Jvm.identifier(routine) + "$" + methods.size());
  }

  /** The object for the n-th argument of its sort in one call. */
  Scratch scratch(ValueType type, int number) {
    String name = (type.isTriple() ? "triple" : type.word()) + number;
    return scratch.computeIfAbsent(
        name,
        _ ->
            new Scratch(
                name, Jvm.describe(type.carrier(true)), type.isTriple() ? 0 : type.width()));
  }

  /** The array for this many arguments of a {@code ptr ...}. */
  Scratch extras(int count) {
    return scratch.computeIfAbsent(
        "extras" + count, name -> new Scratch(name, Jvm.describe(Object[].class), count));
  }

  /** The field that carries a routine's n-th result to its caller. */
  String result(Kind kind, int number) {
    String name = Jvm.memory(kind) + "Result" + number;
    results.put(name, kind);
    return name;
  }

  /** The name of the method that stands for a built-in: its number among the imports. */
  String builtin(Signature signature) {
    String key = signature.key();
    if (!imports.contains(key)) {
      imports.add(key);
    }
    return String.valueOf(imports.indexOf(key));
  }

  Collection<Scratch> allScratch() {
    return scratch.values();
  }

  Map<String, Kind> allResults() {
    return results;
  }

  List<String> imports() {
    return imports;
  }
}
