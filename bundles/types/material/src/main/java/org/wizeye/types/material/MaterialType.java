package org.wizeye.types.material;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.api.shading.Material;
import org.wizeye.api.shading.MaterialOperator;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.Relief;
import org.wizeye.api.shading.Section;

/** MOPs, the materials. */
@Component(service = {OperatorType.class, Library.class})
public final class MaterialType extends DeclaredType implements Library {
  public MaterialType() {
    super(
        "MOP",
        "A material. The classic method runs its sections, and the others use its closures; each"
            + " falls back on what the material has.",
        MaterialOperator.class,
        new InstallationFunctions("AddMOP", "AddParmToOP", "SetOP"),
        Stream.concat(
                Stream.of(
                    VirtualFunction.preparing(
                        "void Prepare()",
                        "Runs once a frame, to read the parameters and fill the sections."),
                    VirtualFunction.shading(
                        "void Process()", "Sets Ci and Oi, in a material that fills no section."),
                    VirtualFunction.shading("void Scatter()", "Adds the point's closures."),
                    VirtualFunction.shading(
                        "void ProcessOcclusion(point Pf, vector L, color Lum)",
                        "A shadow ray from Pf along L crosses the surface. Ci arrives as Lum; scale it."),
                    VirtualFunction.preparing(
                        "int IsTransparent()",
                        "Whether shadow rays may cross. Without it they may, if there is a ProcessOcclusion"
                            + " or a Transparency section."),
                    VirtualFunction.preparing(
                        "int IsEmissive()",
                        "Whether to search the surface for emission. Without it, if AddEmission is ever called."),
                    VirtualFunction.preparing(
                        "int IsDoubleSided()",
                        "Returning 0 lets the camera see through back faces.")),
                ReliefFunctions.ALL.stream())
            .toArray(VirtualFunction[]::new));
  }

  @Override
  public List<Class<?>> declarations() {
    return List.of(SectionBuiltins.class, ClosureBuiltins.class);
  }

  @Override
  public Operator adapt(Program program) {
    return new Adapter(program);
  }

  private static final class Adapter extends AdaptedProgram implements MaterialOperator {
    Adapter(Program program) {
      super(program);
    }

    @Override
    public Material prepare(MaterialSetup setup) {
      Preparation script = new Preparation(program, setup);
      Sections sections = new Sections(program);
      script.call().host(sections);
      script.run("Prepare");
      List<List<Integer>> sequences = sections.finish();
      if (sequences.stream().allMatch(List::isEmpty) && !exports("Scatter")) {
        throw new WizEyeException("a material must fill a section, or export Process or Scatter");
      }
      int filled = 0;
      for (int section = 0; section < sequences.size(); section++) {
        filled |= sequences.get(section).isEmpty() ? 0 : 1 << section;
      }
      boolean filters = exports("ProcessOcclusion") || sections.has(Section.TRANSPARENCY);
      boolean transparent = script.ask("IsTransparent", filters ? 1 : 0) != 0;
      boolean emissive = script.ask("IsEmissive", program.calls("AddEmission") ? 1 : 0) != 0;
      boolean doubleSided = script.ask("IsDoubleSided", 1) != 0;
      Function<Shader, Relief> relief = ReliefFunctions.ask(program, script);
      Shader shader = script.finish(sequences);
      return new ScriptedMaterial(
          shader,
          relief.apply(shader),
          filled,
          program.function("Scatter"),
          program.function("ProcessOcclusion"),
          transparent,
          emissive,
          doubleSided);
    }
  }
}
