package org.wizeye.method.classic;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.render.Method;
import org.wizeye.api.render.MethodOperator;

/** Whitted's ray tracing, in which the materials' sections compute the colour. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=classic", Operator.TYPE + "=Method"})
public final class ClassicOperator implements MethodOperator {
  public ClassicOperator() {}

  @Override
  public String help() {
    return "Runs the materials' sections: direct light, reflection and refraction. Fast and"
        + " clean, with no light bounced between diffuse surfaces.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Method prepare(Setup setup) {
    return new ClassicMethod();
  }
}
