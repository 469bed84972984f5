package org.wizeye.types.common;

import java.util.Optional;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Canvas;
import org.wizeye.api.image.Images;
import org.wizeye.api.image.Texture;
import org.wizeye.api.image.TextureLookup;
import org.wizeye.api.image.Wrap;
import org.wizeye.api.language.Call;

/** What the handle of an image stands for: a view, or a bare texture that repeats. */
final class ImageHandles {
  private ImageHandles() {}

  /** A texture, with the way in which one handle reads it. */
  record View(Texture texture, Wrap wrapS, Wrap wrapT, boolean nearest) {}

  static Images images(Call call) {
    return ParameterBuiltins.setup(call).images();
  }

  /** The handle of a view with smooth filtering, or 0 for no image. */
  static int keep(Call call, Optional<Texture> texture, Wrap wrap) {
    return texture.map(found -> call.keep(new View(found, wrap, wrap, false))).orElse(0);
  }

  static Texture texture(Call call, int handle) {
    return call.kept(handle, Object.class, "an image") instanceof View view
        ? view.texture()
        : call.kept(handle, Texture.class, "an image");
  }

  static Canvas canvas(Call call, int handle) {
    if (texture(call, handle) instanceof Canvas canvas) {
      return canvas;
    }
    throw new WizEyeException(
        "this image is shared and cannot change; use I_LoadImage, CopyImage or CreateImage");
  }

  static TextureLookup lookUp(Call call, int handle, double s, double t, double width) {
    TextureLookup lookup = lookup(call);
    lookup.s = s;
    lookup.t = t;
    lookup.width = !call.shading() || call.shade().switches().filterMaps ? width : 0;
    if (call.kept(handle, Object.class, "an image") instanceof View view) {
      lookup.wrapS = view.wrapS();
      lookup.wrapT = view.wrapT();
      lookup.nearest = view.nearest();
      view.texture().sample(lookup);
    } else {
      lookup.wrapS = Wrap.REPEAT;
      lookup.wrapT = Wrap.REPEAT;
      lookup.nearest = false;
      texture(call, handle).sample(lookup);
    }
    return lookup;
  }

  static TextureLookup pixel(Call call, int handle, int x, int y) {
    TextureLookup answer = lookup(call);
    texture(call, handle).get(x, y, answer);
    return answer;
  }

  private static TextureLookup lookup(Call call) {
    return call.shading()
        ? call.shade().textureLookup()
        : call.state(TextureLookup.class, TextureLookup::new);
  }
}
