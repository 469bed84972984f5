package org.wizeye.wizpl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Language;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Script;
import org.wizeye.api.language.ScriptCompiler;
import org.wizeye.api.language.ScriptOperator;

/** Nothing in the compiler or the linker outlives an operator or a library. */
final class CollectionTest {
  @TempDir Path folder;

  /** Gets a loader of its own, as a bundle's class would. */
  public static final class Passing {
    private Passing() {}

    @Builtin(signature = "float half(float x)", help = "Is folded, and called.", pure = true)
    public static double half(Call call, double x) {
      return x / 2;
    }

    @Builtin(signature = "void note()", help = "Keeps its caller's loader.")
    public static void note(Call call) {
      StackWalker walker = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
      call.host(Loaders.class, "here")
          .loaders
          .add(new WeakReference<>(walker.getCallerClass().getClassLoader()));
    }
  }

  /** Those that have used the library, or hold it. */
  public static final class Loaders {
    public final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
  }

  @Test
  void programsAndLibrariesAreCollected() throws Exception {
    Loaders seen = new Loaders();
    ScriptCompiler compiler = new WizPlCompiler();
    ScriptOperator kept = compileAndRun(compiler, seen);
    assertEquals(3, seen.loaders.size());
    try {
      for (int round = 0; round < 20 && !seen.loaders.isEmpty(); round++) {
        System.gc();
        seen.loaders.removeIf(loader -> loader.refersTo(null));
      }
    } finally {
      Reference.reachabilityFence(compiler);
      Reference.reachabilityFence(kept);
    }
    assertEquals(List.of(), seen.loaders.stream().map(WeakReference::get).toList());
  }

  private ScriptOperator compileAndRun(ScriptCompiler compiler, Loaders seen) throws Exception {
    URL[] classes = {getClass().getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader =
        new URLClassLoader(classes, getClass().getClassLoader()) {
          @Override
          public Class<?> loadClass(String name) throws ClassNotFoundException {
            return name.equals(Passing.class.getName()) ? findClass(name) : super.loadClass(name);
          }
        }) {
      seen.loaders.add(new WeakReference<>(loader));
      Class<?> library = loader.loadClass(Passing.class.getName());
      Language language = new Language(Workshop.LANGUAGE.types(), List.of(() -> List.of(library)));
      Workshop workshop = new Workshop(folder, true);
      Path source =
          workshop.write(
              "a.epl", "float x = half(8); export void Process() { x = half(x); note(); }");
      compiler.pack(
          workshop.write("a.iepl", "AddTool(\"a\"); SetToolText(\"a.epl\");"),
          language,
          workshop.state);
      ScriptOperator operator = compiler.compile(source, "Tool", language);
      Program program = operator.link(language.libraries());
      Call call = workshop.call.host(seen);
      Script script = program.instantiate(call);
      script.call(program.function("Process"), call);
      script.specialise(List.of(List.of(program.function("Process")))).fork().run(0, call);
      return operator;
    }
  }
}
