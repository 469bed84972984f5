package org.wizeye.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;
import org.wizeye.operators.Lease;
import org.wizeye.scene.Assignment;

/** A value for one parameter of one operator, checked against its declaration. */
record Setting(String operator, String parameter, Value value) {
  private static final Pattern FORM = Pattern.compile("([^=]+)\\.([^.=]+)=(.*)", Pattern.DOTALL);

  /** {@code OWNER.Name=VALUE}, before it is checked. */
  record Text(String owner, String name, String value) {
    static Text parse(String text) {
      Matcher parts = FORM.matcher(text);
      if (!parts.matches()) {
        throw new WizEyeException("expected OPERATOR.Parm=VALUE, not " + text);
      }
      return new Text(parts.group(1), parts.group(2), parts.group(3));
    }

    Setting check(Parameters parameters) {
      Parameter parameter = parameters.named(name);
      Optional<Value> parsed = ValueText.parse(value, parameter.kind());
      if (parsed.isEmpty()) {
        throw new WizEyeException(
            owner
                + "."
                + name
                + " takes "
                + ValueText.expected(parameter.kind())
                + ", not "
                + value);
      }
      return new Setting(owner, parameter.name(), parameters.check(name, parsed.get()));
    }
  }

  /** Reads OPERATOR.Parm=VALUE. */
  static Setting parse(String option, Lease lease) {
    Text text = Text.parse(option);
    return text.check(parameters(text.owner(), lease));
  }

  /** With the assignment's custom parameters. */
  static Parameters parameters(Assignment assignment, Lease lease) {
    return new Parameters(
        assignment.operator(),
        lease.operator(assignment.operator(), Operator.class).parameters(),
        assignment.custom());
  }

  static Parameters parameters(String operator, Lease lease) {
    return parameters(Assignment.of(operator), lease);
  }

  /** The same with a path made absolute, for a value that will be used from other folders. */
  Setting anchored(Lease lease) {
    return value instanceof Value.Text(String path)
            && !path.isEmpty()
            && parameters(operator, lease).named(parameter).kind() == ParameterKind.PATH
        ? new Setting(operator, parameter, Value.of(Path.of(path).toAbsolutePath().toString()))
        : this;
  }
}
