package org.wizeye.wizpl;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Console;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.NeedsPermission;
import org.wizeye.api.language.Script;
import org.wizeye.api.language.Traces;
import org.wizeye.api.language.Variable;
import org.wizeye.api.operator.Permissions;

/** Built-ins that show what compiled code passes to them. */
public final class Probes {
  /** The host of these built-ins. */
  static final class State implements Console {
    final Triple held = new Triple();
    final StringBuilder printed = new StringBuilder();
    Runnable callback = () -> {};
    double level;
    int count;
    String label = "";
    final Triple way = new Triple(1, 0, 0);
    @Nullable Script script;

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

  @Variable(signature = "float Level", help = "At most 10.", setter = "setLevel")
  public static double level(Call call) {
    return state(call).level;
  }

  public static void setLevel(Call call, double value) {
    state(call).level = Math.min(value, 10);
  }

  @Variable(signature = "int Probe.Count", help = "Says when it is set.", setter = "setCount")
  public static int count(Call call) {
    return state(call).count;
  }

  public static void setCount(Call call, int value) {
    call.console().print("<" + value + ">");
    state(call).count = value;
  }

  @Variable(signature = "string Label", help = "Stripped.", setter = "setLabel")
  public static String label(Call call) {
    return state(call).label;
  }

  public static void setLabel(Call call, String value) {
    state(call).label = value.strip();
  }

  @Variable(signature = "vector Way", help = "Of length one.", setter = "setWay")
  public static Triple way(Call call) {
    return state(call).way;
  }

  public static void setWay(Call call, Triple value) {
    state(call).way.set(value.normalize());
  }

  @Builtin(signature = "float Tool.Func(string name, ptr ...)", help = "Calls the script itself.")
  public static double invoke(Call call, String name, Object[] operands) {
    Objects.requireNonNull(state(call).script).invoke(name, operands, call);
    return call.result.x;
  }

  @Builtin(signature = "color Tool.Func(string name, ptr ...)", help = "The same, for a triple.")
  public static void invoke(Call call, String name, Object[] operands, Triple result) {
    invoke(call, name, operands);
    result.set(call.result);
  }

  @Traces
  @Builtin(signature = "float Look()", help = "Stands for a ray.")
  public static double look(Call call) {
    return 1;
  }

  @Loop(signature = "foreach(Probe.Count)", help = "Goes round as often as the variable says.")
  public static boolean counted(Call call, int round) {
    return round != Loop.LEFT && round < count(call);
  }

  @Loop(signature = "foreach(string text)", help = "Goes round once for each letter.")
  public static boolean letters(Call call, int round, String text) {
    return round != Loop.LEFT && round < text.length();
  }

  @Callers("Painter")
  @Loop(signature = "paintloop", help = "Goes round once.")
  public static boolean paintLoop(Call call, int round) {
    return round == 0;
  }
}
