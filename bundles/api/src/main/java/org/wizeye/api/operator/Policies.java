package org.wizeye.api.operator;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The policies, passes and extensions of a shot, for reading the parameters of other operators
 * before rendering.
 */
@ProviderType
public interface Policies {
  /** One use of an operator, or a camera or an extension, which have none. */
  @ProviderType
  interface Use {
    /** That of its light, surface, camera or pass; else its label; else its operator's. */
    String name();

    /** Empty for a camera or an extension. */
    String operator();

    /** Their layers are not prepared; see {@link #layers}. */
    Fields fields();

    /** A material's properties, or a POP's PcOPs. */
    List<Use> properties();

    /** The layers on a parameter, from the bottom up. */
    List<Use> layers(String parameter);
  }

  /**
   * One policy.
   *
   * @param surfaces in the order of their SurfIds
   * @param controllers the PcOPs of all the POPs
   */
  record Assigned(
      List<Use> lights,
      List<Use> surfaces,
      List<Use> cameras,
      List<Use> effects,
      List<Use> particles,
      List<Use> controllers) {}

  /** "" is that of the pass that is running, or else of the main pass. */
  Optional<Assigned> policy(String name);

  /** "" is the pass that is running, or else the main pass. */
  Optional<Use> pass(String name);

  Optional<Use> extension(String name);

  String mainPass();
}
