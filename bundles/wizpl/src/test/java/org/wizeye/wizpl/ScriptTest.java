package org.wizeye.wizpl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Export;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Script;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.script.Linkage;

/** The contracts of {@link Program} and {@link Script}. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
final class ScriptTest {
  private static final String MATERIAL =
      """
      int mode; float gain; string title, unread; float table[2], marks[2]; color sum;
      export void Prepare() {
          mode = Held[0]; gain = Held[1]; title = format("t%d", mode); unread = format("%g", gain);
          table[1] = 7; marks[0] = 1; sum = 1;
      }
      void mark(float ptr values[]) { values[0]++; }
      void Add() { sum += gain; mark(marks); }
      void Scale() { sum *= mode; }
      void Unnamed() {}
      export void Process() {
          concat("Add", Scale);
          Around(0);
          printf("%s %g %g %g", title, sum[2], table[1], marks[0]);
      }
      """;

  private final boolean optimise;
  private Workshop workshop;
  private Call call;

  ScriptTest(boolean optimise) {
    this.optimise = optimise;
  }

  @BeforeEach
  void open(@TempDir Path folder) {
    workshop = new Workshop(folder, optimise);
    call = workshop.call;
  }

  private Script prepare(Program program, int mode, double gain) {
    workshop.state.held.set(mode, gain, 0);
    Script script = program.instantiate(call);
    script.call(program.function("Prepare"), call);
    int add = program.function("Add");
    return script.specialise(List.of(List.of(add, program.function("Scale"), add), List.of()));
  }

  private String process(Program program, Script script) {
    script.call(program.function("Process"), call);
    return workshop.printed();
  }

  /** The class whose code runs for a script. */
  private Class<?> codeOf(Program program, Script script) {
    AtomicReference<Class<?>> found = new AtomicReference<>();
    workshop.state.callback =
        () ->
            StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .forEach(frame ->
                    found.compareAndSet(
                        null,
                        frame.getClassName().equals(Linkage.CLASS_NAME)
                            ? frame.getDeclaringClass()
                            : null));
    process(program, script);
    workshop.state.callback = () -> {};
    return Objects.requireNonNull(found.get());
  }

  @Test
  void sequencesRunInOrderAndResetUndoesThem() throws IOException {
    Program program = workshop.link(MATERIAL);
    Script script = prepare(program, 3, 0.5);
    script.run(0, call);
    script.run(1, call);
    assertEquals("t3 5 7 3", process(program, script));
    assertEquals("t3 1 7 1", process(program, script.fork()));
    assertEquals("t3 5 7 3", process(program, script));
    script.reset();
    assertEquals("t3 1 7 1", process(program, script));
    assertEquals(Program.ABSENT, program.function("Unnamed"));
  }

  @Test
  void scriptsShareAClassUnlessWhatSteersThemDiffers() throws IOException {
    Program program = workshop.link(MATERIAL);
    Class<?> shared = codeOf(program, prepare(program, 3, 0.5));
    Script other = prepare(program, 3, 0.25);
    assertSame(shared, codeOf(program, other));
    other.run(0, call);
    assertEquals("t3 4 7 3", process(program, other));
    assertNotSame(shared, codeOf(program, prepare(program, 2, 0.5)));
    Script unit = prepare(program, 3, 1);
    assertNotSame(shared, codeOf(program, unit));
    unit.run(0, call);
    assertEquals("t3 7 7 3", process(program, unit));
  }

  @Test
  void preparationCannotRunOnceItsValuesAreFixed() throws IOException {
    Program program = workshop.link(MATERIAL);
    Script script = prepare(program, 3, 0.5);
    assertEquals(
        "Prepare can only run during preparation (in operator main)",
        assertThrows(WizEyeException.class, () -> script.call(program.function("Prepare"), call))
            .getMessage());
  }

  @Test
  void classesGoWithTheirProgram() throws IOException {
    WeakReference<Class<?>> code = runOnce();
    for (int i = 0; i < 5 && code.get() != null; i++) {
      System.gc();
    }
    assertNull(code.get());
  }

  private WeakReference<Class<?>> runOnce() throws IOException {
    Program program = workshop.link(MATERIAL);
    return new WeakReference<>(codeOf(program, prepare(program, 3, 0.5)));
  }

  @Test
  void argumentsAndResultsPassThroughTheCall() throws IOException {
    Program program =
        workshop.link(
            """
            export vector Mix(point base, int ptr n, string ptr name, color p) {
                n++; name = concat(name, "!"); p *= 2; return base + p;
            }
            export string Own(float x, string a, string b) { return format("%s%s%g", b, a, x); }
            export int Count() { return 7; }
            """);
    Script script = program.instantiate(call);
    System.arraycopy(new double[] {1, 2, 3, 4, 10, 20, 30}, 0, call.numbers, 0, 7);
    call.texts[0] = "a";
    call.texts[1] = "b";
    script.call(program.function("Mix"), call);
    assertEquals("21.0,42.0,63.0", call.result.toString());
    assertArrayEquals(new double[] {1, 2, 3, 5, 10, 20, 30}, Arrays.copyOf(call.numbers, 7));
    script.call(program.function("Own"), call);
    assertEquals("ba!1", call.resultText);
    script.call(program.function("Count"), call);
    assertEquals(7, call.result.x);
  }

  @Test
  void aBuiltinMayCallBackIntoItsScript() throws IOException {
    Program program =
        workshop.link(
            "export void Inner() { Held = mix(color(7), color(9), 0.5); } export void Process() { show(Around(1)); }");
    Script script = program.instantiate(call);
    workshop.state.callback = () -> script.call(program.function("Inner"), call);
    assertEquals("1 1 1\n", process(program, script));
    assertEquals(8, workshop.state.held.x);
  }

  @Test
  void runningAllocatesNothing() throws IOException {
    Program program =
        workshop.link(
            """
            color sum; string name = "x";
            color deep(int n, color ptr total, matrix m) {
                color mine[4]; string names[2]; float x = 1;
                mine[n % 4] = normalize(vector(n, 1, 2)); total += mine[n % 4];
                Double(n, x, names[1], mine[0], m);
                return n < 2 ? transform(m * m / m, total) : deep(n / 2 - 1, total, inverse(m));
            }
            export float Nest(int n, color ptr c, string s) {
                c += spline(0.3, c, n + 1000, 2.5, c);
                return n > 0 ? Tool.Func("Nest", n - 1, c, s) : 0.5;
            }
            export void Process() {
                color c; rounds(2) if (name == "x") sum += deep(5, c, 1);
                Level = Tool.Func("Nest", 3, c, name);
                Held = sum;
            }
            """);
    int process = program.function("Process");
    Script script = program.instantiate(call).specialise(List.of(List.of(process)));
    workshop.state.script = script;
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    for (int rounds : new int[] {10, 2000}) { // The first pass loads classes and grows the stack.
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < rounds; i++) {
        script.reset();
        script.run(0, call);
        script.call(process, call);
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    // The JIT interns a method's strings as it compiles it; any object per call would be 64,000.
    assertTrue(allocated < 8000, allocated + " bytes");
    assertTrue(workshop.state.held.x > 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"for (;;) ;", "do continue; while (1);", "rounds(2147483647) ;", "spread(200);"})
  void interruptionStopsEndlessWork(String statement) throws Exception {
    Program program =
        workshop.link(
            "void spread(int n) { if (n) { spread(n - 1); spread(n - 1); } } export void Process() { Around(0); "
                + statement
                + " }");
    CountDownLatch started = new CountDownLatch(1);
    workshop.state.callback = started::countDown;
    FutureTask<String> work =
        new FutureTask<>(() ->
            assertThrows(
                    CancellationException.class, () -> process(program, program.instantiate(call)))
                .getMessage());
    Thread thread = Thread.ofPlatform().daemon().start(work);
    started.await();
    thread.interrupt();
    assertEquals("main.epl:1: cancelled (in operator main)", work.get(30, TimeUnit.SECONDS));
  }

  /** Only rounds of plain arithmetic, which are over at once, may go by without a poll. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Held[1] += noise(Held[0]);        | 256
          for (int i = 0; i < 3; i++) ;     | 64
          Tenfold(1);                       | 1
          Held[1] = strlen(Label);          | 1
          float many[9999];                 | 1
          down(0);                          | 1
          """)
  void aCancelledLoopEndsAfterSoManyRounds(String statement, int rounds) throws IOException {
    Program program =
        workshop.link(
            "void down(int n) { if (n) down(n - 1); } export void Process() { for (;;) { Held[0]++; "
                + statement
                + " } }");
    Script script = program.instantiate(call);
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> process(program, script));
    } finally {
      Thread.interrupted();
    }
    assertEquals(rounds, workshop.state.held.x);
  }

  @Test
  void faultsKeepTheirLineWhenHotAndLeaveTheScriptUsable() throws IOException {
    Program program =
        workshop.link(
            """
            int down(int n, int by) {
                int hoard[2000]; hoard[1] = 6;
                return n ? down(n - 1, by) : hoard[1] / by;
            }
            export int Share(int by) { return down(1, by); }
            """);
    Script script = program.instantiate(call);
    for (int i = 0; i < 10_000; i++) { // Enough to pass both limits, if depth or memory leaked.
      assertEquals(
          "main.epl:3: division by zero (in operator main)",
          assertThrows(WizEyeException.class, () -> script.call(program.function("Share"), call))
              .getMessage());
    }
    call.numbers[0] = 2;
    script.call(program.function("Share"), call);
    assertEquals(3, call.result.x);
  }

  @Test
  void aSmallStackIsAFaultToo() throws Exception {
    Program program =
        workshop.link(
            "matrix dive(matrix m) { return dive(m + 1) + m; } export void Process() { dive(1); }");
    FutureTask<String> work =
        new FutureTask<>(() ->
            assertThrows(WizEyeException.class, () -> process(program, program.instantiate(call)))
                .getMessage());
    Thread.ofPlatform().stackSize(256 << 10).start(work);
    assertEquals(
        "main.epl:1: recursion is too deep for this thread's stack (in operator main)", work.get());
  }

  /** A library in which a built-in has moved, and keeps its old name as an alias. */
  public static final class Moved {
    private Moved() {}

    @Builtin(signature = "float Magnified(float value)", help = "Moved.", aliases = "Probe.Scaled")
    public static double magnified(Call call, double value) {
      return 100 * value;
    }

    @Builtin(signature = "void Crash()", help = "Lacks the call.")
    public static void crash() {}
  }

  @Test
  void linksBySignatureAlone() throws IOException {
    ScriptOperator operator =
        workshop.compile(workshop.write("main.epl", "export float Get() { return Tenfold(2); }"));
    Program program = operator.link(List.of(() -> List.of(Moved.class)));
    program.instantiate(call).call(program.function("Get"), call);
    assertEquals(200, call.result.x);
    assertEquals(
        "operator main needs the built-in float Probe.Scaled(float), which no installed bundle declares",
        assertThrows(WizEyeException.class, () -> operator.link(List.of())).getMessage());
  }

  @Test
  void refusesAMethodThatBeliesItsSignature() throws IOException {
    ScriptOperator operator =
        workshop.compile(workshop.write("main.epl", "export void Process() { Crash(); }"));
    assertTrue(
        assertThrows(
                WizEyeException.class, () -> operator.link(List.of(() -> List.of(Moved.class))))
            .getMessage()
            .startsWith("the built-in void Crash() must be a method (Call)void of a public class"));
  }

  @Test
  void saysWhatItExportsAndIsCalledByNameFromJava() throws IOException {
    Program program =
        workshop.link(
            "export string Tag(int n, const vector ptr v, float ptr x) { x += v[2]; return format(\"n%d\", n); }");
    Export export =
        new Export(
            "Tag",
            "string Tag(int n, vector v, float ptr x)",
            "string",
            List.of("int", "vector", "float ptr"));
    assertEquals(List.of(export), program.exports());
    assertEquals(Optional.of(export), program.export("Tag"));
    assertEquals(Optional.empty(), program.export("Other"));
    double[] x = {1};
    call.numbers[0] = 99;
    program.instantiate(call).invoke("Tag", new Object[] {2.9, 4, x}, call);
    assertEquals(List.of("n2", 5.0, 99.0), List.of(call.resultText, x[0], call.numbers[0]));
  }

  @Test
  void aGlobalThatPrepareRegistersIsSharedAndOthersStayPrivate() throws IOException {
    Program program =
        workshop.link(
            """
            int shared, freed, own; ThrHandle handle;
            export void Prepare() {
                shared = 10; freed = 20; own = 30;
                handle = Thr_Register(shared);
                ThrHandle brief = Thr_Register(freed);
                Thr_IncInt(brief);
                Thr_Unregister(brief);
            }
            export void Process() {
                ThrHandle again = Thr_Register(shared), mine = Thr_Register(own);
                Thr_IncInt(again); Thr_Unregister(again); Thr_IncInt(mine);
                shared++; freed++;
                printf("%d %d %d %d|", Thr_GetInt(handle), shared, freed, own);
            }
            """);
    Script general = program.instantiate(call);
    general.call(program.function("Prepare"), call);
    Script first = general.specialise(List.of());
    for (Script script : List.of(first, first.fork(), first)) {
      script.reset();
      script.call(program.function("Process"), call.fork());
    }
    assertEquals("12 12 22 31|14 14 22 31|16 16 22 31|", workshop.printed());
  }
}
