package org.wizeye.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;
import org.wizeye.operators.Lease;

/** A value for one parameter of one operator, checked against its declaration. */
record Setting(String operator, String parameter, Value value) {
  private static final Pattern FORM = Pattern.compile("([^=]+)\\.([^.=]+)=(.*)", Pattern.DOTALL);

  /** Reads OPERATOR.Parm=VALUE. */
  static Setting parse(String text, Lease lease) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new WizEyeException("expected OPERATOR.Parm=VALUE, not " + text);
    }
    String operator = parts.group(1);
    String name = parts.group(2);
    Parameters parameters = parameters(operator, lease);
    ParameterKind kind = parameters.named(name).kind();
    Optional<Value> value = ValueText.parse(parts.group(3), kind);
    if (value.isEmpty()) {
      throw new WizEyeException(
          operator + "." + name + " takes " + ValueText.expected(kind) + ", not " + parts.group(3));
    }
    return new Setting(operator, name, parameters.check(name, value.get()));
  }

  static Parameters parameters(String operator, Lease lease) {
    return new Parameters(operator, lease.operator(operator, Operator.class).parameters());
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
