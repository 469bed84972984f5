package org.wizeye.types.property;

import org.osgi.service.component.annotations.Component;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Sections;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.Property;
import org.wizeye.api.shading.PropertyOperator;
import org.wizeye.api.shading.Section;

/** ProOPs, the properties of materials. */
@Component(service = OperatorType.class)
public final class PropertyType extends DeclaredType {
  public PropertyType() {
    super(
        "ProOP",
        "A property: one part of a material, such as a reflection. Each use has globals of its own.",
        PropertyOperator.class,
        new InstallationFunctions("AddProperty", "AddParmToProOP", "SetProOP", "MOP"),
        VirtualFunction.preparing(
            "void Prepare()", "Runs once a frame, to read the parameters and fill the sections."),
        VirtualFunction.preparing(
            "string GetFinishType()",
            "What the value is to the material, such as \"color\" or \"transparency\"; \"color\" without it."),
        VirtualFunction.shading(
            "void Process()",
            "Works out the value at a point. If Prepare fills no section, it runs in Shade, or for a transparency in Transparency."),
        VirtualFunction.shading(
            "color FinishSection()", "Returns the value that the sections found."),
        VirtualFunction.shading("void Scatter()", "Adds the property's closures."),
        VirtualFunction.shading(
            "color Transmittance()",
            "The part of a shadow ray's light that it lets through. Without it, a transparency lets its value through."),
        VirtualFunction.preparing(
            "int IsTransparent()",
            "Whether any light gets through. Without it, if there is a Transmittance or the property is a transparency."),
        VirtualFunction.preparing(
            "int IsEmissive()",
            "Whether its closures emit. Without it, if AddEmission is ever called."));
  }

  @Override
  public Operator adapt(Program program) {
    return new Adapter(program);
  }

  private static final class Adapter extends AdaptedProgram implements PropertyOperator {
    Adapter(Program program) {
      super(program);
    }

    @Override
    public Property prepare(MaterialSetup setup) {
      if (!exports("FinishSection")) {
        throw new WizEyeException("a property must export FinishSection, which returns its value");
      }
      Preparation script = new Preparation(program, setup);
      Sections sections = new Sections(program);
      script.call().host(sections);
      script.run("Prepare");
      String type = script.run("GetFinishType") ? script.call().resultText : "color";
      boolean clear = type.equals("transparency");
      sections.finish(clear ? Section.TRANSPARENCY : Section.SHADE);
      boolean transparent =
          script.ask("IsTransparent", clear || exports("Transmittance") ? 1 : 0) != 0;
      boolean emissive = script.ask("IsEmissive", program.calls("AddEmission") ? 1 : 0) != 0;
      return new ScriptedProperty(
          script.finish(sections.sequences()),
          type,
          sections.filled(),
          program.function("FinishSection"),
          program.function("Scatter"),
          program.function("Transmittance"),
          transparent,
          emissive);
    }
  }
}
