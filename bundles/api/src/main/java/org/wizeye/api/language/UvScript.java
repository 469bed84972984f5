package org.wizeye.api.language;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.api.shading.UvGuide;
import org.wizeye.api.shading.UvPlan;
import org.wizeye.api.shading.UvPoint;
import org.wizeye.api.shading.UvSetup;
import org.wizeye.api.shading.UvTextures;

/**
 * The UV rendering that the Prepare of a WizPL material or property asks for. It is a host of the
 * preparation's call, where the UVR_ functions find it.
 */
public final class UvScript {
  /** One call of UVR_AddProcessing. */
  public static final class Processing {
    private final Map<UvFunction, Export> functions = new EnumMap<>(UvFunction.class);
    private UvPlan plan;
    private @Nullable UvGuide guide;
    private @Nullable UvTextures textures;

    private Processing(UvPlan plan, @Nullable UvGuide guide) {
      this.plan = plan;
      this.guide = guide;
    }

    /** See {@link UvTextures#lookUp}. */
    public boolean lookUp(ShadeContext context, Triple value) {
      return textures != null && textures.lookUp(context, value);
    }
  }

  /** What a call knows of the UV rendering that it takes part in; see {@link Call#state}. */
  public static final class Turn {
    boolean running;
    @Nullable UvPoint point;

    public Turn() {}

    /** Whether the call is one of those that run a processing's functions. */
    public boolean running() {
      return running;
    }

    public UvPoint point() {
      if (point == null) {
        throw new WizEyeException(
            "this can only be used in a GetSample or SetColor of UV rendering");
      }
      return point;
    }
  }

  private final Program program;
  private final MaterialSetup setup;
  private final List<Processing> processings = new ArrayList<>();
  private @Nullable UvGuide guide;

  UvScript(Program program, MaterialSetup setup) {
    this.program = program;
    this.setup = setup;
  }

  public UvSetup setup() {
    return setup.uv();
  }

  /** Gives a guide to the processings from here on, and to those before that have none. */
  public void guide(UvGuide added) {
    if (guide == null) {
      processings.forEach(processing -> processing.guide = added);
    }
    guide = added;
  }

  public Processing add(int width, int height) {
    processings.add(new Processing(new UvPlan(width, height), guide));
    return processings.getLast();
  }

  public void change(Processing processing, UnaryOperator<UvPlan> change) {
    processing.plan = change.apply(processing.plan);
  }

  /** Gives an exported function one of the roles Prepare, GetSample, SetColor and Finish. */
  public void function(Processing processing, String role, String name) {
    UvFunction function = UvFunction.named(role);
    processing.functions.put(function, function.find(program, name));
  }

  /** Hands the processings to the kernel, with the shader that preparation has ended in. */
  void submit(Shader shader, List<List<Integer>> sequences) {
    for (Processing processing : processings) {
      if (!processing.functions.containsKey(UvFunction.GET_SAMPLE)) {
        throw new WizEyeException("a UV processing has no GetSample; name one with UVR_Func");
      }
      processing.textures =
          setup()
              .add(
                  processing.guide != null ? processing.guide : setup().guide(0),
                  processing.plan,
                  object ->
                      ScriptedUvShader.prepare(
                          shader, sequences, setup, processing.functions, object),
                  program.calls("UVR_Lookup"));
    }
  }
}
