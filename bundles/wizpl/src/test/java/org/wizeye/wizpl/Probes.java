package org.wizeye.wizpl;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.wizeye.api.Console;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.NeedsPermission;
import org.wizeye.api.language.Variable;
import org.wizeye.api.operator.Permissions;

/** Built-ins that show what compiled code passes to them. */
public final class Probes {
  /** The host of these built-ins. */
  static final class State implements Console {
    final Triple held = new Triple();
    final StringBuilder printed = new StringBuilder();
    Runnable callback = () -> {};

    @Override
    public void print(String text) {
      printed.append(text);
    }

    @Override
    public void warn(String message) {
      print(message);
    }
  }

  private Probes() {}

  private static State state(Call call) {
    return (State) call.console();
  }

  @Variable(signature = "color Held", help = "A live triple.", writable = true)
  public static Triple held(Call call) {
    return state(call).held;
  }

  @Variable(signature = "string Probe.Name", help = "A dotted name.")
  public static String name(Call call) {
    return "probe";
  }

  @Variable(signature = "vector Probe.Axis", help = "A triple to read.")
  public static Triple axis(Call call) {
    return new Triple(4, 5, 6);
  }

  @Builtin(signature = "float Probe.Scaled(float x)", help = "Ten times x.", aliases = "Tenfold")
  public static double scaled(Call call, double x) {
    return 10 * x;
  }

  @NeedsPermission(Permissions.FILES)
  @Builtin(signature = "void Guarded()", help = "Needs a permission.")
  public static void guarded(Call call) {
    call.console().print("allowed\n");
  }

  @Builtin(signature = "void show(color c)", help = "Prints a triple.")
  public static void show(Call call, Triple c) {
    call.console().print((c.x + " " + c.y + " " + c.z + "\n").replaceAll("\\.0\\b", ""));
  }

  @Builtin(
      signature = "void Double(int ptr n, float ptr x, string ptr s, color ptr c, matrix ptr m)",
      help = "Doubles each.")
  public static void twice(Call call, int[] n, double[] x, String[] s, Triple c, double[] m) {
    n[0] *= 2;
    x[0] *= 2;
    s[0] = s[0].isEmpty() ? "" : s[0].repeat(2);
    c.scale(2);
    for (int i = 0; i < m.length; i++) {
      m[i] *= 2;
    }
  }

  @Builtin(signature = "string Kinds(...)", help = "Names the classes of its arguments.")
  public static String kinds(Call call, Object[] values) {
    return Arrays.stream(values)
        .map(value -> value.getClass().getSimpleName())
        .collect(Collectors.joining(" "));
  }

  @Builtin(signature = "float Either()", help = "One.")
  public static double either(Call call) {
    return 1;
  }

  @Builtin(signature = "color Either()", help = "Two.")
  public static void either(Call call, Triple result) {
    result.set(2);
  }

  @Callers("Tool")
  @Builtin(signature = "string Twin()", help = "The tool's own.")
  public static String toolTwin(Call call) {
    return "tool";
  }

  @Callers("Painter")
  @Builtin(signature = "string Twin()", help = "The painter's own.")
  public static String painterTwin(Call call) {
    return "painter";
  }

  @Callers("Painter")
  @Builtin(signature = "void Paint()", help = "Prints a dab.")
  public static void paint(Call call) {
    call.console().print("dab");
  }

  @SuppressWarnings("DoNotCallSuggester")
  @Builtin(signature = "void Crash()", help = "Has a fault.")
  public static void crash(Call call) {
    throw new IllegalStateException("broken");
  }

  @Builtin(signature = "color Around(color c)", help = "Runs the host's callback, and gives c.")
  public static void around(Call call, Triple c, Triple result) {
    result.set(c);
    state(call).callback.run();
  }

  @Loop(signature = "rounds(int count)", help = "Counts in Held.")
  public static boolean rounds(Call call, int round, int count) {
    if (round == Loop.LEFT) {
      call.console().print("<rounds>");
    }
    held(call).set(round);
    return round < count;
  }

  @Loop(signature = "foreach(Item)", help = "Goes round twice.")
  public static boolean items(Call call, int round) {
    if (round == Loop.LEFT) {
      call.console().print("<Item>");
    }
    return round < 2;
  }

  @Callers("Painter")
  @Loop(signature = "paintloop", help = "Goes round once.")
  public static boolean paintLoop(Call call, int round) {
    return round == 0;
  }
}
