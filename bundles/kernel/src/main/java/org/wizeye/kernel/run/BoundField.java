package org.wizeye.kernel.run;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Field;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.kernel.shade.AppliedLayer;
import org.wizeye.scene.Envelope;

/** One parameter of a {@link BoundFields}. */
final class BoundField implements Field {
  private final Parameter declaration;
  private final List<Field> parts;
  private final Parameters parameters;
  private Value value;
  private @Nullable Envelope envelope;
  private Optional<LayerStack> layers = Optional.empty();

  /** A value that no longer fits, after an update, is refused only if the operator asks for it. */
  private boolean checked = true;

  private volatile boolean askedForLayers;

  BoundField(Parameters parameters, Parameter declaration, List<Field> parts) {
    this.parameters = parameters;
    this.declaration = declaration;
    this.parts = parts;
    value = declaration.defaultValue();
  }

  void set(Value given) {
    value = given;
    envelope = null;
    checked = false;
  }

  void set(Envelope given) {
    if (!(declaration.defaultValue() instanceof Value.Scalar
        || declaration.defaultValue() instanceof Value.Vector)) {
      throw misfit("a number or a triple, as an envelope needs");
    }
    envelope = given;
  }

  void set(Optional<LayerStack> stack) {
    layers = stack;
  }

  private WizEyeException misfit(String wanted) {
    return new WizEyeException(
        declaration.name() + " is a " + declaration.kind().word() + ", not " + wanted);
  }

  private Value value() {
    if (!checked) {
      parameters.check(declaration.name(), value);
      checked = true;
    }
    return value;
  }

  /** A curve may overshoot its keys, but not the parameter's range. */
  private double at(Envelope curve, double argument, int component) {
    return Math.clamp(curve.at(argument, component), declaration.minimum(), declaration.maximum());
  }

  @Override
  public Parameter declaration() {
    return declaration;
  }

  @Override
  public double number(double argument) {
    if (!(value() instanceof Value.Scalar scalar)) {
      throw misfit("a number");
    }
    if (envelope == null) {
      return scalar.value();
    }
    double number = at(envelope, argument, 0);
    return declaration.kind() == ParameterKind.CHECK ? (number >= 0.5 ? 1 : 0) : number;
  }

  @Override
  public Triple triple(double argument, Triple result) {
    if (!(value() instanceof Value.Vector vector)) {
      throw misfit("a triple");
    }
    return envelope == null
        ? result.set(vector.x(), vector.y(), vector.z())
        : result.set(
            at(envelope, argument, 0), at(envelope, argument, 1), at(envelope, argument, 2));
  }

  @Override
  public String text() {
    if (!(value() instanceof Value.Text text)) {
      throw misfit("a string");
    }
    return text.value();
  }

  @Override
  public Optional<LayerStack> layers() {
    if (!askedForLayers) { // Threads that ask at every point must not contend for the flag.
      askedForLayers = true;
    }
    return layers;
  }

  /** Whether it has layers that were neither asked for nor run from a loop over layers. */
  boolean hasIdleLayers() {
    return !askedForLayers
        && layers.isPresent()
        && layers.get().entries().stream().noneMatch(one -> ((AppliedLayer) one).hasRunAlone());
  }

  @Override
  public List<Field> subFields() {
    return parts;
  }

  @Override
  public Field subField(String name) {
    for (int index = 0; index < parts.size(); index++) {
      if (Parameters.isCalled(parts.get(index).declaration().name(), name)) {
        return parts.get(index);
      }
    }
    List<String> known =
        parts.stream().map(part -> part.declaration().name().replaceFirst(".*::", "")).toList();
    throw new WizEyeException(
        declaration.name() + " has no sub-parameter " + name + Spelling.advice(name, known));
  }
}
