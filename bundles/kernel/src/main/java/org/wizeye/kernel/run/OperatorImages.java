package org.wizeye.kernel.run;

import java.util.Optional;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Canvas;
import org.wizeye.api.image.Images;
import org.wizeye.api.image.Texture;
import org.wizeye.api.operator.Value;

/** The images as one operator may reach them. */
final class OperatorImages implements Images {
  private final Binding binding;

  OperatorImages(Binding binding) {
    this.binding = binding;
  }

  @Override
  public Optional<Texture> texture(String name, boolean srgb) {
    requirePermission(name);
    try {
      return Optional.of(requiredTexture(name, srgb));
    } catch (WizEyeException failure) {
      binding.assets().warnOnce(String.valueOf(failure.getMessage()));
      return Optional.empty();
    }
  }

  @Override
  public Texture requiredTexture(String name, boolean srgb) {
    requirePermission(name);
    if (!binding.assets().model().embeddedImages().containsKey(name)) {
      binding.assets().checkpoints.inputs.read(name);
    }
    return binding.supervisor().excuse(() -> binding.assets().images().texture(name, srgb));
  }

  @Override
  public Canvas create(int width, int height) {
    return binding.assets().images().create(width, height);
  }

  @Override
  public void save(Texture image, String file, boolean srgb) {
    requirePermission(file);
    binding.assets().checkpoints.inputs.made(file);
    var _ = binding.supervisor().excuse(() -> binding.assets().images().save(image, file, srgb));
  }

  /**
   * A file that the user or the model put into a parameter is the user's choice, wherever it lies.
   */
  private void requirePermission(String file) {
    if (!binding.readsAnyFile()
        && !binding.chosen().contains(Value.of(file))
        && !binding.assets().images().inProject(file)) {
      throw new WizEyeException(
          file
              + " lies outside the project, and "
              + binding.operator()
              + " lacks the permission files");
    }
  }
}
