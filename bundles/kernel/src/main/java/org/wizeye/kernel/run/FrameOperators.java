package org.wizeye.kernel.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wizeye.api.PlacedException;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Permissions;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.LayerStack;
import org.wizeye.kernel.Supervisor;
import org.wizeye.kernel.film.Outlook;
import org.wizeye.kernel.shade.Named;
import org.wizeye.operators.Lease;
import org.wizeye.operators.OperatorVersion;
import org.wizeye.scene.Assignment;

/** Finds operators in a frame's lease, gives them their values, and notes which were used. */
final class FrameOperators {
  private final Lease lease;
  private final SessionAssets assets;
  private final Map<String, Map<String, Value>> overrides;
  private final Supervisor supervisor;
  private final Set<String> used = ConcurrentHashMap.newKeySet();
  private final StageLayers layers = new StageLayers(this);
  private final Outlook outlook;
  private final FrameScene scene;

  FrameOperators(
      Lease lease,
      SessionAssets assets,
      Map<String, Map<String, Value>> overrides,
      Supervisor supervisor) {
    this.lease = lease;
    this.supervisor = supervisor;
    this.assets = assets;
    this.overrides = overrides;
    outlook = new Outlook(aspect -> supervisor.excuse(() -> assets.automaticCamera(aspect)));
    scene = new FrameScene(assets.model(), outlook);
  }

  SessionAssets assets() {
    return assets;
  }

  Supervisor supervisor() {
    return supervisor;
  }

  /** Runs work that calls operators; see {@link Blaming}. */
  <T> T blamed(Supplier<T> work) {
    return Blaming.around(lease, work);
  }

  void blaming(Runnable work) {
    Blaming.around(
        lease,
        () -> {
          work.run();
          return work;
        });
  }

  <T extends Operator> T find(String name, Class<T> contract) {
    T operator = lease.operator(name, contract);
    used.add(name);
    return operator;
  }

  /**
   * Finds an operator and prepares it, with its layers.
   *
   * @param where what it is assigned to, for messages; may be empty
   */
  <T extends Operator, P> Named<P> prepare(
      Assignment assignment,
      Class<T> contract,
      double frame,
      String where,
      BiFunction<T, Binding, P> preparation) {
    try {
      T operator = find(assignment.operator(), contract);
      P prepared =
          Blaming.around(
              lease, () -> preparation.apply(operator, bind(assignment, operator, frame)));
      supervisor.beat();
      return new Named<>(assignment.operator(), prepared);
    } catch (WizEyeException failure) {
      String who = failure instanceof PlacedException ? "" : assignment.operator() + ": ";
      throw new PlacedException(
          (where.isEmpty() ? "" : where + ": ") + who + failure.getMessage(), failure);
    }
  }

  Binding bind(Assignment assignment, Operator operator, double frame) {
    Parameters parameters = new Parameters(assignment.operator(), operator.parameters());
    Map<String, Value> values = siteDefaults(assignment.operator(), parameters);
    values.putAll(assignment.values());
    values.putAll(overrides.getOrDefault(assignment.operator(), Map.of()));
    Map<String, LayerStack> stacks = new HashMap<>();
    assignment
        .layers()
        .forEach((name, stack) ->
            layers.stack(name, stack, frame).ifPresent(made -> stacks.put(name, made)));
    boolean readsAnyFile =
        !(operator instanceof AdaptedProgram) // Nothing holds Java back.
            || lease.version(assignment.operator()).permissions().contains(Permissions.FILES);
    return new Binding(
        assignment.operator(),
        assignment,
        this,
        parameters,
        values,
        stacks,
        readsAnyFile,
        assets,
        supervisor,
        frame);
  }

  /** For a script that has no bundle, and every permission. */
  Binding bindTrusted(String name, Operator operator) {
    return new Binding(
        name,
        Assignment.of(name),
        this,
        new Parameters(name, operator.parameters()),
        Map.of(),
        Map.of(),
        true,
        assets,
        supervisor,
        1);
  }

  /** Those that still fit the operator, which may have been updated since they were set. */
  private Map<String, Value> siteDefaults(String operator, Parameters parameters) {
    Map<String, Value> fitting = new HashMap<>();
    lease
        .siteDefaults(operator)
        .forEach((name, value) -> {
          try {
            fitting.put(name, parameters.check(name, value));
          } catch (WizEyeException misfit) {
            assets.warnOnce("a site default is left out: " + misfit.getMessage());
          }
        });
    return fitting;
  }

  StageLayers layers() {
    return layers;
  }

  Outlook outlook() {
    return outlook;
  }

  FrameScene scene() {
    return scene;
  }

  Lease lease() {
    return lease;
  }

  List<OperatorVersion> used() {
    return Stream.concat(used.stream().sorted().map(lease::version), lease.otherUpdates().stream())
        .toList();
  }
}
