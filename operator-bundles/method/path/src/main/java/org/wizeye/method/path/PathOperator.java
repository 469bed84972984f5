package org.wizeye.method.path;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.Value;
import org.wizeye.api.render.Method;
import org.wizeye.api.render.MethodOperator;

/** Unbiased global illumination from the materials' closures. */
@Component(
    service = Operator.class,
    property = {Operator.NAME + "=path", Operator.TYPE + "=Method"})
public final class PathOperator implements MethodOperator {
  private static final String CLAMP = "ClampIndirect";

  public PathOperator() {}

  @Override
  public String help() {
    return "Path tracing with next-event estimation: all the light, without bias.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of(
                CLAMP,
                ParameterKind.FLOAT,
                Value.of(0),
                "The most radiance that bounced light may add to a sample at once. It trades"
                    + " fireflies for a darker picture; 0 leaves all as it is.")
            .withRange(0, Double.POSITIVE_INFINITY));
  }

  @Override
  public Method prepare(Setup setup) {
    double clamp = setup.number(CLAMP);
    return new PathMethod(clamp > 0 ? clamp : Double.POSITIVE_INFINITY);
  }
}
