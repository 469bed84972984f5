package org.wizeye.types.material;

import java.util.List;
import java.util.function.Function;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.api.shading.Relief;

/** The virtual functions by which a WizPL material changes the shape of its surface. */
final class ReliefFunctions {
  static final List<VirtualFunction> ALL = List.of();

  private ReliefFunctions() {}

  /** Asks a material that has run Prepare. The answer needs the shader that preparation ends in. */
  static Function<Shader, Relief> ask(Program program, Preparation script) {
    return _ -> Relief.NONE;
  }
}
