package org.wizeye.types.layer;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.ShadeContext;

/** A prepared WizPL layer. Either function may be absent, but not both. */
record ScriptedLayer(
    Shader shader,
    int processColor,
    int processFloat,
    boolean opaque,
    boolean displaces,
    boolean cacheable)
    implements Layer {
  @Override
  public Layer fork() {
    return new ScriptedLayer(
        shader.fork(), processColor, processFloat, opaque, displaces, cacheable);
  }

  @Override
  public boolean numberIsLuminance() {
    return processFloat == Program.ABSENT;
  }

  @Override
  public void invoke(ShadeContext context, String name, Object[] arguments, Triple result) {
    result.set(shader.invoke(name, arguments, context).result);
  }

  @Override
  public void colour(ShadeContext context, Triple result) {
    if (processColor == Program.ABSENT) {
      result.set(number(context));
    } else {
      result.set(shader.shade(processColor, context).result);
    }
  }

  @Override
  public double number(ShadeContext context) {
    return processFloat == Program.ABSENT
        ? shader.shade(processColor, context).result.luminance()
        : shader.shade(processFloat, context).result.x;
  }
}
