package org.wizeye.kernel.run;

import java.util.List;
import java.util.Optional;
import org.wizeye.api.Console;
import org.wizeye.api.PlacedException;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Texture;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.SceneFacts;
import org.wizeye.api.operator.SceneList;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.LayerStack;

/** Answers a preparing operator from its assignment, or else from its defaults. */
class OperatorSetup implements Setup {
  private final Binding binding;

  OperatorSetup(Binding binding) {
    this.binding = binding;
  }

  private <V extends Value> V value(String name, Class<V> type, String wanted) {
    Parameter parameter = binding.parameters().named(name);
    Value given = binding.values().get(name);
    Value value =
        given == null ? parameter.defaultValue() : binding.parameters().check(name, given);
    if (!type.isInstance(value)) {
      throw new WizEyeException(name + " is a " + parameter.kind().word() + ", not " + wanted);
    }
    return type.cast(value);
  }

  @Override
  public final double number(String parameter) {
    return value(parameter, Value.Scalar.class, "a number").value();
  }

  @Override
  public final Triple triple(String parameter) {
    Value.Vector vector = value(parameter, Value.Vector.class, "a triple");
    return new Triple(vector.x(), vector.y(), vector.z());
  }

  @Override
  public final String text(String parameter) {
    String text = value(parameter, Value.Text.class, "a string").value();
    List<String> choices = binding.parameters().named(parameter).choices();
    if (!text.isEmpty() && !SceneList.in(choices).isEmpty()) {
      List<String> known = SceneNames.choices(choices, binding.assets().model());
      if (!known.contains(text)) {
        throw new PlacedException(
            binding.operator()
                + "."
                + parameter
                + " cannot be "
                + text
                + Spelling.advice(text, known),
            null);
      }
    }
    return text;
  }

  @Override
  public final Optional<LayerStack> layers(String parameter) {
    return Optional.ofNullable(binding.stacks().get(binding.parameters().named(parameter).name()));
  }

  @Override
  public final Optional<Texture> texture(String name, boolean srgb) {
    requirePermission(name);
    try {
      return Optional.of(requiredTexture(name, srgb));
    } catch (WizEyeException failure) {
      binding.assets().warnOnce(String.valueOf(failure.getMessage()));
      return Optional.empty();
    }
  }

  @Override
  public final Texture requiredTexture(String name, boolean srgb) {
    requirePermission(name);
    return binding.supervisor().excuse(() -> binding.assets().texture(name, srgb));
  }

  /**
   * A file that the user or the model put into a parameter is the user's choice, wherever it lies.
   */
  private void requirePermission(String file) {
    if (!binding.readsAnyFile()
        && !binding.values().containsValue(Value.of(file))
        && !binding.assets().inProject(file)) {
      throw new WizEyeException(
          file
              + " lies outside the project, and "
              + binding.operator()
              + " lacks the permission files");
    }
  }

  @Override
  public final double frame() {
    return binding.frame();
  }

  @Override
  public final Console console() {
    return binding.assets().console();
  }

  @Override
  public final SceneFacts scene() {
    return binding.operators().scene();
  }
}
