package org.wizeye.config.recordset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wizeye.config.recordset.RecordsetBuiltins.add;
import static org.wizeye.config.recordset.RecordsetBuiltins.count;
import static org.wizeye.config.recordset.RecordsetBuiltins.delete;
import static org.wizeye.config.recordset.RecordsetBuiltins.drop;
import static org.wizeye.config.recordset.RecordsetBuiltins.findFloat;
import static org.wizeye.config.recordset.RecordsetBuiltins.findString;
import static org.wizeye.config.recordset.RecordsetBuiltins.getColour;
import static org.wizeye.config.recordset.RecordsetBuiltins.getFloat;
import static org.wizeye.config.recordset.RecordsetBuiltins.getString;
import static org.wizeye.config.recordset.RecordsetBuiltins.reload;
import static org.wizeye.config.recordset.RecordsetBuiltins.save;
import static org.wizeye.config.recordset.RecordsetBuiltins.setColour;
import static org.wizeye.config.recordset.RecordsetBuiltins.setFloat;
import static org.wizeye.config.recordset.RecordsetBuiltins.setString;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.api.Console;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;
import org.wizeye.config.store.DerbyHome;

class RecordsetTest implements Console {
  @TempDir static Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final Call call = new Call(this);

  /** Each handle has a home object of its own, as each process has. */
  private int handle(String name) {
    return call.keep(new Recordset(new DerbyHome(folder).recordsets(), name));
  }

  @Test
  void savedRowsComeBackInOrderWithTheirTypes() {
    int set = handle("Workers");
    for (String host : List.of("alpha", "beta", "gamma")) {
      setString(call, set, add(call, set), "Host", host);
    }
    assertEquals(3, add(call, set));
    setFloat(call, set, 2, "Port", 4000);
    setColour(call, set, 2, "Tint", new Triple(1, 0.5, 0));
    delete(call, set, 1);
    assertEquals(0, count(call, handle("Workers")));
    assertEquals(1, save(call, set));

    int again = handle("Workers");
    assertEquals(3, count(call, again));
    assertEquals(1, findString(call, again, "Host", "gamma"));
    assertEquals(-1, findString(call, again, "Host", "beta"));
    assertEquals(1, findFloat(call, again, "Port", 4000));
    assertEquals(0, findFloat(call, again, "Port", -0.0));
    assertEquals(-1, findFloat(call, again, "Load", 0));
    assertEquals(4000, getFloat(call, again, 1, "Port"));
    assertEquals("", getString(call, again, 2, "Host"));
    Triple tint = new Triple();
    getColour(call, again, 1, "Tint", tint);
    assertEquals("1.0,0.5,0.0", tint.toString());
    assertEquals(1, drop(call, again));
    assertEquals(0, count(call, again));
    assertEquals(0, count(call, handle("Workers")));
    assertEquals(List.of(), warnings);
  }

  @Test
  void theSecondToSaveIsToldAndCanTryAgain() {
    int first = handle("Jobs");
    int second = handle("Jobs");
    setString(call, first, add(call, first), "By", "first");
    setString(call, second, add(call, second), "By", "second");
    assertEquals(1, save(call, first));
    assertEquals(1, save(call, first));
    assertEquals(0, save(call, second));
    assertEquals(
        List.of(
            "recordset Jobs was not saved, since another script has changed it; call RS_Reload and try again"),
        warnings);
    assertEquals(0, drop(call, second));
    assertEquals("second", getString(call, second, 0, "By"));
    reload(call, second);
    setString(call, second, add(call, second), "By", "second");
    assertEquals(1, save(call, second));
    reload(call, first);
    assertEquals(
        "first second", getString(call, first, 0, "By") + " " + getString(call, first, 1, "By"));
  }

  @Test
  void mistakesAreNamed() {
    int set = handle("Notes");
    assertEquals("recordset Notes has no row 0; it is empty", refusal(() -> delete(call, set, 0)));
    setFloat(call, set, add(call, set), "Port", 1);
    assertEquals(
        "recordset Notes has no row -1; its rows are 0 to 0",
        refusal(() -> getFloat(call, set, -1, "Port")));
    assertEquals(
        "field Port of recordset Notes is a float, not a string",
        refusal(() -> setString(call, set, 0, "Port", "")));
    assertEquals(
        "field Port of recordset Notes is a float, not a string",
        refusal(() -> getString(call, set, 0, "Port")));
    assertTrue(
        refusal(() -> getFloat(call, set, 0, "Prot"))
            .matches("recordset Notes has no field Prot.*Port.*"));
    assertEquals("9 is not the handle of a recordset", refusal(() -> count(call, 9)));
  }

  private static String refusal(Runnable mistake) {
    return assertThrows(WizEyeException.class, mistake::run).getMessage();
  }

  @Override
  public void print(String text) {
    throw new AssertionError(text);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
