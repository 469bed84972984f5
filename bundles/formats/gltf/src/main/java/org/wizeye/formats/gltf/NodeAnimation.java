package org.wizeye.formats.gltf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.joml.Matrix4dc;
import org.wizeye.scene.Animation;
import org.wizeye.scene.Pose;

/**
 * Plays a clip on a model.
 *
 * @param all the file's clips
 */
record NodeAnimation(
    Clip playing, List<Clip> all, Hierarchy hierarchy, List<Actor> actors, Fixtures fixtures)
    implements Animation {
  @Override
  public double end() {
    return playing.end();
  }

  @Override
  public Pose at(double seconds) {
    Map<Integer, Matrix4dc> moved = hierarchy.moved(playing, seconds);
    IntFunction<Matrix4dc> toWorld = node -> moved.getOrDefault(node, hierarchy.atRest(node));
    return new Pose(
        actors.stream()
            .map(actor -> actor.pose(playing, seconds, moved.keySet(), toWorld))
            .toList(),
        fixtures.cameraPlaces(toWorld),
        fixtures.lampPlaces(toWorld));
  }

  @Override
  public List<String> clips() {
    return all.stream().map(Clip::name).toList();
  }

  @Override
  public Optional<Animation> clip(String name) {
    return all.stream()
        .filter(clip -> clip.name().equals(name))
        .findFirst()
        .map(clip -> new NodeAnimation(clip, all, hierarchy, actors, fixtures));
  }
}
