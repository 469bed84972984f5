package org.wizeye.kernel.bake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wizeye.api.Triple;
import org.wizeye.api.image.Wrap;
import org.wizeye.image.Picture;
import org.wizeye.kernel.Supervisor;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.kernel.geometry.TrianglePoint;
import org.wizeye.kernel.parallel.Parallel;
import org.wizeye.kernel.shade.Guide;
import org.wizeye.kernel.shade.Stage;
import org.wizeye.kernel.shade.TexelTracer;

/** Where some meshes lie in a texture, which texels they cover, and what is amiss with that. */
public final class Layout {
  /** In {@link #pieces}, a texel that has none. */
  static final int EMPTY = -1;

  /** Above this cover a texel holds two surfaces, and not just the overlap of two flat pieces. */
  private static final double TWICE = 1.25;

  /** The part of the area that may lie outside the texture without a word. */
  private static final double NEGLIGIBLE = 0.002;

  final Chart chart;
  final Tiles tiles;

  /** By row and column: the piece at the middle of each texel. Padding adds to them. */
  final int[][] pieces;

  /** By tile: the texels that are covered. */
  final int[] covered;

  private final PlacedMeshes meshes;
  private final List<String> faults = new ArrayList<>();

  Layout(
      Stage stage,
      TexelTracer tracer,
      List<Part> parts,
      Picture picture,
      int threads,
      Supervisor supervisor) {
    meshes = stage.meshes();
    chart = new Chart(picture.width(), picture.height());
    Unfolder unfolder = new Unfolder(chart, meshes, tracer, supervisor);
    List<Part> left = new ArrayList<>();
    for (Part part : parts) {
      int before = chart.size();
      if (suits(part)) {
        unfolder.add(part);
      }
      if (chart.size() == before) {
        left.add(part);
      }
    }
    noteLeftOut(left);
    chart.bringHome();
    tiles = supervisor.excuse(() -> new Tiles(chart));
    pieces = new int[chart.height][chart.width];
    covered = new int[tiles.count()];
    if (chart.size() > 0) {
      survey(parts.getFirst().guide(), threads, supervisor);
    }
  }

  private boolean suits(Part part) {
    return part.guide().suits(meshes.get(part.mesh()).mesh());
  }

  private void noteLeftOut(List<Part> left) {
    if (!left.isEmpty()) {
      Part first = left.getFirst();
      String fault = suits(first) ? " has no area under " : " has no ";
      faults.add(
          "the object "
              + meshes.get(first.mesh()).object()
              + fault
              + first.guide()
              + (left.size() > 1
                  ? ", and " + (left.size() - 1) + " more meshes are left out too"
                  : "")
              + "; unwrap it, or pick another channel or guide");
    }
  }

  Cell newCell() {
    return new Cell(chart, tiles);
  }

  private void survey(Guide guide, int threads, Supervisor supervisor) {
    double[] areas = new double[tiles.count()];
    int[] overlapped = new int[tiles.count()];
    Parallel.run(
        threads,
        tiles.count(),
        () -> {
          Cell cell = newCell();
          return tile -> {
            tiles.forEach(
                tile,
                (x, y) -> {
                  pieces[y][x] = EMPTY;
                  if (cell.enter(x, y)) {
                    cell.placeInMiddle();
                    pieces[y][x] = cell.piece;
                    covered[tile]++;
                    overlapped[tile] += cell.cover() > TWICE ? 1 : 0;
                  }
                  areas[tile] += cell.cover();
                });
            Bake.goOn(supervisor);
          };
        });
    double outside = 1 - Arrays.stream(areas).sum() / chart.area;
    if (outside > NEGLIGIBLE || isEmpty()) {
      faults.add(
          "%s of the area lies outside 0 to 1 under %s, and is not baked"
              .formatted(percent(outside), guide));
    }
    long twice = Arrays.stream(overlapped).asLongStream().sum();
    if (twice > 0) {
      int tile =
          IntStream.range(0, tiles.count())
              .filter(one -> overlapped[one] > 0)
              .findFirst()
              .orElseThrow();
      faults.add(
          "triangles overlap under %s in %s of the used texels, %s; each texel shows only one of them"
              .formatted(guide, percent((double) twice / texels()), firstOverlap(tile)));
    }
  }

  private String firstOverlap(int tile) {
    Cell cell = newCell();
    List<String> found = new ArrayList<>();
    tiles.forEach(
        tile,
        (x, y) -> {
          if (found.isEmpty() && cell.enter(x, y) && cell.cover() > TWICE) {
            String one = meshes.get(chart.mesh(cell.firstPiece())).object();
            String other = meshes.get(chart.mesh(cell.lastPiece())).object();
            found.add(
                "such as %d,%d on %s"
                    .formatted(
                        x,
                        y,
                        one.equals(other)
                            ? "the object " + one
                            : "the objects " + one + " and " + other));
          }
        });
    return found.getFirst();
  }

  /**
   * How a lookup should go over the texture's edge along s (axis 0) or t: on at the other side if
   * the surface does so too, as a ball's does.
   */
  Wrap wrap(int axis) {
    Cell cell = newCell();
    TrianglePoint point = new TrianglePoint(meshes);
    int last = (axis == 0 ? chart.width : chart.height) - 1;
    Triple[] places = {new Triple(), new Triple(), new Triple(), new Triple()};
    double[] within = {0.01, 0.5, 0.99, 0.5};
    int votes = 0;
    for (int line = 0; line < (axis == 0 ? chart.height : chart.width); line++) {
      boolean whole = true;
      for (int probe = 0; whole && probe < places.length; probe++) {
        int texel = probe < 2 ? 0 : last;
        whole = cell.enter(axis == 0 ? texel : line, axis == 0 ? line : texel) && cell.whole();
        if (whole) {
          cell.place(axis == 0 ? within[probe] : 0.5, axis == 0 ? 0.5 : within[probe]);
          point.moveTo(
              chart.mesh(cell.piece),
              chart.triangle(cell.piece),
              chart.blend(cell.piece, 2, cell.weights),
              chart.blend(cell.piece, 3, cell.weights));
          places[probe].set(point.position);
        }
      }
      if (whole) {
        // Where the ends meet, their outer edges are much closer than their middles.
        double edges = places[0].addScaled(places[2], -1).length();
        votes += edges < places[1].addScaled(places[3], -1).length() / 4 ? 1 : -1;
      }
    }
    return votes > 0 ? Wrap.REPEAT : Wrap.CLAMP;
  }

  private static String percent(double part) {
    return part < 0.005 ? "under 1%" : Math.round(100 * part) + "%";
  }

  /** How many texels are covered. */
  long texels() {
    return Arrays.stream(covered).asLongStream().sum();
  }

  public boolean isEmpty() {
    return texels() == 0;
  }

  /** One line for each thing that the user should know. There is one if the layout is empty. */
  public List<String> faults() {
    return faults;
  }
}
