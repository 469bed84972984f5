package com.example;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.render.RunContext;
import org.wizeye.api.render.RunOperator;

/** A run: it picks passes and frames. The name and the type are in pom.xml too. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=__NAME__", Operator.TYPE + "=__TYPE__"})
public final class __CLASS__ implements RunOperator {
  private static final int FRAMES = 3;

  @Override
  public String help() {
    return "Renders three frames, starting at the current one.";
  }

  /** A RunOP has no parameters of its own: the main pass holds them. */
  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  /** In an output's name, #### becomes the frame's number. */
  @Override
  public void run(RunContext context) {
    for (int later = 0; later < FRAMES; later++) {
      context.renderPass(context.mainPass(), context.frame() + later);
    }
  }
}
