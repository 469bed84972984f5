package org.wizeye.types.run;

import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.render.RunContext;

/** What only a RunOP may call. */
@Callers("RunOP")
public final class RunBuiltins {
  private static final String WHEN = "while a RunOP runs";

  private RunBuiltins() {}

  @Builtin(
      signature = "void SetMode(...)",
      help =
          "Takes \"flag\" and flags, then \"action\" and the names of actions. Run calls OnAction"
              + " at once; Close ends the RunOP.")
  public static void setMode(Call call, Object[] words) {
    call.host(Mode.class, WHEN).set(words);
  }

  @Builtin(signature = "string GetCurPassName()", help = "The name of the main pass.")
  public static String mainPass(Call call) {
    return call.host(RunContext.class, WHEN).mainPass();
  }

  @Builtin(
      signature = "void RenderPass(string pass, float frame)",
      help = "Carries out one pass for one frame.")
  public static void renderPass(Call call, String pass, double frame) {
    call.host(RunContext.class, WHEN).renderPass(pass, frame);
  }
}
