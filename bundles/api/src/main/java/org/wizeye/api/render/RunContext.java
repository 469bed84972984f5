package org.wizeye.api.render;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.operator.Setup;

/** What a RunOP drives. Its parameters are the main pass's. */
@ProviderType
public interface RunContext extends Setup {
  String mainPass();

  /** The passes of an ordinary frame, each after those whose output it uses. */
  List<String> passes();

  /**
   * The job's first frame. A RunOP that asks for either end renders the whole range itself, and is
   * not run again for each frame.
   */
  long firstFrame();

  long lastFrame();

  /**
   * Carries out a pass. Each frame but the run's own, and each after {@link #nextAction}, takes the
   * operators that are newest then.
   */
  void renderPass(String name, double frame);

  /** Caps the samples of the passes that follow; 0 lifts that. */
  void limitSamples(int samples);

  /** The actions that the user has already picked among those on offer; a wrong one is an error. */
  List<String> pickedActions(List<String> offered);

  /** Waits for the user to pick another; empty once there will be no more. */
  Optional<String> nextAction(List<String> offered);
}
