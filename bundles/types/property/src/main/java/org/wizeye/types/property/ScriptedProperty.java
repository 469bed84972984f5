package org.wizeye.types.property;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.shading.Property;
import org.wizeye.api.shading.Section;
import org.wizeye.api.shading.ShadeContext;

/**
 * A prepared WizPL property. Its script has one sequence for each section, in their order.
 *
 * @param filled a bit for each section that has functions
 */
@SuppressWarnings("EnumOrdinal")
record ScriptedProperty(
    Shader shader,
    String finishType,
    int filled,
    int finishFunction,
    int scatterFunction,
    int transmittanceFunction,
    boolean transparent,
    boolean emissive)
    implements Property {
  @Override
  public Property fork() {
    return new ScriptedProperty(
        shader.fork(),
        finishType,
        filled,
        finishFunction,
        scatterFunction,
        transmittanceFunction,
        transparent,
        emissive);
  }

  @Override
  public void begin(ShadeContext context) {
    shader.begin(context);
  }

  @Override
  public boolean has(Section section) {
    return (filled >> section.ordinal() & 1) != 0;
  }

  @Override
  public void run(Section section, ShadeContext context) {
    shader.script().run(section.ordinal(), shader.call());
  }

  @Override
  public void finish(ShadeContext context, Triple value) {
    value.set(call(finishFunction));
  }

  @Override
  public boolean scatters() {
    return scatterFunction != Program.ABSENT;
  }

  @Override
  public void scatter(ShadeContext context) {
    call(scatterFunction);
  }

  @Override
  public void transmittance(ShadeContext context, Triple part) {
    if (transmittanceFunction != Program.ABSENT) {
      part.set(call(transmittanceFunction));
    } else if (transparent) {
      run(Section.START, context);
      run(Section.TRANSPARENCY, context);
      finish(context, part);
    } else {
      part.set(0);
    }
  }

  private Triple call(int function) {
    shader.script().call(function, shader.call());
    return shader.call().result;
  }
}
