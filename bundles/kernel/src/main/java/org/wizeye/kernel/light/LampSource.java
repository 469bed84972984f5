package org.wizeye.kernel.light;

import java.util.List;
import java.util.stream.Stream;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Field;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.LightShape;
import org.wizeye.kernel.geometry.PlacedMeshes;

/** The light of one LOP. */
public abstract sealed class LampSource implements LightSource
    permits DistantSource,
        LocalSource,
        LineSource,
        AreaSource,
        SurfaceSource,
        PointsSource,
        AmbientSource {
  /** The most samples that sections get of one light. */
  static final int MOST_SAMPLES = 4096;

  /** For operators to read. */
  final Triple centre = new Triple();

  final Triple axis = new Triple();

  private final LampFacts facts;
  private final Triple colour;
  private final int lamp;
  private final boolean plain;

  LampSource(LampFacts facts, Triple colour) {
    this.facts = facts;
    this.lamp = facts.number();
    this.colour = new Triple().set(colour);
    plain =
        Stream.of(Light.Part.DIFFUSE, Light.Part.SHADOW, Light.Part.PROCESS_SHADOW)
            .noneMatch(facts.light()::has);
    require(colour.isFinite(), "its colour is " + colour);
  }

  /** Checks a light's shape and makes its source. */
  public static LampSource of(LampFacts facts, PlacedMeshes meshes) {
    return switch (facts.light().shape()) {
      case LightShape.Distant distant -> new DistantSource(facts, distant);
      case LightShape.Local local -> new LocalSource(facts, local);
      case LightShape.Linear line -> new LineSource(facts, line);
      case LightShape.Area area -> new AreaSource(facts, area);
      case LightShape.OnSurface surface -> new SurfaceSource(facts, surface, meshes);
      case LightShape.Points points ->
          points.points().isEmpty()
              ? new AmbientSource(facts, points.colour())
              : new PointsSource(facts, points);
    };
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new WizEyeException("the light cannot shine, since " + otherwise);
    }
  }

  static double jitter(double wanted) {
    return wanted > 0 ? Math.min(wanted, 1) : 0;
  }

  /** A place from 0 to 1 within one of some cells. */
  static double inCell(int cell, int cells, double u, double jitter) {
    return (cell + 0.5 + (u - 0.5) * jitter) / cells;
  }

  /**
   * An importance for a light that is spread about its centre, by the mean square of its distance
   * from there.
   */
  final double importanceOfSpread(Triple point, double intensity, double extent) {
    double x = point.x - centre.x;
    double y = point.y - centre.y;
    double z = point.z - centre.z;
    return 0.5
        * brightness()
        * intensity
        / Math.max(x * x + y * y + z * z + extent, Double.MIN_NORMAL);
  }

  @Override
  public final String name() {
    return facts.name();
  }

  public final int lamp() {
    return lamp;
  }

  /** Whether its operator leaves irradiance and shadows to the kernel. */
  public final boolean plain() {
    return plain;
  }

  public final List<Field> custom() {
    return facts.custom();
  }

  /** Read it only; so too the next two. */
  public final Triple colour() {
    return colour;
  }

  public final Triple centre() {
    return centre;
  }

  public final Triple axis() {
    return axis;
  }

  /** Sets the colour that leaves a place, before the operator has its say. */
  public void emit(LightPlace place, Triple light) {
    light.set(colour);
  }

  final double brightness() {
    return brightness(colour);
  }

  static double brightness(Triple colour) {
    return (Math.abs(colour.x) + Math.abs(colour.y) + Math.abs(colour.z)) * (1.0 / 3);
  }
}
