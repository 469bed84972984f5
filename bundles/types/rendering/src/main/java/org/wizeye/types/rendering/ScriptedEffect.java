package org.wizeye.types.rendering;

import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.shading.Effect;
import org.wizeye.api.shading.ShadeContext;

/** A prepared WizPL ROP. */
record ScriptedEffect(Shader shader, int bkgr, int volumeOut, int environmentDetail)
    implements Effect {
  @Override
  public Effect fork() {
    return new ScriptedEffect(shader.fork(), bkgr, volumeOut, environmentDetail);
  }

  @Override
  public void background(ShadeContext context) {
    if (bkgr != Program.ABSENT) {
      shader.shade(bkgr, context);
    }
  }

  @Override
  public void environment(ShadeContext context) {
    if (volumeOut != Program.ABSENT) {
      shader.shade(volumeOut, context);
    }
  }
}
