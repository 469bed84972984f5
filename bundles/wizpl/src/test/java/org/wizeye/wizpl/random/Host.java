package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.List;
import org.wizeye.api.Console;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Loop;

/**
 * The world outside a program: its log, its built-in variables, and the built-ins to reach them.
 */
public final class Host implements Console {
  /** Far more than the evaluator has the patience to log, so only a runaway gets there. */
  private static final int LONGEST_LOG = 1_000_000;

  private static final double HIGHEST_LEVEL = 10;

  final List<String> log = new ArrayList<>();
  final Triple held = new Triple();
  double level;

  Host() {}

  @Override
  public void print(String text) {
    if (log.size() > LONGEST_LOG) {
      throw new TooMuchWork();
    }
    log.add(text);
  }

  @Override
  public void warn(String message) {
    print(message);
  }

  Value see(int tag, Value value) {
    print("seen " + tag + ": " + value);
    return value;
  }

  /** A setter that adjusts its value shows whether an assignment reads its result back. */
  void limitLevel(double value) {
    level = Math.min(value, HIGHEST_LEVEL);
  }

  void leaveRounds() {
    print("left rounds early");
  }

  static Value value(Triple triple) {
    return new Value.Floats(List.of(triple.x, triple.y, triple.z));
  }

  private static Host of(Call call) {
    return (Host) call.console();
  }

  @org.wizeye.api.language.Variable(
      signature = "color Held",
      help = "A live triple.",
      writable = true)
  public static Triple held(Call call) {
    return of(call).held;
  }

  @org.wizeye.api.language.Variable(
      signature = "float Level",
      help = "At most 10.",
      setter = "setLevel")
  public static double level(Call call) {
    return of(call).level;
  }

  public static void setLevel(Call call, double value) {
    of(call).limitLevel(value);
  }

  @Loop(signature = "rounds(int count)", help = "Goes round count times.")
  public static boolean rounds(Call call, int round, int count) {
    if (round == Loop.LEFT) {
      of(call).leaveRounds();
    }
    return round < count;
  }

  @Builtin(signature = "int bump(int ptr n)", help = "Adds 1, and gives what was there.")
  public static int bump(Call call, int[] n) {
    return n[0]++;
  }

  @Builtin(signature = "float bump(float ptr x)", help = "Likewise.")
  public static double bump(Call call, double[] x) {
    return x[0]++;
  }

  @Builtin(signature = "color bump(color ptr c)", help = "Likewise.")
  public static void bump(Call call, Triple c, Triple result) {
    result.set(c);
    c.set(c.x + 1, c.y + 1, c.z + 1);
  }

  @Builtin(signature = "int seen(int tag, int n)", help = "Logs a value, and gives it back.")
  public static int seen(Call call, int tag, int n) {
    return of(call).see(tag, new Value.Whole(n)).whole();
  }

  @Builtin(signature = "float seen(int tag, float x)", help = "Likewise.")
  public static double seen(Call call, int tag, double x) {
    return of(call).see(tag, new Value.Real(x)).real();
  }

  @Builtin(signature = "string seen(int tag, string text)", help = "Likewise.")
  public static String seen(Call call, int tag, String text) {
    return of(call).see(tag, new Value.Text(text)).text();
  }

  @Builtin(signature = "color seen(int tag, color c)", help = "Likewise.")
  public static void seen(Call call, int tag, Triple c, Triple result) {
    of(call).see(tag, value(c));
    result.set(c);
  }

  @Builtin(signature = "matrix seen(int tag, matrix m)", help = "Likewise.")
  public static void seen(Call call, int tag, double[] m, double[] result) {
    of(call).see(tag, Value.floats(m.length, i -> m[i]));
    System.arraycopy(m, 0, result, 0, m.length);
  }
}
