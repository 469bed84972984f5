package org.wizeye.kernel.run;

import java.util.List;
import java.util.Optional;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Field;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.api.shading.ShadeContext;

/** A parameter of a surface's operators, with the layers on it. */
record LayeredValue(Triple base, boolean number, Optional<LayerStack> layers) {
  /**
   * Finds {@code Parm} or {@code OWNER.Parm}.
   *
   * @param owners the material, and then its ProOPs
   */
  static LayeredValue find(String name, List<Binding> owners) {
    if (name.isEmpty()) {
      throw new WizEyeException("name the parameter to bake, as Parm or PROPERTY.Parm");
    }
    int dot = name.lastIndexOf('.');
    Binding owner = dot < 0 ? owners.getFirst() : owner(name.substring(0, dot), owners);
    Field field = owner.fields().named(name.substring(dot + 1));
    boolean number = field.declaration().defaultValue() instanceof Value.Scalar;
    Triple base =
        number
            ? new Triple().set(field.number(owner.frame()))
            : field.triple(owner.frame(), new Triple());
    return new LayeredValue(base, number, field.layers());
  }

  private static Binding owner(String name, List<Binding> owners) {
    return owners.stream()
        .filter(owner -> owner.assignment().answersTo(name))
        .findFirst()
        .orElseThrow(() ->
            new WizEyeException(
                "there is no material or property "
                    + name
                    + Spelling.advice(
                        name, owners.stream().map(Binding::operator).distinct().toList())));
  }

  void at(ShadeContext context, Triple value) {
    value.set(base);
    if (layers.isEmpty()) {
      return;
    }
    if (number) {
      value.set(layers.get().number(context, base.x));
    } else {
      layers.get().colour(context, value);
    }
  }
}
