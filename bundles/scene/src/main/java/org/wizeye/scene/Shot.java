package org.wizeye.scene;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;

/**
 * All that a run works on beside the model.
 *
 * @param passes all that a RunOP may ask for, by name
 * @param order the passes of an ordinary frame; each comes after those whose output it uses
 * @param policies by name
 */
public record Shot(
    Map<String, Pass> passes,
    List<String> order,
    String main,
    Map<String, Policy> policies,
    Map<String, Extension> extensions,
    long firstFrame,
    long lastFrame) {
  /** A path that starts so stands for the output of the pass whose name follows. */
  public static final String OUTPUT_OF = "pass:";

  /** The name of a model's only pass, and of its only policy. */
  public static final String USUAL = "Main";

  public Shot {
    passes = Collections.unmodifiableMap(new LinkedHashMap<>(passes));
    order = List.copyOf(order);
    policies = Collections.unmodifiableMap(new LinkedHashMap<>(policies));
    extensions = Map.copyOf(extensions);
  }

  /** One pass of frame 1. */
  public static Shot of(Assignment operator, Policy policy) {
    return new Shot(
        Map.of(USUAL, new Pass(USUAL, operator, policy, List.of())),
        List.of(USUAL),
        USUAL,
        Map.of(USUAL, policy),
        Map.of(),
        1,
        1);
  }

  /** Fails with the nearest name. */
  public Pass pass(String name) {
    Pass pass = passes.get(name);
    if (pass == null) {
      throw new WizEyeException(
          "there is no pass " + name + Spelling.advice(name, passes.keySet()));
    }
    return pass;
  }

  public Pass mainPass() {
    return pass(main);
  }

  /** Replaces the pass of its name. */
  public Shot with(Pass pass) {
    Map<String, Pass> changed = new LinkedHashMap<>(passes);
    changed.put(pass.name(), pass);
    return new Shot(changed, order, main, policies, extensions, firstFrame, lastFrame);
  }

  public Shot withFrames(long first, long last) {
    return new Shot(passes, order, main, policies, extensions, first, last);
  }
}
