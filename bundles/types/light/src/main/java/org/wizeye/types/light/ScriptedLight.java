package org.wizeye.types.light;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Shader;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.LightShape;
import org.wizeye.api.shading.ShadeContext;

/** A prepared WizPL light that has a Visibility function. */
record ScriptedLight(LightShape shape, Shader shader, int function) implements Light {
  @Override
  public Light fork() {
    return new ScriptedLight(shape, shader.fork(), function);
  }

  @Override
  public void visibility(ShadeContext context, Triple point, Triple colour) {
    shader.call().put(0, point);
    shader.call().put(3, colour);
    colour.set(shader.shade(function, context).result);
  }
}
