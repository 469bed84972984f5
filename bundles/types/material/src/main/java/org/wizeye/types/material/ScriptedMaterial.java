package org.wizeye.types.material;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.ColourFunction;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.shading.Material;
import org.wizeye.api.shading.Relief;
import org.wizeye.api.shading.Section;
import org.wizeye.api.shading.ShadeContext;

/**
 * A prepared WizPL material. Its script has one sequence for each section, in their order.
 *
 * @param filled a bit for each section that has functions
 */
@SuppressWarnings("EnumOrdinal")
record ScriptedMaterial(
    Shader shader,
    Relief relief,
    int filled,
    int scatterFunction,
    ColourFunction occlusionFunction,
    boolean transparent,
    boolean emissive,
    boolean doubleSided)
    implements Material {

  @Override
  public ScriptedMaterial fork() {
    return new ScriptedMaterial(
        shader.fork(),
        relief,
        filled,
        scatterFunction,
        occlusionFunction,
        transparent,
        emissive,
        doubleSided);
  }

  @Override
  public boolean has(Section section) {
    return (filled >> section.ordinal() & 1) != 0;
  }

  @Override
  public void run(Section section, ShadeContext context) {
    if (section == Section.START) {
      shader.begin(context);
    }
    shader.script().run(section.ordinal(), shader.call());
  }

  @Override
  public boolean scatters() {
    return scatterFunction != Program.ABSENT;
  }

  @Override
  public void scatter(ShadeContext context) {
    shader.shade(scatterFunction, context);
  }

  @Override
  public boolean filtersShadows() {
    return occlusionFunction.exists();
  }

  @Override
  public void filterShadow(ShadeContext context, Triple from) {
    Call call = shader.call();
    call.put(0, from);
    call.put(3, call.result.setScaled(context.view(), -1));
    call.put(6, context.colour());
    occlusionFunction.run(shader, context, context.colour());
  }

  @Override
  public void invoke(
      String function, ShadeContext context, boolean first, Object[] arguments, Triple result) {
    if (first) {
      shader.begin(context);
    }
    result.set(shader.invoke(function, arguments).result);
  }
}
