package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** Numbers in [0, 1). The n-th request is stratified over all the samples of a pixel. */
@ProviderType
public interface Sampler {
  double next();

  /** Sets x and y to a pair that is stratified as a pair, too. */
  void nextPair(Triple pair);

  /** Counts as a request, so that later ones stay in step with the pixel's other samples. */
  void skip();
}
