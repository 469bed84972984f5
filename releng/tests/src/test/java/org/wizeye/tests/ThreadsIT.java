package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** The {@code Thr_} functions, with the threads of a real render. */
@ParameterizedClass
@ValueSource(strings = {"classic", "path"})
final class ThreadsIT extends ProductCase {
  private static final int SIDE = 64;
  private static final int ROUNDS = 200;

  private final String method;

  ThreadsIT(String method) {
    this.method = method;
  }

  /** Runs a ROP's Bkgr once for each pixel. */
  private double[] background(String source) throws IOException, BundleException {
    install("AddROP(\"Counting\");", source);
    TestScene scene =
        new TestScene().mesh(Shape.wall(1, 5), TestScene.matte(1, "")).pinhole(0, 0, 0);
    return render(
            scene,
            "--method %s --use Counting --size %dx%2$d --samples 1 --threads 4"
                .formatted(method, SIDE))
        .values();
  }

  @Test
  void noIncrementIsLostAndOtherGlobalsStayPrivate() throws IOException, BundleException {
    double[] values =
        background(
            """
            int tickets, own; float total; ThrHandle ticket, sum;
            export void Prepare() { own = 7; ticket = Thr_Register(tickets); sum = Thr_Register(total); }
            export void Bkgr() {
                for (int i = 0; i < %d; i++) Thr_IncFloat(sum);
                int mine = Thr_IncInt(ticket);
                Ci = color(mine, total / %1$d, ++own);
                Oi = 1;
            }
            """
                .formatted(ROUNDS));
    assertArrayEquals(
        IntStream.rangeClosed(1, SIDE * SIDE).asDoubleStream().toArray(),
        channel(values, 0).sorted().toArray());
    assertEquals(SIDE * SIDE, channel(values, 1).max().orElseThrow());
    assertArrayEquals(new double[] {8}, channel(values, 2).distinct().toArray());
  }

  @Test
  void aTripleIsNeverSeenHalfWritten() throws IOException, BundleException {
    double[] values =
        background(
            """
            vector last; int tickets; ThrHandle place, ticket;
            export void Prepare() { place = Thr_Register(last); ticket = Thr_Register(tickets); }
            export void Bkgr() {
                int torn;
                for (int i = 0; i < %d; i++) {
                    Thr_SetVec(place, Thr_IncInt(ticket));
                    vector seen = Thr_GetVec(place);
                    torn += seen[0] == 0 || seen != vector(seen[0]);
                }
                Ci = 1 + torn;
                Oi = 1;
            }
            """
                .formatted(ROUNDS));
    assertArrayEquals(new double[] {1}, Arrays.stream(values).distinct().toArray());
  }

  private static DoubleStream channel(double[] values, int channel) {
    return IntStream.range(0, values.length / 3).mapToDouble(pixel -> values[3 * pixel + channel]);
  }
}
