package org.wizeye.tests;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wizeye.api.Triple;
import org.wizeye.api.image.Texture;
import org.wizeye.api.image.TextureLookup;

/** A rendered picture. */
record Pixels(Texture texture) {
  private TextureLookup at(int x, int y) {
    TextureLookup lookup = new TextureLookup();
    lookup.s = (x + 0.5) / texture.width();
    lookup.t = (y + 0.5) / texture.height();
    lookup.nearest = true;
    texture.sample(lookup);
    return lookup;
  }

  Triple colour(int x, int y) {
    TextureLookup lookup = at(x, y);
    return lookup.colour.scale(lookup.alpha > 0 ? lookup.alpha : 1); // As the file has it.
  }

  double grey(int x, int y) {
    return colour(x, y).average();
  }

  double alpha(int x, int y) {
    return at(x, y).alpha;
  }

  /** Red, green and blue of every pixel. */
  double[] values() {
    return IntStream.range(0, texture.width() * texture.height())
        .mapToObj(index -> colour(index % texture.width(), index / texture.width()))
        .flatMapToDouble(colour -> DoubleStream.of(colour.x, colour.y, colour.z))
        .toArray();
  }

  Triple mean() {
    double[] values = values();
    Triple sum = new Triple();
    for (int index = 0; index < values.length; index += 3) {
      sum.add(new Triple(values[index], values[index + 1], values[index + 2]));
    }
    return sum.scale(3.0 / values.length);
  }
}
