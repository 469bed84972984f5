package org.wizeye.types.material;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.api.shading.Displacement;
import org.wizeye.api.shading.Relief;
import org.wizeye.api.shading.ShadeContext;

/** The virtual functions by which a WizPL material changes the shape of its surface. */
final class ReliefFunctions {
  private static final String PROCESS = "Displacement::Process";

  /** Just keeps the edges of a box. */
  private static final double USUAL_ANGLE = 89.5;

  private static final List<String> MODES = List.of("True", "Bump", "Both");

  static final List<VirtualFunction> ALL =
      List.of(
          VirtualFunction.preparing(
              "int IsSmoothing()",
              "1 smooths the surface, 0 makes it flat, and -1 keeps the mesh's own normals. Without"
                  + " it, 1 if there is a GetSmoothingAngle, else -1."),
          VirtualFunction.preparing(
              "float GetSmoothingAngle()",
              "Edges are smooth where the faces' normals differ by less, in degrees; 89.5 without it."),
          VirtualFunction.preparing("float GetSmootingAngle()", "The same as GetSmoothingAngle."),
          VirtualFunction.preparing(
              "int IsDisplacement()",
              "Whether the surface is displaced. Without it, if there is a Displacement::Process."),
          VirtualFunction.shading(
              "void " + PROCESS + "()",
              "Moves P, a point of the undisplaced surface seen from the front."),
          VirtualFunction.preparing(
              "string GetDisplacementMode()",
              "True moves vertices, Bump only bends normals, and Both does both. True without it."),
          VirtualFunction.preparing(
              "float GetEdgeLength()",
              "Edges of a displaced surface that are no longer, in scene units, are not halved."),
          VirtualFunction.preparing(
              "float GetEdgePixels()",
              "The same in pixels of the picture. With neither function, 4."),
          VirtualFunction.preparing(
              "int IsDisplacementShared()",
              "Whether all instances of a mesh take the shape of one, without being compared."));

  private ReliefFunctions() {}

  /** Asks a material that has run Prepare. The answer needs the shader that preparation ends in. */
  static Function<Shader, Relief> ask(Program program, Preparation script) {
    OptionalDouble angle = angle(script);
    int process = program.function(PROCESS);
    if (script.ask("IsDisplacement", process == Program.ABSENT ? 0 : 1) == 0) {
      return _ -> angle.isEmpty() ? Relief.NONE : new Answers(angle, Optional.empty());
    }
    if (process == Program.ABSENT) {
      throw new WizEyeException(
          "IsDisplacement says yes, but there is no function " + PROCESS + "; export one");
    }
    Displacement.Mode mode = mode(script);
    Displacement.Dicing dicing =
        mode == Displacement.Mode.BUMP ? Displacement.Dicing.USUAL : dicing(script);
    boolean shared = script.ask("IsDisplacementShared", 0) != 0;
    return shader ->
        new Answers(angle, Optional.of(new Scripted(shader, process, mode, dicing, shared)));
  }

  private static OptionalDouble number(Preparation script, String function) {
    return script.run(function)
        ? OptionalDouble.of(script.call().result.x)
        : OptionalDouble.empty();
  }

  private static OptionalDouble angle(Preparation script) {
    boolean says = script.run("IsSmoothing");
    if (says && script.call().result.x <= 0) {
      return script.call().result.x == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
    OptionalDouble angle = number(script, "GetSmoothingAngle");
    angle = angle.isPresent() ? angle : number(script, "GetSmootingAngle");
    return says ? OptionalDouble.of(angle.orElse(USUAL_ANGLE)) : angle;
  }

  private static Displacement.Mode mode(Preparation script) {
    String word = script.run("GetDisplacementMode") ? script.call().resultText : "True";
    if (!MODES.contains(word)) {
      throw new WizEyeException(
          "there is no displacement mode " + word + Spelling.advice(word, MODES));
    }
    return Displacement.Mode.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private static Displacement.Dicing dicing(Preparation script) {
    OptionalDouble length = number(script, "GetEdgeLength");
    OptionalDouble pixels = number(script, "GetEdgePixels");
    return length.isEmpty() && pixels.isEmpty()
        ? Displacement.Dicing.USUAL
        : new Displacement.Dicing(length.orElse(0), pixels.orElse(0));
  }

  private record Answers(OptionalDouble smoothingAngle, Optional<Displacement> displacement)
      implements Relief {}

  private record Scripted(
      Shader shader,
      int function,
      Displacement.Mode mode,
      Displacement.Dicing dicing,
      boolean shared)
      implements Displacement {
    @Override
    public void process(ShadeContext context) {
      shader.shade(function, context);
    }

    @Override
    public Displacement fork() {
      return new Scripted(shader.fork(), function, mode, dicing, shared);
    }
  }
}
