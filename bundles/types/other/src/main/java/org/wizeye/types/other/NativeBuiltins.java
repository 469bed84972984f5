package org.wizeye.types.other;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.NeedsPermission;
import org.wizeye.api.language.Topic;
import org.wizeye.api.operator.Permissions;
import org.wizeye.api.operator.Setup;

/** Calls into native libraries. A library stays loaded while any handle to it is in use. */
@Topic("Scripts and native libraries")
@NeedsPermission(Permissions.NATIVE)
public final class NativeBuiltins {
  private NativeBuiltins() {}

  private record Loaded(SymbolLookup symbols, Map<String, Optional<MemorySegment>> found) {}

  @Builtin(
      signature = "int DLL_Load(string path)",
      help =
          "In Prepare: loads a native library, and returns its handle; 0 and a warning if it cannot. The platform's own extension is tried too.")
  @SuppressWarnings("restricted") // That is what the permission is for.
  public static int load(Call call, String path) {
    call.host(Setup.class, "in Prepare; keep the handle in a global");
    Optional<Path> file = file(path);
    try {
      SymbolLookup symbols =
          file.isPresent()
              ? SymbolLookup.libraryLookup(file.get(), Arena.ofAuto())
              : SymbolLookup.libraryLookup(path, Arena.ofAuto());
      return call.keep(new Loaded(symbols, new ConcurrentHashMap<>()));
    } catch (IllegalArgumentException _) {
      call.console()
          .warn(
              file.isPresent()
                  ? file.get()
                      + ": not a native library for this platform, or one that it needs is missing"
                  : path + ": there is no such native library");
      return 0;
    }
  }

  /** Empty leaves the search to the system. */
  private static Optional<Path> file(String path) {
    try {
      Path given = Path.of(path.replace('\\', '/'));
      String stem = String.valueOf(given.getFileName()).replaceFirst("(?i)\\.(dll|so|dylib)$", "");
      String mapped = System.mapLibraryName(stem);
      return Stream.of(
              given,
              given.resolveSibling(stem + mapped.substring(mapped.lastIndexOf('.'))),
              given.resolveSibling(mapped))
          .filter(Files::isRegularFile)
          .findFirst();
    } catch (InvalidPathException _) {
      return Optional.empty();
    }
  }

  @Builtin(
      signature = "int DLL_GetFunc(int library, string name)",
      help = "The handle of one of its functions, or 0.")
  public static int function(Call call, int handle, String name) {
    if (handle == 0) {
      return 0;
    }
    Loaded library = call.kept(handle, Loaded.class, "a native library");
    return library.found().computeIfAbsent(name, library.symbols()::find).map(call::keep).orElse(0);
  }

  private static MemorySegment invoke(Call call, int handle, Object[] operands) {
    NativeFrame frame = call.state(NativeFrame.class, NativeFrame::new);
    frame.call(call.kept(handle, MemorySegment.class, "a native function"), operands);
    return frame.result;
  }

  @Builtin(
      signature = "void DLL_Func(int function, ptr ...)",
      help = "Calls it with the addresses of the operands. Variables get what it leaves there.")
  public static void call(Call call, int handle, Object[] operands) {
    invoke(call, handle, operands);
  }

  @Builtin(
      signature = "float DLL_fFunc(int function, ptr ...)",
      help = "The same, for a function that leaves a double in Ret.")
  public static double number(Call call, int handle, Object[] operands) {
    return invoke(call, handle, operands).get(ValueLayout.JAVA_DOUBLE, 0);
  }

  @Builtin(signature = "int DLL_iFunc(int function, ptr ...)", help = "The same, for a 32-bit int.")
  public static int whole(Call call, int handle, Object[] operands) {
    return invoke(call, handle, operands).get(ValueLayout.JAVA_INT, 0);
  }

  @Builtin(
      signature = "color DLL_cFunc(int function, ptr ...)",
      help = "The same, for three doubles as a colour.")
  public static void colour(Call call, int handle, Object[] operands, Triple result) {
    NativeFrame.readTriple(invoke(call, handle, operands), 0, result);
  }

  @Builtin(signature = "vector DLL_vFunc(int function, ptr ...)", help = "The same, as a vector.")
  public static void vector(Call call, int handle, Object[] operands, Triple result) {
    colour(call, handle, operands, result);
  }
}
