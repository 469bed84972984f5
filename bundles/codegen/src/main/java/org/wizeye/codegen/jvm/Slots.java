package org.wizeye.codegen.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.codegen.ir.Trees;

/**
 * Gives each local a JVM slot. Locals that are never live together share one, which keeps frames
 * small and loads short.
 */
final class Slots {
  /** The first and last statement, in the order of the text, at which a local must be kept. */
  private static final class Span {
    final int start;
    int end;

    Span(int start) {
      this.start = start;
    }
  }

  private final Map<Local, Span> spans = new LinkedHashMap<>();
  private final Map<Local, Integer> slots = new HashMap<>();
  private final int site;
  private int position;
  private int next = Jvm.CALL_SLOT + 1;

  Slots(Routine routine) {
    routine.parameters().forEach(this::allocate);
    site = next++;
    routine.reservations().forEach(reservation -> allocate(reservation.address()));
    measure(routine.body());
    List<Local> holders = new ArrayList<>();
    spans.forEach((local, span) -> {
      for (int i = 0; i < holders.size(); i++) {
        Local holder = holders.get(i);
        if (holder.kind() == local.kind()
            && Objects.requireNonNull(spans.get(holder)).end < span.start) {
          slots.put(local, of(holders.set(i, local)));
          return;
        }
      }
      allocate(local);
      holders.add(local);
    });
  }

  private void allocate(Local local) {
    slots.put(local, next);
    next += Jvm.typeKind(local.kind()).slotSize();
  }

  private void measure(List<Statement> statements) {
    for (Statement statement : statements) {
      int start = ++position;
      Trees.inputs(statement).forEach(input -> Trees.visit(input, this::mention));
      Trees.outputs(statement).forEach(this::mention);
      Trees.bodies(statement).forEach(this::measure);
      if (statement instanceof Statement.Repeat) {
        for (Span span : spans.values()) {
          if (span.start < start && span.end > start) { // The next round may read it again.
            span.end = position;
          }
        }
      }
    }
  }

  private void mention(Expression expression) {
    if (expression instanceof Local local && !slots.containsKey(local)) {
      spans.computeIfAbsent(local, _ -> new Span(position)).end = position;
    }
  }

  int of(Local local) {
    return Objects.requireNonNull(slots.get(local));
  }

  /** Holds the site of the step that might fail. */
  int site() {
    return site;
  }

  /** The first of the slots that are free for use within one statement. */
  int spare() {
    return next;
  }
}
