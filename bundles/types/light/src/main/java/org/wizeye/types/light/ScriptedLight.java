package org.wizeye.types.light;

import java.util.List;
import java.util.Set;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.LightShape;
import org.wizeye.api.shading.ShadeContext;

/**
 * A prepared WizPL light that has functions for shading.
 *
 * @param functions for each part, in their order, and then for Visibility
 */
@SuppressWarnings({"EnumOrdinal", "ArrayRecordComponent"})
record ScriptedLight(LightShape shape, Program program, Shader shader, int[] functions)
    implements Light {
  private static final List<String> NAMES =
      List.of("Diffuse", "Specular", "SpecularC", "Shadow", "ProcessShadow", "Visibility");
  private static final int VISIBILITY = 5;

  static ScriptedLight of(LightShape shape, Program program, Shader shader, Set<String> skipped) {
    return new ScriptedLight(
        shape,
        program,
        shader,
        NAMES.stream()
            .mapToInt(name -> skipped.contains(name) ? Program.ABSENT : program.function(name))
            .toArray());
  }

  @Override
  public Light fork() {
    return new ScriptedLight(shape, program, shader.fork(), functions);
  }

  @Override
  public boolean has(Part part) {
    return functions[part.ordinal()] != Program.ABSENT;
  }

  private void run(Part part, ShadeContext context, Triple result) {
    result.set(shader.shade(functions[part.ordinal()], context).result);
  }

  @Override
  public void visibility(ShadeContext context, Triple point, Triple colour) {
    if (functions[VISIBILITY] != Program.ABSENT) {
      shader.call().put(0, point);
      shader.call().put(3, colour);
      colour.set(shader.shade(functions[VISIBILITY], context).result);
    }
  }

  @Override
  public void diffuse(ShadeContext context, Triple result) {
    run(Part.DIFFUSE, context, result);
  }

  @Override
  public void specular(ShadeContext context, double roughness, Triple result) {
    shader.call().numbers[0] = roughness;
    run(Part.SPECULAR, context, result);
  }

  @Override
  public void specularColour(ShadeContext context, double roughness, Triple colour) {
    shader.call().put(0, colour);
    shader.call().numbers[3] = roughness;
    run(Part.SPECULAR_COLOUR, context, colour);
  }

  @Override
  public void shadow(ShadeContext context, Triple point, Triple direction, Triple colour) {
    shader.call().put(0, point);
    shader.call().put(3, direction);
    shader.call().put(6, colour);
    run(Part.SHADOW, context, colour);
  }

  @Override
  public void processShadow(ShadeContext context, Triple colour) {
    shader.call().put(0, context.position());
    shader.call().put(3, colour);
    run(Part.PROCESS_SHADOW, context, colour);
  }

  @Override
  public boolean hasFunction(String name) {
    return program.export(name).isPresent();
  }

  @Override
  public void invoke(ShadeContext context, String name, Object[] arguments, Triple result) {
    result.set(shader.invoke(name, arguments, context).result);
  }
}
