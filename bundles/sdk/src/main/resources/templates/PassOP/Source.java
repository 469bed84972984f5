package com.example;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;
import org.wizeye.api.render.PassContext;
import org.wizeye.api.render.PassOperator;

/** A pass. The name and the type are in the manifest too: see pom.xml. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=__NAME__", Operator.TYPE + "=__TYPE__"})
public final class __CLASS__ implements PassOperator {
  @Override
  public String help() {
    return "A quick draft: direct light alone, in a smaller picture.";
  }

  /** Of "wizeye render", --size sets Width and Height, and --samples sets Samples and Noise. */
  @Override
  public List<Parameter> parameters() {
    return List.of(
        number("Scale", 0.5, "The draft's share of the width and the height.").withRange(0.01, 1),
        number("Width", 1280, "Of the full picture, in pixels."),
        number("Height", 720, "Of the full picture, in pixels."),
        number("Samples", 8, "The most samples in a pixel."),
        number("Noise", 0, "A pixel stops below this relative error.").withRange(0, 1));
  }

  private static Parameter number(String name, double usual, String help) {
    return Parameter.of(name, ParameterKind.FLOAT, Value.of(usual), help);
  }

  /** Sets up the renderer for one frame, renders it and saves it. */
  @Override
  public void process(PassContext pass) {
    pass.resolution(scaled(pass, "Width"), scaled(pass, "Height"));
    pass.method("classic");
    pass.samples((int) pass.number("Samples"), pass.number("Noise"));
    pass.display(true, 0, "neutral");
    if (!pass.lit()) {
      pass.addEffect("Environment"); // The studio, so that the picture is not black.
    }
    pass.render();
    pass.save();
  }

  private static int scaled(PassContext pass, String side) {
    return (int) Math.max(1, Math.round(pass.number(side) * pass.number("Scale")));
  }
}
