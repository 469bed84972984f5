package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleWiring;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.Variable;

/** A long session neither loses a frame nor keeps anything of the versions that it has retired. */
public final class ThousandSwapsIT extends HomeCase {
  private static final int SWAPS = 1000;

  /** Every so many versions are Java, and the others WizPL. */
  private static final int JAVA_EVERY = 10;

  /** The built-in by which a WizPL operator shows the test its class loader. */
  public static final class Witness {
    private static final Set<ClassLoader> SEEN =
        Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private static final AtomicInteger COUNT = new AtomicInteger();

    private Witness() {}

    @Variable(signature = "int Witnessed", help = "0.")
    public static int witness(Call call) {
      see(
          StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
              .getCallerClass()
              .getClassLoader());
      return 0;
    }

    static void see(ClassLoader loader) {
      COUNT.addAndGet(SEEN.add(loader) ? 1 : 0);
    }
  }

  private void swap(int version, Path javaJar) throws IOException {
    if (version % JAVA_EVERY == 0) {
      studio.run("op", "install", javaJar).succeeded();
    } else {
      String source =
          "int Zero; export void Prepare() { Zero = Witnessed; }"
              + flat("Zero + (s_img < 1 && t_img < 1 ? Witnessed : 0) + " + version);
      update("Restless", source).succeeded();
    }
  }

  @Test
  void noFrameFailsOrIsMixedAndEveryRetiredLoaderIsCollected()
      throws IOException, InterruptedException {
    Library library = () -> List.of(Witness.class);
    ServiceRegistration<Library> witness =
        studio.context().registerService(Library.class, library, null);
    SynchronousBundleListener loaders =
        event -> {
          if (event.getType() == BundleEvent.STARTED) {
            Witness.see(event.getBundle().adapt(BundleWiring.class).getClassLoader());
          }
        };
    studio.context().addBundleListener(loaders);
    Path javaJar =
        JavaBundle.background("Restless", "context.colour().set(-1);")
            .write(folder.resolve("java.jar"));
    swap(0, javaJar);
    try (Background render = animation(sky(), "--use", "Restless")) {
      for (int version = 1; version <= SWAPS; version++) {
        swap(version, javaJar);
        assertEquals(version % JAVA_EVERY == 0 ? -1 : version, whole(render.nextFrame()));
      }
      assertEquals(List.of(), render.complaints());
      assertTrue(Witness.COUNT.get() > 3 * SWAPS, Witness.COUNT + " loaders were seen");
      // Measured while the session is still open. The last version is Java, and has one loader.
      for (int attempt = 0; attempt < 20 && Witness.SEEN.size() > 1; attempt++) {
        render.nextFrame();
        System.gc();
      }

      assertEquals(1, Witness.SEEN.size(), Witness.SEEN::toString);
    } finally {
      studio.context().removeBundleListener(loaders);
      witness.unregister();
    }
    try (Stream<Path> frames = Files.list(folder.resolve("frames"))) {
      List<Path> all = frames.sorted().toList();
      all.forEach(this::whole);
      assertEquals(String.format("%07d.exr", all.size()), all.getLast().getFileName().toString());
    }
  }
}
