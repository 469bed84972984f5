package org.wizeye.wizpl.random;

import java.util.List;
import java.util.Map;

/** A whole program. Its globals are in the order of the text. */
record RandomProgram(List<Statement.Declare> globals, Map<Procedure, Statement.Block> bodies) {
  /** The export that logs every global. */
  static final Procedure REPORT =
      new Procedure("", "Report", Sort.VOID, "void", List.of(), Procedure.Role.EXPORT);

  static final Procedure PREPARE =
      new Procedure("", "Prepare", Sort.VOID, "void", List.of(), Procedure.Role.PREPARE);

  /** What may be called after preparation. */
  List<Procedure> exports() {
    return bodies.keySet().stream()
        .filter(function -> function.role() == Procedure.Role.EXPORT)
        .toList();
  }
}
