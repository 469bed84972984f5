package org.wizeye.updates.weaving;

/** Stands for a third party's code. Each test bundle holds a copy. */
public final class Loops {
  private Loops() {}

  /** Its stack maps hold an object under construction, and classes that meet at a superclass. */
  public static String join(int rounds) {
    Number last = 0;
    StringBuilder text = new StringBuilder(rounds > 0 ? "+" : "-");
    for (int i = 0; i < rounds; i++) {
      try {
        last = i % 2 == 0 ? (Number) Integer.valueOf(6 / i) : (Number) Double.valueOf(i);
      } catch (ArithmeticException _) {
        text.append('!');
      }
      switch (i) {
        case 0, 1, 2 -> text.append(last);
        default -> text.append('.');
      }
    }
    return text.toString();
  }

  public static String spin(int step) {
    int rounds = 0;
    while (rounds >= 0) {
      rounds += step;
    }
    return "ended";
  }

  public static String line(int rounds) {
    for (int i = 0; i < rounds; i++) {
      Thread.onSpinWait();
    }
    return new Throwable().getStackTrace()[0].getLineNumber() + " after " + rounds;
  }

  public static String table(int index) {
    return String.valueOf(Table.SQUARES[index]);
  }

  /** Its initialiser loops in another method. */
  static final class Table {
    static final int[] SQUARES = squares();

    private Table() {}

    private static int[] squares() {
      int[] squares = new int[40_000];
      for (int i = 0; i < squares.length; i++) {
        squares[i] = i * i;
      }
      return squares;
    }
  }
}
