package org.wizeye.types.method;

import org.osgi.service.component.annotations.Component;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.render.MethodOperator;

/** Rendering methods, which are written in Java. */
@Component(service = OperatorType.class)
public final class MethodType extends DeclaredType {
  public MethodType() {
    super(
        "Method",
        "A rendering method: it finds the light along a ray. Written in Java.",
        MethodOperator.class,
        null);
  }

  @Override
  public Operator adapt(Program program) {
    throw new WizEyeException("a rendering method is written in Java, not in WizPL");
  }
}
