package org.wizeye.updates.weaving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.wizeye.updates.inspection.TestFelix;
import org.wizeye.updates.inspection.TestJar;

/** The component under the real Felix and Declarative Services. */
final class WeavingTest {
  private static final String WORKER = "wizeye-worker-0";
  private static final String DESCRIPTION = "OSGI-INF/" + LoopWeaving.class.getName() + ".xml";

  private TestFelix felix;
  private Bundle weaving;

  @BeforeEach
  void start(@TempDir Path cache) throws Exception {
    felix = new TestFelix(cache);
    for (String entry :
        List.of(
            "org.osgi.util.function.Function",
            "org.osgi.util.promise.Promise",
            "org.osgi.service.component.ComponentContext",
            "org.apache.felix.scr.impl.Activator")) {
      var source = Class.forName(entry).getProtectionDomain().getCodeSource();
      felix.context().installBundle(source.getLocation().toString()).start();
    }
    TestJar jar =
        TestJar.bundle("weaving", "Service-Component: " + DESCRIPTION, "DynamicImport-Package: *");
    jar.with(DESCRIPTION, resource(DESCRIPTION));
    weaving = felix.install("weaving", holding(jar, LoopWeaving.class, LoopRewriter.class));
  }

  @AfterEach
  void stop() throws Exception {
    felix.stop();
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = WeavingTest.class.getResourceAsStream("/" + name)) {
      return in.readAllBytes();
    }
  }

  private static TestJar holding(TestJar jar, Class<?>... types) throws IOException {
    for (Class<?> type : types) {
      String name = type.getName().replace('.', '/') + ".class";
      jar.with(name, resource(name));
    }
    return jar;
  }

  /** The bundle imports nothing. */
  private Class<?> loops(String location) throws Exception {
    TestJar jar = holding(TestJar.bundle("loops"), Loops.class, Loops.Table.class);
    Bundle bundle = felix.install(location, jar);
    weaving.start();
    return bundle.loadClass(Loops.class.getName());
  }

  /** What a static method returns or throws on an interrupted thread of this name. */
  private static Object interrupted(String thread, Class<?> type, String name, int argument)
      throws Exception {
    Method method = type.getMethod(name, int.class);
    FutureTask<Object> task =
        new FutureTask<>(() -> {
          Thread.currentThread().interrupt();
          try {
            return method.invoke(null, argument);
          } catch (InvocationTargetException e) {
            return e.getCause().getClass();
          }
        });
    Thread.ofPlatform().name(thread).daemon().start(task);
    return task.get(30, TimeUnit.SECONDS);
  }

  @Test
  void anEndlessLoopStopsOnceItsThreadIsInterrupted() throws Exception {
    weaving.start();
    Method spin = loops("wizeye:loops").getMethod("spin", int.class);
    FutureTask<Object> task = new FutureTask<>(() -> spin.invoke(null, 0));
    Thread worker = Thread.ofPlatform().name(WORKER).daemon().start(task);
    while (Stream.of(worker.getStackTrace()).noneMatch(at -> at.getMethodName().equals("spin"))) {
      assertFalse(task.isDone());
    }
    worker.interrupt();
    Throwable failure =
        assertThrows(ExecutionException.class, () -> task.get(30, TimeUnit.SECONDS));
    assertEquals(CancellationException.class, failure.getCause().getCause().getClass());
  }

  @Test
  void otherThreadsGetTheSameResultsAndLines() throws Exception {
    Class<?> woven = loops("wizeye:loops");
    assertEquals(CancellationException.class, interrupted(WORKER, woven, "join", 5));
    assertEquals("+!01.03..", interrupted("library", woven, "join", 5));
    assertEquals(Loops.line(3), interrupted("library", woven, "line", 3));
  }

  @Test
  void aCancelDoesNotSpoilAClassThatIsBeingInitialised() throws Exception {
    assertEquals("49", interrupted(WORKER, loops("wizeye:loops"), "table", 7));
  }

  @Test
  void shippedBundlesAreLeftAloneAndNeedNoHook() throws Exception {
    Class<?> before = loops("file:loops");
    felix.install("wizeye:compiled", TestJar.bundle("compiled", "WizEye-Format: 1"));
    assertNull(felix.context().getServiceReference(WeavingHook.class));
    assertEquals("+!01.03..", interrupted(WORKER, before, "join", 5));

    felix.install("wizeye:java", TestJar.bundle("java"));
    assertNotNull(felix.context().getServiceReference(WeavingHook.class));
    Bundle later = felix.install("file:later", holding(TestJar.bundle("later"), Loops.class));
    assertEquals("+!01.03..", interrupted(WORKER, later.loadClass(before.getName()), "join", 5));
  }

  /** A class "A" with one static method that takes an int, or with an initialiser. */
  private static byte[] written(String method, Consumer<CodeBuilder> body) {
    MethodTypeDesc type =
        method.equals("<clinit>")
            ? ConstantDescs.MTD_void
            : MethodTypeDesc.of(ConstantDescs.CD_void, ConstantDescs.CD_int);
    int flags = ClassFile.ACC_PUBLIC | ClassFile.ACC_STATIC;
    return ClassFile.of()
        .build(ClassDesc.of("A"), a -> a.withMethodBody(method, type, flags, body));
  }

  private Object run(byte[] bytecode) throws Exception {
    weaving.start();
    Bundle bundle = felix.install("wizeye:a", TestJar.bundle("a").with("A.class", bytecode));
    return interrupted(WORKER, bundle.loadClass("A"), "run", 0);
  }

  @Test
  void aSwitchThatJumpsBackPolls() throws Exception {
    Consumer<CodeBuilder> body =
        code -> {
          Label again = code.newBoundLabel();
          Label end = code.newLabel();
          code.iload(0).tableswitch(end, List.of(SwitchCase.of(0, again)));
          code.labelBinding(end).return_();
        };
    assertEquals(CancellationException.class, run(written("run", body)));
  }

  @Test
  void aClassWithNoRoomForTheCallStillLoads() throws Exception {
    Consumer<CodeBuilder> body =
        code -> {
          Label again = code.newBoundLabel();
          IntStream.range(0, Short.MAX_VALUE - 1).forEach(_ -> code.nop());
          code.iload(0).ifne(again).return_();
        };
    assertNull(run(written("run", body)));
  }

  @Test
  void leavesInitialisersAndClassesWithoutLoops() {
    Consumer<CodeBuilder> loop = code -> code.goto_(code.newBoundLabel());
    assertTrue(LoopRewriter.rewrite(written("run", loop)).isPresent());
    assertTrue(LoopRewriter.rewrite(written("<clinit>", loop)).isEmpty());
    assertTrue(LoopRewriter.rewrite(written("run", CodeBuilder::return_)).isEmpty());
    assertTrue(LoopRewriter.rewrite(new byte[] {1, 2, 3}).isEmpty());
  }
}
