package org.wizeye.codegen.optimiser;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wizeye.codegen.ir.CallGraph;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.codegen.ir.Unit;

/** Runs the passes over each routine that is used, callees first. */
public final class Optimiser {
  private Optimiser() {}

  public static Unit optimise(Unit unit) {
    CallGraph graph = new CallGraph(unit);
    Map<String, Routine> done = new LinkedHashMap<>();
    Map<String, Routine> inlinable = new HashMap<>();
    for (Routine routine : graph.used(unit)) {
      List<Statement> body = Inlining.apply(routine, inlinable);
      Routine better = routine.withBody(DeadCode.remove(Propagation.apply(body)));
      done.put(better.name(), better);
      if (Inlining.pays(better) && !graph.leadsTo(better.name(), better.name())) {
        inlinable.put(better.name(), better);
      }
    }
    return unit.withRoutines(List.copyOf(done.values()));
  }
}
