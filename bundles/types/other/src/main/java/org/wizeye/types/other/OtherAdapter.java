package org.wizeye.types.other;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.operator.Callee;
import org.wizeye.api.operator.OtherOperator;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.shading.ShadeContext;

/** Prepares a WizPL script for the operator that loads it. */
final class OtherAdapter extends AdaptedProgram implements OtherOperator {
  OtherAdapter(Program program) {
    super(program);
  }

  @Override
  public Callee prepare(Setup setup) {
    Preparation script = new Preparation(program, setup);
    script.run("Prepare");
    return new Preparing(program, script);
  }

  /** Its globals go on changing until the first fork, which is made once its loader shades. */
  private static final class Preparing implements Callee {
    private final Program program;
    private final Preparation script;
    private @Nullable Shader finished;

    Preparing(Program program, Preparation script) {
      this.program = program;
      this.script = script;
    }

    @Override
    public synchronized Callee fork() {
      if (finished == null) {
        finished = script.finish(List.of());
      }
      return new Shading(program, finished.fork());
    }

    @Override
    public boolean has(String function) {
      return program.export(function).isPresent();
    }

    @Override
    public void invoke(String function, Object[] arguments, Triple result) {
      result.set(script.invoke(function, arguments).result);
    }
  }

  private record Shading(Program program, Shader shader) implements Callee {
    @Override
    public Callee fork() {
      return new Shading(program, shader.fork());
    }

    @Override
    public boolean has(String function) {
      return program.export(function).isPresent();
    }

    @Override
    public void begin(ShadeContext context) {
      shader.begin(context);
    }

    @Override
    public void invoke(String function, Object[] arguments, Triple result) {
      result.set(shader.invoke(function, arguments).result);
    }
  }
}
