package org.wizeye.config.recordset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wizeye.api.Console;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;
import org.wizeye.config.store.Recordsets;

/** One script's copy of a recordset. A field has one type in all rows. */
final class Recordset {
  private final Recordsets store;
  private final String name;
  private final List<Map<String, Value>> rows = new ArrayList<>();

  /** For each field, the value of the rows that do not set it. */
  private final Map<String, Value> zeros = new TreeMap<>();

  private String stamp = "";

  Recordset(Recordsets store, String name) {
    this.store = store;
    this.name = name;
    reload();
  }

  synchronized void reload() {
    Recordsets.Saved saved = store.load(name);
    stamp = saved.stamp();
    rows.clear();
    zeros.clear();
    for (Map<String, Value> fields : saved.rows()) {
      int row = add();
      fields.forEach((field, value) -> set(row, field, value));
    }
  }

  synchronized int count() {
    return rows.size();
  }

  synchronized int add() {
    rows.add(new HashMap<>());
    return rows.size() - 1;
  }

  synchronized void delete(int row) {
    rows.remove(checked(row));
  }

  synchronized void set(int row, String field, Value value) {
    Map<String, Value> fields = rows.get(checked(row));
    checkType(field, value);
    zeros.putIfAbsent(field, zero(value));
    fields.put(field, value);
  }

  /** The kind says which type is wanted. */
  synchronized Value get(int row, String field, ParameterKind kind) {
    Map<String, Value> fields = rows.get(checked(row));
    if (!zeros.containsKey(field)) {
      throw new WizEyeException(
          "recordset " + name + " has no field " + field + Spelling.advice(field, zeros.keySet()));
    }
    checkType(field, kind.zero());
    return fields.getOrDefault(field, kind.zero());
  }

  synchronized int find(String field, Value value) {
    checkType(field, value);
    Value zero = zeros.get(field);
    for (int row = 0; zero != null && row < rows.size(); row++) {
      Value held = rows.get(row).getOrDefault(field, zero);
      if ((held instanceof Value.Scalar(double one) && value instanceof Value.Scalar(double other))
          ? one == other
          : held.equals(value)) {
        return row;
      }
    }
    return -1;
  }

  synchronized boolean save(Console console) {
    return store(rows, "saved", console);
  }

  synchronized boolean drop(Console console) {
    boolean dropped = store(List.of(), "dropped", console);
    if (dropped) {
      rows.clear();
      zeros.clear();
    }
    return dropped;
  }

  private boolean store(List<Map<String, Value>> content, String verb, Console console) {
    Optional<String> next = store.save(name, stamp, content);
    if (next.isEmpty()) {
      console.warn(
          "recordset "
              + name
              + " was not "
              + verb
              + ", since another script has changed it; call RS_Reload and try again");
    }
    stamp = next.orElse(stamp);
    return next.isPresent();
  }

  private int checked(int row) {
    if (row < 0 || row >= rows.size()) {
      throw new WizEyeException(
          "recordset "
              + name
              + " has no row "
              + row
              + (rows.isEmpty() ? "; it is empty" : "; its rows are 0 to " + (rows.size() - 1)));
    }
    return row;
  }

  private void checkType(String field, Value value) {
    Value zero = zeros.get(field);
    if (zero != null && !zero.equals(zero(value))) {
      throw new WizEyeException(
          "field "
              + field
              + " of recordset "
              + name
              + " is a "
              + type(zero).word()
              + ", not a "
              + type(value).word());
    }
  }

  private static Value zero(Value value) {
    return type(value).zero();
  }

  private static ParameterKind type(Value value) {
    return switch (value) {
      case Value.Scalar _ -> ParameterKind.FLOAT;
      case Value.Vector _ -> ParameterKind.COLOR;
      case Value.Text _ -> ParameterKind.STRING;
    };
  }
}
