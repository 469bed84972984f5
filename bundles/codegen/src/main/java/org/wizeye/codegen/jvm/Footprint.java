package org.wizeye.codegen.jvm;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression.Global;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Trees;
import org.wizeye.codegen.ir.Unit;

/** The globals and tables that some routines touch. */
record Footprint(Set<Global> read, Set<Global> written, Set<Unit.Table> writtenTables) {
  static Footprint of(List<Routine> routines) {
    Footprint footprint =
        new Footprint(new HashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    for (Routine routine : routines) {
      Trees.visitExpressions(
          routine.body(),
          part -> {
            if (part instanceof Global global) {
              footprint.read.add(global);
            }
          });
      for (Effect effect : Trees.effects(routine.body())) {
        if (effect instanceof Effect.SetGlobal set) {
          footprint.written.add(set.global());
        } else if (effect instanceof Effect.MayWrite write) {
          footprint.writtenTables.add(write.table());
        }
      }
    }
    return footprint;
  }
}
