package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** The settings of the pass that is being rendered. Safe to share between threads. */
@ProviderType
public interface PassFacts {
  /** The handle of no render element. Writing to it does nothing. */
  int NO_ELEMENT = 0;

  /** Of the picture, in pixels. */
  int width();

  int height();

  double frame();

  /** Frames a second. */
  double frameRate();

  /** In seconds; frame 0 is at 0. */
  default double time() {
    return frame() / frameRate();
  }

  /** The name of the rendering method, or "" before the pass has picked one. */
  String method();

  /** The most samples in a pixel. */
  int samples();

  /** Bounces after the first hit. */
  int depth();

  /** Whether a pixel may get more than one sample. */
  default boolean antialiased() {
    return samples() > 1;
  }

  /** Whether the picture is a material's preview. */
  boolean inMaterialEditor();

  /** Whether a pre-pass picks the pixels that get all the samples. */
  boolean adaptive();

  /** Whether shading's values are light that is scaled, exposed or tone-mapped for display. */
  boolean physicalSpace();

  /** The luminance, in candelas a square metre, that the value 1 stands for. */
  double physicalScale();

  /** Turns a physical quantity of light into shading's units, in place. */
  default Triple scalePhysical(Triple energy) {
    return energy.scale(1 / physicalScale());
  }

  /** The inverse of {@link #scalePhysical}. */
  default Triple scaleRgb(Triple colour) {
    return colour.scale(physicalScale());
  }

  /**
   * Applies the pass's stops and tone curve in place, which gives linear values from 0 to 1. It
   * leaves out automatic exposure, which is measured on the finished picture.
   */
  Triple scaledToRgb(Triple colour);

  /** The same for a grey. */
  double scaledToRgb(double energy);

  /**
   * The number of render elements: the pass's own, then those that operators added, by name. While
   * operators prepare, only the pass's own are listed.
   */
  int elements();

  /** The handle of a listed element; they count from 0. */
  int element(int index);

  /** The handle of the listed element of this name, or {@link #NO_ELEMENT}. */
  int findElement(String name);

  String elementName(int handle);
}
