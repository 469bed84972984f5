package org.wizeye.types.light;

import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.LightOperator;
import org.wizeye.api.shading.LightSetup;
import org.wizeye.api.shading.LightShape;

/** Asks a WizPL light for its shape. */
final class LightAdapter extends AdaptedProgram implements LightOperator {
  // Where the Process functions' arguments lie among a call's numbers.
  private static final int COLOUR = 0;
  private static final int FROM = 3;
  private static final int DIRECTION = 6;
  private static final int NOISE = 9;
  private static final int SAMPLES_X = 10;
  private static final int SAMPLES_Y = 11;
  private static final int DIRECTION_Y = 12;

  LightAdapter(Program program) {
    super(program);
  }

  @Override
  public Light prepare(LightSetup setup) {
    Preparation script = new Preparation(program, setup);
    script.run("Prepare");
    LightShape shape = shape(script, setup);
    if (!exports("Visibility") || script.ask("IsUniform", 0) != 0) {
      return () -> shape;
    }
    return new ScriptedLight(shape, script.finish(List.of()), program.function("Visibility"));
  }

  private LightShape shape(Preparation script, LightSetup setup) {
    Call call = script.call();
    call.put(COLOUR, new Triple(1, 1, 1));
    call.put(FROM, setup.pointToWorld(new Triple()));
    call.put(DIRECTION, setup.vectorToWorld(new Triple(0, 0, -1)));
    if (script.run("ProcessDistant")) {
      return new LightShape.Distant(call.triple(COLOUR), call.triple(DIRECTION));
    }
    if (script.run("ProcessLocal")) {
      return new LightShape.Local(call.triple(COLOUR), call.triple(FROM));
    }
    call.put(FROM, setup.pointToWorld(new Triple(0.5, -0.5, 0)));
    call.put(DIRECTION, setup.vectorToWorld(new Triple(-1, 0, 0)));
    call.put(DIRECTION_Y, setup.vectorToWorld(new Triple(0, 1, 0)));
    call.numbers[NOISE] = 1;
    call.numbers[SAMPLES_X] = 1;
    call.numbers[SAMPLES_Y] = 1;
    if (script.run("ProcessArea")) {
      return new LightShape.Area(
          call.triple(COLOUR),
          call.triple(FROM),
          call.triple(DIRECTION),
          call.triple(DIRECTION_Y),
          (int) call.numbers[SAMPLES_X],
          (int) call.numbers[SAMPLES_Y],
          call.numbers[NOISE]);
    }
    throw new WizEyeException("a light must export ProcessDistant, ProcessLocal or ProcessArea");
  }
}
