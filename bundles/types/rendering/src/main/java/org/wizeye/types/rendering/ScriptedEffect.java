package org.wizeye.types.rendering;

import java.util.List;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.shading.Effect;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.ShadeContext;

/** A prepared WizPL ROP. */
record ScriptedEffect(Shader shader, Functions functions, int environmentDetail, List<Light> lights)
    implements Effect {
  /** The program's function for each job, or {@link Program#ABSENT}. */
  record Functions(
      int foreground,
      int samples,
      int background,
      int environment,
      int inside,
      int outside,
      int shadow) {}

  @Override
  public Effect fork() {
    return new ScriptedEffect(shader.fork(), functions, environmentDetail, lights);
  }

  @Override
  public boolean has(Part part) {
    int function =
        switch (part) {
          case FOREGROUND -> functions.foreground();
          case SAMPLES -> functions.samples();
          case VOLUME_INSIDE -> functions.inside();
          case VOLUME_OUTSIDE -> functions.outside();
          case VOLUME_SHADOW -> functions.shadow();
        };
    return function != Program.ABSENT;
  }

  private void run(int function, ShadeContext context) {
    if (function != Program.ABSENT) {
      shader.shade(function, context);
    }
  }

  @Override
  public boolean foreground(ShadeContext context) {
    return functions.foreground() == Program.ABSENT
        || shader.shade(functions.foreground(), context).result.x != 0;
  }

  @Override
  public void samples(ShadeContext context) {
    run(functions.samples(), context);
  }

  @Override
  public void background(ShadeContext context) {
    run(functions.background(), context);
  }

  @Override
  public void environment(ShadeContext context) {
    run(functions.environment(), context);
  }

  @Override
  public void volumeInside(ShadeContext context) {
    run(functions.inside(), context);
  }

  @Override
  public void volumeOutside(ShadeContext context) {
    run(functions.outside(), context);
  }

  @Override
  public void volumeShadow(ShadeContext context) {
    run(functions.shadow(), context);
  }
}
