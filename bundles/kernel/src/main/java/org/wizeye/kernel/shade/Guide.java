package org.wizeye.kernel.shade;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.api.shading.UvGuide;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Projection;

/** Gives points their place in a texture, by a channel of the mesh or by a layer's projection. */
public final class Guide implements UvGuide {
  private final @Nullable AppliedLayer layer;
  private final Projection.Kind kind;
  private final int channel;

  public Guide(int channel) {
    if (channel < 0) {
      throw new WizEyeException(
          "channels of texture coordinates count from 0, so there is no " + channel);
    }
    this.layer = null;
    this.kind = Projection.Kind.UV;
    this.channel = channel;
  }

  public Guide(AppliedLayer layer) {
    this.layer = layer;
    this.kind = layer.projector.kind;
    this.channel = layer.projector.channel;
  }

  /** Whether s goes round and starts again. Then s and t are not linear on a triangle either. */
  public boolean goesRound() {
    return kind == Projection.Kind.CYLINDRICAL || kind == Projection.Kind.SPHERICAL;
  }

  /** Whether the mesh has the coordinates that the guide needs. */
  public boolean suits(Mesh mesh) {
    return kind != Projection.Kind.UV || channel < mesh.textureCoordinates().size();
  }

  @Override
  public void coordinates(ShadeContext context, Triple result) {
    if (layer == null) {
      result.set(context.textureCoordinates(channel));
    } else {
      ((TraceLevel) context).layers.coordinates(layer, result);
    }
  }

  /** For messages. */
  @Override
  public String toString() {
    return kind == Projection.Kind.UV
        ? "UV channel " + channel
        : "the " + kind.word().toLowerCase(Locale.ROOT) + " guide";
  }
}
