package org.wizeye.kernel.bake;

import org.wizeye.api.Triple;
import org.wizeye.api.image.Texture;
import org.wizeye.api.image.TextureLookup;
import org.wizeye.api.image.Wrap;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.kernel.shade.Guide;

/**
 * A finished bake, to look up at the points that it was made from.
 *
 * @param shiftS with {@code shiftT}, the repeat of the texture that the surface lies in
 */
public record BakedTexture(
    Texture texture, Guide guide, int shiftS, int shiftT, Wrap wrapS, Wrap wrapT) {
  /** Returns false, and leaves the value, for a point outside the texture. */
  public boolean lookUp(ShadeContext context, Triple value) {
    TextureLookup lookup = context.textureLookup();
    Triple place = lookup.colour;
    guide.coordinates(context, place);
    lookup.s = place.x - shiftS;
    lookup.t = place.y - shiftT;
    if (!(Math.max(Math.abs(lookup.s - 0.5), Math.abs(lookup.t - 0.5)) <= 0.5 + Chart.SLACK)) {
      return false;
    }
    lookup.width = context.switches().filterMaps ? place.z : 0;
    lookup.wrapS = wrapS;
    lookup.wrapT = wrapT;
    lookup.nearest = false;
    texture.sample(lookup);
    value.set(lookup.colour);
    return true;
  }
}
