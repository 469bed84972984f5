package org.wizeye.cli;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.LayerOperator;
import org.wizeye.operators.Lease;
import org.wizeye.scene.AssignedLayer;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Envelope;

/** Carries out the options that change assignments, which they name by label or by operator. */
final class JobEdits {
  private static final Pattern KEY =
      Pattern.compile("([^=]+)@([^@=]+)=(.*?)(?::(step|linear|smooth))?", Pattern.DOTALL);

  private final Lease lease;
  private final PolicyPlan plan;

  Assignment pass;

  JobEdits(Lease lease, PolicyPlan plan, Assignment pass) {
    this.lease = lease;
    this.plan = plan;
    this.pass = pass;
  }

  private Stream<Assignment> all() {
    return Stream.concat(plan.policy.all(), pass.all());
  }

  boolean has(String name) {
    return all().anyMatch(one -> one.answersTo(name));
  }

  private void rewrite(UnaryOperator<Assignment> change) {
    plan.policy = plan.policy.rewrite(change);
    pass = pass.rewrite(change);
  }

  private void change(String name, UnaryOperator<Assignment> change) {
    if (!has(name)) {
      List<String> known =
          all()
              .flatMap(one -> Stream.of(one.label(), one.operator()))
              .filter(one -> !one.isEmpty())
              .distinct()
              .toList();
      throw new WizEyeException(
          "nothing in the scene is called " + name + Spelling.advice(name, known));
    }
    rewrite(one -> one.answersTo(name) ? change.apply(one) : one);
  }

  /** Takes {@code LABEL.Name=KIND}. */
  void addCustom(Setting.Text text) {
    change(
        text.owner(),
        one -> {
          if (one.custom().containsKey(text.name())) {
            throw new WizEyeException(
                text.owner() + " has a parameter " + text.name() + " already");
          }
          Assignment changed = one.withCustom(text.name(), text.value());
          Setting.parameters(changed, lease);
          return changed;
        });
  }

  /** Puts a layer on {@code LABEL.Parm}. */
  void cover(String target, Assignment layer) {
    Setting.Text text = Setting.Text.parse(target + "=");
    change(
        text.owner(),
        one -> {
          Parameter parameter = Setting.parameters(one, lease).named(text.name());
          if (parameter.defaultValue() instanceof Value.Text) {
            throw new WizEyeException(
                target
                    + " is a "
                    + parameter.kind().word()
                    + ", and layers go on numbers and triples");
          }
          return one.withLayer(parameter.name(), AssignedLayer.of(layer));
        });
  }

  void set(Setting setting) {
    change(setting.operator(), one -> one.with(setting.parameter(), setting.value()));
  }

  void set(Setting.Text text) {
    change(
        text.owner(),
        one -> {
          Setting setting = text.check(Setting.parameters(one, lease));
          return one.with(setting.parameter(), setting.value());
        });
  }

  /** Takes {@code LABEL.Setting=VALUE}, for a layer's blend, opacity and projection. */
  void place(Setting.Text text) {
    Setting setting = text.check(new Parameters("a layer", AssignedLayer.SETTINGS));
    change(
        text.owner(),
        one -> {
          lease.operator(one.operator(), LayerOperator.class);
          return one;
        });
    rewrite(one ->
        one.withStacks(stack ->
            stack.stream()
                .map(layer ->
                    layer.layer().answersTo(text.owner())
                        ? layer.with(setting.parameter(), setting.value())
                        : layer)
                .toList()));
  }

  /** Takes {@code LABEL.Parm@ARGUMENT=VALUE[:SHAPE]}. */
  void addKey(String option) {
    Matcher parts = KEY.matcher(option);
    if (!parts.matches()
        || !(ValueText.parse(parts.group(2), ParameterKind.FLOAT).orElse(null)
            instanceof Value.Scalar(double argument))) {
      throw new WizEyeException(
          "expected OPERATOR.Parm@FRAME=VALUE, and then :step, :linear or :smooth at will, not "
              + option);
    }
    Envelope.Span span =
        switch (Objects.requireNonNullElse(parts.group(4), "linear")) {
          case "step" -> new Envelope.Step();
          case "smooth" -> new Envelope.Tcb(0, 0, 0);
          default -> new Envelope.Linear();
        };
    Setting.Text text = Setting.Text.parse(parts.group(1) + "=" + parts.group(3));
    change(
        text.owner(),
        one -> {
          Setting setting = text.check(Setting.parameters(one, lease));
          Value.Vector value =
              switch (setting.value()) {
                case Value.Scalar(double number) -> new Value.Vector(number, number, number);
                case Value.Vector vector -> vector;
                case Value.Text _ ->
                    throw new WizEyeException(
                        parts.group(1) + " is text, and keys go on numbers and triples");
              };
          Envelope.Key key = new Envelope.Key(argument, value, span);
          Envelope old = one.envelopes().get(setting.parameter());
          return one.withEnvelope(
              setting.parameter(), old == null ? Envelope.of(key) : old.with(key));
        });
  }
}
