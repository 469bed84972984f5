package org.wizeye.wizpl.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.source.Problems;
import org.wizeye.wizpl.tree.CheckedProgram;
import org.wizeye.wizpl.tree.UserFunction;

/** Finds the built-ins that send rays where preparation can reach them. */
final class Tracing {
  private record Edge(UserFunction callee, Origin origin) {}

  private record Ray(String builtin, Origin origin) {}

  /** What one function, or the globals' initialisers, call. */
  private record Body(List<Edge> calls, List<Ray> rays) {
    Body() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  private record Reached(Body body, String root, String chain) {}

  private final Body initialisers = new Body();
  private final Map<UserFunction, Body> bodies = new HashMap<>();
  private Body current = initialisers;

  /** What is noted from now on is in this function. */
  void enter(UserFunction function) {
    current = body(function);
  }

  private Body body(UserFunction function) {
    return bodies.computeIfAbsent(function, _ -> new Body());
  }

  void noteCall(UserFunction callee, Origin origin) {
    current.calls().add(new Edge(callee, origin));
  }

  void noteRay(String builtin, Origin origin) {
    current.rays().add(new Ray(builtin, origin));
  }

  /** Reports each such call once, with a shortest chain of calls to it. */
  void check(List<CheckedProgram.EntryPoint> entries, Problems problems) {
    Set<UserFunction> seen = new HashSet<>();
    Deque<Reached> queue =
        new ArrayDeque<>(List.of(new Reached(initialisers, "a global's initialiser", "")));
    for (CheckedProgram.EntryPoint entry : entries) {
      if (entry.prepares() && seen.add(entry.function())) {
        queue.add(new Reached(body(entry.function()), entry.function().name(), ""));
      }
    }
    for (Reached next = queue.poll(); next != null; next = queue.poll()) {
      for (Ray ray : next.body().rays()) {
        String message =
            "%s traces rays, so it cannot be used in %s, which runs before rendering"
                .formatted(ray.builtin(), next.root());
        problems.add(
            ray.origin()
                .problem(
                    next.chain().isEmpty() ? message : message + "; it calls " + next.chain()));
      }
      for (Edge edge : next.body().calls()) {
        if (seen.add(edge.callee())) {
          String step = edge.callee().name() + " at " + edge.origin().site();
          queue.add(
              new Reached(
                  body(edge.callee()),
                  next.root(),
                  next.chain().isEmpty() ? step : next.chain() + ", which calls " + step));
        }
      }
    }
  }
}
