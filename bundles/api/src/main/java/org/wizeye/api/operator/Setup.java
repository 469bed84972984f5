package org.wizeye.api.operator;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Console;
import org.wizeye.api.Triple;
import org.wizeye.api.image.Texture;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.api.shading.PassSetup;

/**
 * What an operator may ask while it prepares for a frame. Asking for a parameter that the operator
 * did not declare, or as another type than it has, is an error.
 */
@ProviderType
public interface Setup {
  double number(String parameter);

  Triple triple(String parameter);

  String text(String parameter);

  /** The layers on a parameter, if it has any. */
  Optional<LayerStack> layers(String parameter);

  /**
   * Loads an image file, or an image inside the model. One that is missing or unreadable gives a
   * warning and nothing.
   *
   * @param srgb whether 8- and 16-bit colour values are sRGB-encoded; float images never are
   */
  Optional<Texture> texture(String name, boolean srgb);

  /** The same for an image without which the frame must fail. */
  Texture requiredTexture(String name, boolean srgb);

  double frame();

  /** The pass that the operator prepares for. */
  PassSetup pass();

  Console console();

  SceneFacts scene();

  /** The parameters with their envelopes and sub-parameters, and the custom ones. */
  Fields fields();

  /** Changes a parameter for the rest of this use. It then has no envelope. */
  void set(String parameter, Value value);

  /**
   * Prepares an installed script of the type Other. One that is missing gives a warning and
   * nothing.
   */
  Optional<Callee> script(String name);
}
