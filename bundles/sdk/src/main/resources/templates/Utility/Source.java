package com.example;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.Value;
import org.wizeye.api.render.UtilityOperator;

/** A utility, which is run by hand. The name and the type are in the manifest too: see pom.xml. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=__NAME__", Operator.TYPE + "=__TYPE__"})
public final class __CLASS__ implements UtilityOperator {
  @Override
  public String help() {
    return "Prints what each stop of exposure multiplies the light by.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("Stops", ParameterKind.FLOAT, Value.of(3), "The last stop in the table.")
            .withRange(0, 30));
  }

  /** Print through the console, which reaches the user wherever WizEye runs. */
  @Override
  public void process(Setup setup) {
    for (int stop = 1; stop <= setup.number("Stops"); stop++) {
      setup.console().print("+" + stop + ": x" + (1 << stop) + "\n");
    }
  }
}
