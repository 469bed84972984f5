package org.wizeye.kernel.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4dc;
import org.wizeye.scene.Lamp;
import org.wizeye.scene.Model;
import org.wizeye.scene.Policy;
import org.wizeye.scene.Pose;

/** Puts a frame's objects, cameras and lamps in their places: animation, then ObjOPs, then POPs. */
final class StagePoses {
  private final FrameOperators operators;
  private final Policy policy;
  private final double frame;
  private final StageObjects objects;
  private final StageParticles particles;

  /** At the frame itself. */
  private final Pose pose;

  /** Each kind of operator sees the scene as the step before it left it. */
  StagePoses(FrameOperators operators, Policy policy, double frame) {
    this.operators = operators;
    this.policy = policy;
    this.frame = frame;
    Pose animated = show(animated(0));
    objects = new StageObjects(operators, policy, frame);
    Pose operated = show(objects.apply(animated, 0));
    particles = new StageParticles(operators, policy, frame);
    pose = show(particles.addTo(operated, 0));
  }

  private Pose show(Pose shown) {
    operators.scene().show(shown.objects());
    operators.outlook().place(shown.cameras());
    return shown;
  }

  /** A lamp that the animation does not move is where the policy has it. */
  @SuppressWarnings("ReferenceEquality") // What never moves has the model's very transform.
  private Pose animated(double offset) {
    Model model = operators.assets().model();
    Pose moved =
        operators
            .supervisor()
            .excuse(() -> model.pose((frame + offset) / operators.outlook().pass().frameRate));
    Map<String, Matrix4dc> lamps = assignedPlaces();
    Set<String> seen = new HashSet<>();
    for (Lamp lamp : model.lamps()) {
      Matrix4dc place = moved.lamps().getOrDefault(lamp.name(), lamp.toWorld());
      if (seen.add(lamp.name()) && (place != lamp.toWorld() || !lamps.containsKey(lamp.name()))) {
        lamps.put(lamp.name(), place);
      }
    }
    return new Pose(moved.objects(), moved.cameras(), lamps);
  }

  private Map<String, Matrix4dc> assignedPlaces() {
    Map<String, Matrix4dc> places = new HashMap<>();
    policy.lamps().forEach(lamp -> places.putIfAbsent(lamp.name(), lamp.toWorld()));
    return places;
  }

  Pose pose() {
    return pose;
  }

  /** The policy's lamps, each in its place. */
  List<Lamp> lamps() {
    Map<String, Matrix4dc> assigned = assignedPlaces();
    return policy.lamps().stream()
        .map(lamp -> {
          Matrix4dc place = pose.lamps().getOrDefault(lamp.name(), lamp.toWorld());
          return place.equals(assigned.get(lamp.name()))
              ? lamp
              : new Lamp(lamp.name(), place, lamp.light());
        })
        .toList();
  }
}
