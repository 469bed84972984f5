package org.wizeye.kernel.particles;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.particles.ParticleArray;
import org.wizeye.scene.Mesh;

/**
 * What a session keeps of particles, to save work and for no other reason. It yields to a need for
 * memory.
 */
public final class ParticleCache {
  private static final int MOST_STATES = 64;

  /** A POP's arrays after so many whole steps. */
  public record State(long steps, List<ParticleArray> arrays) {}

  private final Map<Object, SoftReference<State>> states = new LinkedHashMap<>();
  private final Map<Integer, SoftReference<Clones>> clones = new HashMap<>();
  private final Map<Mesh, TriangleTree> trees = new WeakHashMap<>();

  /** Takes a state out, so that its memory is free as soon as the simulation has gone on. */
  public synchronized @Nullable State take(Object key) {
    SoftReference<State> kept = states.remove(key);
    return kept == null ? null : kept.get();
  }

  /** The key must hold all that the state follows from. */
  public synchronized void keep(Object key, State state) {
    states.put(key, new SoftReference<>(state));
    if (states.size() > MOST_STATES) {
      states.remove(states.keySet().iterator().next());
    }
  }

  /** The clones that this place among a frame's arrays had last, if they fit; or else new ones. */
  synchronized Clones clones(int place, ParticleArray array, String name) {
    SoftReference<Clones> kept = clones.remove(place);
    Clones last = kept == null ? null : kept.get();
    Clones fitting = last != null && last.shows(array, name) ? last : new Clones(array, name);
    clones.put(place, new SoftReference<>(fitting));
    return fitting;
  }

  synchronized TriangleTree tree(Mesh mesh) {
    return trees.computeIfAbsent(mesh, TriangleTree::new);
  }
}
