package org.wizeye.types.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wizeye.types.core.Fixtures.CALL;
import static org.wizeye.types.core.Fixtures.assertFails;
import static org.wizeye.types.core.Fixtures.xyz;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Call;

/** The expected numbers are what the GNU C library prints. */
class TextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "%f|1.5|[1.500000]",
        "%.0f|0.5|[0]",
        "%.0f|1.5|[2]",
        "%.0f|2.5|[2]",
        "%.2f|0.125|[0.12]",
        "%.2f|1.005|[1.00]",
        "%.1f|0.35|[0.3]",
        "%.20f|0.1|[0.10000000000000000555]",
        "%.0f|1e+23|[99999999999999991611392]",
        "%.1f|-0.04|[-0.0]",
        "%f|-0.0|[-0.000000]",
        "%+08.2f|3.14159|[+0003.14]",
        "% .1f|2.0|[ 2.0]",
        "%-8.2f|2.0|[2.00    ]",
        "%#.0f|3.0|[3.]",
        "%e|0.0|[0.000000e+00]",
        "%.2e|9.996|[1.00e+01]",
        "%E|1e-300|[1.000000E-300]",
        "%.0e|2500.0|[2e+03]",
        "%g|100000.0|[100000]",
        "%g|1000000.0|[1e+06]",
        "%g|999999.5|[1e+06]",
        "%g|0.0001|[0.0001]",
        "%g|1.234e-05|[1.234e-05]",
        "%g|0.0|[0]",
        "%#g|1.0|[1.00000]",
        "%.0g|25.0|[2e+01]",
        "%G|1e-10|[1E-10]",
        "%.17g|0.1|[0.10000000000000001]",
        "%g|5e-324|[4.94066e-324]",
        "%06f|Infinity|[   inf]",
        "%E|-Infinity|[-INF]",
        "%g|NaN|[nan]",
      })
  void floatsPrintAsInC(String conversion, double value, String expected) {
    assertEquals(expected, format("[" + conversion + "]", value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "%d|-2147483648|[-2147483648]",
        "%+i|5|[+5]",
        "%05d|-42|[-0042]",
        "%-5d|42|[42   ]",
        "%08.3d|7|[     007]",
        "%.0d|0|[]",
        "%u|-1|[4294967295]",
        "%x|-1|[ffffffff]",
        "%#06X|255|[0X00FF]",
        "%#x|0|[0]",
        "%#o|8|[010]",
        "%3c|65|[  A]",
        "%ld|12|[12]",
      })
  void intsPrintAsInC(String conversion, int value, String expected) {
    assertEquals(expected, format("[" + conversion + "]", value));
  }

  @Test
  void starsStringsAndPerCent() {
    assertEquals("  3.14|7   |0.500000", format("%*.*f|%*d|%.*f", 6, 2, Math.PI, -4, 7, -1, 0.5));
    assertEquals("  wi|z  |100%", format("%4.2s|%-3s|100%%", "wizeye", "z"));
  }

  @Test
  void triplesAndMatrices() {
    Triple triple = xyz(1, 0.5, -2);
    assertEquals("1.0 0.5 -2.0|1 0.5 -2", format("%.1f|%g", triple, triple));
    assertEquals("1.000000 0.500000 -2.000000|1.0 0.5 -2.0", format("%p|%.1c", triple, triple));
    assertEquals("0 ".repeat(16) + "2.0", format("%.0m %.1f", new double[16], 2));
  }

  @Test
  void mismatchesAreExplained() {
    assertFails(
        "\"%s %d\\n\": %d needs an int, but value 2 is a float", () -> format("%s %d\n", "a", 1.5));
    assertFails("%s needs a string, but value 1 is an int", () -> format("%s", 1));
    assertFails("* needs an int, but value 1 is a float", () -> format("%*d", 1.0, 1));
    assertFails("there is no value left for %f", () -> format("%f"));
    assertFails("it takes 1 value but was given 2", () -> format("%d", 1, 2));
    assertFails("write %% for a per cent sign", () -> format("50%"));
    assertFails("%q is not a conversion; write %% for a per cent sign", () -> format("%q", 1));
    assertFails("at most 1000000", () -> format("%99999999999999999999d", 1));
    assertFails("-1 is not the code of a character", () -> format("%c", -1));
  }

  @Test
  void messagesReachTheConsole() {
    Fixtures.Transcript transcript = new Fixtures.Transcript();
    Call call = new Call(transcript);
    Messages.printf(call, "%d\n", new Object[] {1});
    Messages.warning(call, "only %d\n", new Object[] {2});
    assertEquals(List.of("print 1\n", "warn only 2"), transcript.lines);
    assertFails("not 3", () -> Messages.error(call, "not %d\n", new Object[] {3}));
  }

  @Test
  void stringsCountWholeCharacters() {
    String text = "a" + Character.toString(0x1F441) + "eye";
    assertEquals(5, Strings.strlen(CALL, text));
    assertEquals(2, Strings.strfind(CALL, text, "eye"));
    assertEquals(-1, Strings.strfind(CALL, text, "wiz"));
    assertEquals("ey", Strings.substr(CALL, text, 2, 2));
    assertEquals("ye", Strings.substr(CALL, text, -2));
    assertEquals("", Strings.substr(CALL, text, 9, 2));
  }

  @Test
  void joiningMatchingAndParsing() {
    assertEquals("abc", Strings.concat(CALL, "a", new Object[] {"b", "c"}));
    assertFails(
        "argument 2 is an int; use format", () -> Strings.concat(CALL, "a", new Object[] {1}));
    assertEquals(1, Strings.match(CALL, "e.e$", "wizeye"));
    assertEquals(0, Strings.match(CALL, "^eye", "wizeye"));
    assertFails("Unclosed group", () -> Strings.match(CALL, "(", ""));
    assertEquals(-150, Strings.stof(CALL, " -1.5e2mm"));
    assertEquals(12, Strings.stoi(CALL, "12.9"));
    assertEquals(0, Strings.stoi(CALL, "none"));
    assertFails("too large for an int; use stof", () -> Strings.stoi(CALL, "2147483648"));
  }

  private static String format(String pattern, Object... arguments) {
    return Strings.format(CALL, pattern, arguments);
  }
}
