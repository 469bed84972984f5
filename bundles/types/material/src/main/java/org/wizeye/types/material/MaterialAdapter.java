package org.wizeye.types.material;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.ColourFunction;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Sections;
import org.wizeye.api.language.Shader;
import org.wizeye.api.shading.Material;
import org.wizeye.api.shading.MaterialOperator;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.Property;
import org.wizeye.api.shading.Relief;
import org.wizeye.api.shading.Section;

/** Prepares a WizPL material. */
final class MaterialAdapter extends AdaptedProgram implements MaterialOperator {
  MaterialAdapter(Program program) {
    super(program);
  }

  @Override
  public Material prepare(MaterialSetup setup) {
    Preparation script = new Preparation(program, setup);
    Properties properties = new Properties();
    Sections sections = new Sections(program, properties::currentIfAny);
    script.call().host(sections).host(properties);
    script.run("Prepare");
    sections.finish(Section.SHADE);
    if (sections.filled() == 0 && !exports("Scatter")) {
      throw new WizEyeException("a material must fill a section, or export Process or Scatter");
    }
    if (!program.calls("InitProOPs")) {
      return finish(script, sections, properties, sections.sequences());
    }
    List<List<Integer>> sequences = new ArrayList<>();
    ComposedMaterial.Turn[][] turns = ComposedMaterial.plan(sections, sequences);
    return new ComposedMaterial(finish(script, sections, properties, sequences), properties, turns);
  }

  private ScriptedMaterial finish(
      Preparation script, Sections sections, Properties properties, List<List<Integer>> sequences) {
    boolean filters =
        exports("ProcessOcclusion") || !sections.steps(Section.TRANSPARENCY).isEmpty();
    boolean emits = program.calls("AddEmission") || properties.all().anyMatch(Property::emissive);
    // Closures that left out a property would be another material than the sections are.
    boolean scatters = properties.all().allMatch(Property::scatters);
    boolean transparent = script.ask("IsTransparent", filters ? 1 : 0) != 0;
    boolean emissive = script.ask("IsEmissive", emits ? 1 : 0) != 0;
    boolean doubleSided = script.ask("IsDoubleSided", 1) != 0;
    Function<Shader, Relief> relief = ReliefFunctions.ask(program, script);
    Shader shader = script.finish(sequences);
    return new ScriptedMaterial(
        shader,
        relief.apply(shader),
        sections.filled(),
        scatters ? program.function("Scatter") : Program.ABSENT,
        ColourFunction.of(program, "ProcessOcclusion", 2),
        transparent,
        emissive,
        doubleSided);
  }
}
