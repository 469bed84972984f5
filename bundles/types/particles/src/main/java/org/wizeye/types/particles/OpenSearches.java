package org.wizeye.types.particles;

import java.util.Arrays;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Loop;
import org.wizeye.api.particles.ParticleSearch;

/** The p_findfor loops that a script is in. Their searches are kept for the next ones. */
final class OpenSearches {
  private ParticleSearch[] searches = {};
  private int[] arrays = {};
  private int depth;

  static OpenSearches of(Call call) {
    return call.state(OpenSearches.class, OpenSearches::new);
  }

  /** Enters a loop over the array with this handle. */
  ParticleSearch enter(int array) {
    if (depth == searches.length) {
      searches = Arrays.copyOf(searches, depth + 1);
      arrays = Arrays.copyOf(arrays, depth + 1);
      searches[depth] = new ParticleSearch();
    }
    arrays[depth] = array;
    return searches[depth++];
  }

  /** Does a round of the innermost loop, and leaves it if there is none. */
  boolean step(int round) {
    boolean found = round != Loop.LEFT && searches[depth - 1].next();
    depth -= found ? 0 : 1;
    return found;
  }

  /** The innermost search of an array. */
  ParticleSearch current(int array) {
    for (int level = depth - 1; level >= 0; level--) {
      if (arrays[level] == array) {
        return searches[level];
      }
    }
    throw new WizEyeException("this can only be used in a p_findfor over that array");
  }
}
