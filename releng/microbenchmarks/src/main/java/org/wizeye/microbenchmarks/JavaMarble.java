package org.wizeye.microbenchmarks;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Call;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.types.core.Noise;

/** {@code marble.epl} in Java: the same arithmetic and noise, and no allocation. */
final class JavaMarble implements Layer {
  private static final double LACUNARITY = 2.03;
  private static final double EDGE_POSITION = 0.3;

  private final Setup setup;
  private final Call call;
  private final double scale;
  private final double roughness;
  private final double bend;
  private final int octaves;
  private final Triple vein;
  private final Triple edge;
  private final Triple stone;
  private final Triple scratch = new Triple();

  JavaMarble(Setup setup) {
    this.setup = setup;
    call = new Call(setup.console());
    scale = setup.number("Scale");
    roughness = setup.number("Roughness");
    bend = setup.number("Bend");
    octaves = (int) setup.number("Octaves");
    vein = setup.triple("Vein");
    edge = setup.triple("Edge");
    stone = setup.triple("Stone");
  }

  @Override
  public Layer fork() {
    return new JavaMarble(setup);
  }

  @Override
  public void colour(ShadeContext context, Triple result) {
    Triple position = context.position();
    double x = position.x * scale;
    double band = x + bend * turbulence(x, position.y * scale, position.z * scale);
    double t = Math.abs(2 * (band - Math.floor(band)) - 1);
    if (t < EDGE_POSITION) {
      blend(vein, edge, t / EDGE_POSITION, result);
    } else {
      blend(edge, stone, (t - EDGE_POSITION) / (1 - EDGE_POSITION), result);
    }
  }

  @Override
  public double number(ShadeContext context) {
    colour(context, scratch);
    return scratch.luminance();
  }

  private double turbulence(double x, double y, double z) {
    double sum = 0;
    double weight = 1;
    for (int i = 0; i < octaves; i++) {
      sum += weight * Math.abs(Noise.snoise(call, scratch.set(x, y, z)));
      weight *= roughness;
      x *= LACUNARITY;
      y *= LACUNARITY;
      z *= LACUNARITY;
    }
    return sum;
  }

  private static void blend(Triple from, Triple to, double t, Triple result) {
    double amount = t * t * (3 - 2 * t);
    double rest = 1 - amount;
    result.set(
        from.x * rest + to.x * amount,
        from.y * rest + to.y * amount,
        from.z * rest + to.z * amount);
  }
}
