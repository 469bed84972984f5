package org.wizeye.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;
import org.wizeye.api.render.MethodOperator;
import org.wizeye.api.render.PassOperator;
import org.wizeye.api.render.RunOperator;
import org.wizeye.api.shading.LayerOperator;
import org.wizeye.api.shading.LightOperator;
import org.wizeye.api.shading.MaterialOperator;
import org.wizeye.api.shading.RenderingOperator;
import org.wizeye.config.Home;
import org.wizeye.kernel.Job;
import org.wizeye.operators.Lease;
import org.wizeye.scene.AssignedLayer;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Lamp;
import org.wizeye.scene.Model;
import org.wizeye.scene.Pass;
import org.wizeye.scene.Policy;

/**
 * Turns the options into a job. All that needs no model is checked as the plan is made, so that a
 * slip is found before a long import.
 */
final class JobPlan {
  private static final String RUN = "CurrentFrame";
  private static final String PASS = "Render";
  private static final String ENVIRONMENT = "Environment";
  private static final int MOST_THREADS = 4096;
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");

  private final RenderOptions options;
  private final Lease lease;
  private final Map<String, Map<String, Value>> overrides = new HashMap<>();
  private final List<UnaryOperator<Policy>> changes = new ArrayList<>();
  private String run = RUN;
  private Assignment pass = Assignment.of(PASS);
  private @Nullable String method;

  JobPlan(RenderOptions options, Lease lease, Home home) {
    this.options = options;
    this.lease = lease;
    if (options.threads < 1 || options.threads > MOST_THREADS) {
      throw new WizEyeException("--threads must be from 1 to " + MOST_THREADS);
    }
    if (!(options.timeout >= 0.5 && options.timeout <= 1e9)) {
      throw new WizEyeException("--timeout must be at least 0.5 seconds");
    }
    method = options.method;
    if (options.environment != null) {
      Assignment effect =
          Assignment.of(ENVIRONMENT)
              .with(
                  "File",
                  Value.of(options.environment.equals("studio") ? "" : options.environment));
      changes.add(policy -> policy.withEffect(effect));
    }
    options.uses.forEach(this::use);
    options.presets.forEach((operator, name) ->
        ShowCommand.preset(home, operator, name)
            .forEach((parameter, value) -> set(new Setting(operator, parameter, value))));
    options.settings.forEach(text -> set(Setting.parse(text, lease)));
    applyPassOptions();
  }

  Job job(Model model) {
    Policy policy = Policy.of(model);
    for (UnaryOperator<Policy> change : changes) {
      policy = change.apply(policy);
    }
    return new Job(
        run,
        new Pass("Main", pass, policy, options.outputs),
        overrides,
        options.threads,
        options.pinned,
        Duration.ofMillis((long) (1000 * options.timeout)));
  }

  private void use(String name) {
    Assignment used = Assignment.of(name);
    switch (lease.operator(name, Operator.class)) {
      case MaterialOperator _ -> changes.add(policy -> policy.withMaterials(_ -> used));
      case LayerOperator _ ->
          changes.add(policy -> policy.withMaterials(under -> cover(under, used)));
      case LightOperator _ ->
          changes.add(policy -> policy.withLamp(new Lamp(name, new Matrix4d(), used)));
      case RenderingOperator _ -> changes.add(policy -> policy.withEffect(used));
      case MethodOperator _ -> method = name;
      case PassOperator _ -> pass = used;
      case RunOperator _ -> run = name;
      default ->
          throw new WizEyeException(
              name + " is of the type " + lease.version(name).type() + ", which no render uses");
    }
  }

  /** Lays a layer over a material's first colour. */
  private Assignment cover(Assignment material, Assignment layer) {
    Operator operator = lease.operator(material.operator(), Operator.class);
    String colour =
        firstColour(operator.parameters())
            .orElseThrow(() ->
                new WizEyeException(material.operator() + " has no colour to put a layer on"));
    return material.withLayer(colour, new AssignedLayer(layer, AssignedLayer.Blend.REPLACE));
  }

  private static Optional<String> firstColour(List<Parameter> parameters) {
    return parameters.stream()
        .flatMap(one ->
            one.kind() == ParameterKind.COLOR
                ? Stream.of(one.name())
                : firstColour(one.subParameters()).stream())
        .findFirst();
  }

  private void set(Setting setting) {
    overrides
        .computeIfAbsent(setting.operator(), _ -> new HashMap<>())
        .put(setting.parameter(), setting.value());
  }

  private void applyPassOptions() {
    if (options.size != null) {
      Matcher size = SIZE.matcher(options.size);
      if (!size.matches() || Integer.parseInt(size.group(2)) == 0) {
        throw new WizEyeException("--size takes WxH, such as 1920x1080, not " + options.size);
      }
      give("Width", Integer.valueOf(size.group(1)));
      give("Height", Integer.valueOf(size.group(2)));
    }
    if (method != null) {
      lease.operator(method, MethodOperator.class);
    }
    give("Method", method);
    give("Camera", options.camera);
    give("Samples", options.samples);
    give("Noise", options.samples != null ? Double.valueOf(0) : null);
    give("Noise", options.noise);
    give("Depth", options.depth);
    give("Filter", options.filter);
    give("Seed", options.seed);
    give("Exposure", options.exposure);
  }

  private void give(String parameter, @Nullable Object option) {
    if (option != null) {
      Value value =
          option instanceof Number number
              ? Value.of(number.doubleValue())
              : Value.of(option.toString());
      pass =
          pass.with(parameter, Setting.parameters(pass.operator(), lease).check(parameter, value));
    }
  }
}
