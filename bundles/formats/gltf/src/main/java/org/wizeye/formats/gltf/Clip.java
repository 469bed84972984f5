package org.wizeye.formats.gltf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.importing.UniqueNames;

/** One of the file's animations, or several that play together. */
record Clip(String name, Map<Target, Track> tracks) {
  private static final Pattern NODE_POINTER =
      Pattern.compile("/nodes/(\\d{1,9})/(translation|rotation|scale|weights)");

  /** A node's translation, rotation, scale or weights. */
  record Target(int node, String path) {}

  /**
   * Those that drive anything. A broken one is left out with a warning, since the model still
   * stands.
   */
  static List<Clip> readAll(Document document, Accessors accessors) {
    List<Clip> clips = new ArrayList<>();
    UniqueNames names = new UniqueNames();
    for (Json animation : document.root().get("animations").items()) {
      try {
        Map<Target, Track> tracks = new HashMap<>();
        for (Json channel : animation.get("channels").items()) {
          target(document, channel.get("target"))
              .ifPresent(target ->
                  track(
                          document,
                          accessors,
                          target,
                          channel.get("sampler").in(animation.get("samplers")))
                      .ifPresent(track -> tracks.putIfAbsent(target, track)));
        }
        if (!tracks.isEmpty()) {
          clips.add(
              new Clip(names.claim(animation.name("Animation " + animation.index())), tracks));
        }
      } catch (WizEyeException failure) {
        document.warnings().add("animation", failure.getMessage() + "; the animation is left out");
      }
    }
    return clips;
  }

  private static Optional<Target> target(Document document, Json target) {
    String path = target.get("path").text();
    if (List.of("translation", "rotation", "scale", "weights").contains(path)) {
      return target.get("node").isPresent()
          ? Optional.of(new Target(document.follow(target.get("node"), "nodes").index(), path))
          : Optional.empty();
    }
    String pointer = target.extension("KHR_animation_pointer").get("pointer").text(path);
    Matcher parts = NODE_POINTER.matcher(pointer);
    if (parts.matches() && Integer.parseInt(parts.group(1)) < document.root().get("nodes").size()) {
      return Optional.of(new Target(Integer.parseInt(parts.group(1)), parts.group(2)));
    }
    document.warn(
        "pointer",
        target,
        pointer + " stays still; only nodes' transforms and weights are animated");
    return Optional.empty();
  }

  private static Optional<Track> track(
      Document document, Accessors accessors, Target target, Json sampler) {
    if (!target.path.equals("weights")) {
      return Optional.of(
          new Track(accessors, sampler, target.path.equals("rotation") ? "VEC4" : "VEC3", 1));
    }
    Json mesh = document.root().get("nodes").at(target.node).get("mesh");
    List<Json> primitives =
        mesh.isPresent() ? document.follow(mesh, "meshes").get("primitives").items() : List.of();
    int count = primitives.stream().mapToInt(one -> one.get("targets").size()).max().orElse(0);
    // A broken morph target is found now, and not at the frame that first gives it weight.
    primitives.forEach(
        one -> new Primitive(document, accessors, one, Collections.nCopies(count, 1.0)).read());
    return count == 0
        ? Optional.empty()
        : Optional.of(new Track(accessors, sampler, "SCALAR", count));
  }

  /** The first, and each later one that drives nothing which an earlier one drives. */
  static Clip together(List<Clip> clips) {
    Map<Target, Track> tracks = new HashMap<>();
    Set<Target> taken = new HashSet<>();
    for (Clip clip : clips) {
      if (Collections.disjoint(taken, clip.tracks.keySet())) {
        tracks.putAll(clip.tracks);
      }
      taken.addAll(clip.tracks.keySet());
    }
    return new Clip("", tracks);
  }

  double end() {
    return tracks.values().stream().mapToDouble(Track::end).max().orElse(0);
  }

  Optional<double[]> value(int node, String path, double seconds) {
    return Optional.ofNullable(tracks.get(new Target(node, path))).map(track -> track.at(seconds));
  }

  boolean morphs(int node) {
    return tracks.containsKey(new Target(node, "weights"));
  }

  /** Whether it drives the node's own transform. */
  boolean moves(int node) {
    return Stream.of("translation", "rotation", "scale")
        .anyMatch(path -> tracks.containsKey(new Target(node, path)));
  }
}
