package org.wizeye.types.pass;

import java.util.HashMap;
import java.util.Map;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Operands;
import org.wizeye.api.language.Topic;
import org.wizeye.api.operator.Value;
import org.wizeye.api.render.PassContext;

/** How a pass renders by an ROP alone. */
@Topic("Passes")
@Callers("PassOP")
public final class ReplacingBuiltins {
  private ReplacingBuiltins() {}

  @Builtin(
      signature = "void ReplaceROPs(string name, ...)",
      help =
          "Puts one ROP in place of the policy's own. Pairs of a parameter's name and its value may follow.")
  public static void replace(Call call, String operator, Object[] pairs) {
    if (pairs.length % 2 != 0) {
      throw new WizEyeException("each parameter's name needs a value after it");
    }
    Map<String, Value> values = new HashMap<>();
    for (int index = 0; index < pairs.length; index += 2) {
      Object value = pairs[index + 1];
      values.put(
          Operands.text(pairs[index]),
          value instanceof Triple triple
              ? Value.of(triple.x, triple.y, triple.z)
              : Operands.isText(value)
                  ? Value.of(Operands.text(value))
                  : Value.of(Operands.number(value)));
    }
    call.host(PassContext.class, "while a PassOP runs").replaceEffects(operator, values);
  }
}
