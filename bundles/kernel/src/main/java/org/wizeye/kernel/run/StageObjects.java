package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.PlacedException;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.Policy;
import org.wizeye.scene.Pose;
import org.wizeye.scene.SceneObject;

/** Runs a policy's ObjOPs for one frame. */
final class StageObjects {
  private final FrameOperators operators;
  private final Policy policy;
  private final double frame;

  /** The states at the frame's own number, whose options hold for all of the shutter. */
  private @Nullable List<ObjectState> options;

  StageObjects(FrameOperators operators, Policy policy, double frame) {
    this.operators = operators;
    this.policy = policy;
    this.frame = frame;
    operators.assets().subdivisions.startFrame(frame);
    operators.scene().parameters.clear();
  }

  /**
   * Keeps the objects' order, and the identity of what it leaves as it was. The offset is in
   * frames, within the shutter.
   */
  Pose apply(Pose pose, double offset) {
    if (policy.objects().isEmpty()) {
      return pose;
    }
    List<ObjectState> states = new ObjectMoment(operators, policy, pose, frame + offset).run();
    if (options == null) {
      options = offset == 0 ? states : new ObjectMoment(operators, policy, pose, frame).run();
    }
    List<SceneObject> objects = new ArrayList<>(pose.objects());
    Map<String, Matrix4dc> cameras = new HashMap<>(pose.cameras());
    Map<String, Matrix4dc> lamps = new HashMap<>(pose.lamps());
    for (int index = 0; index < states.size(); index++) {
      ObjectState state = states.get(index);
      if (policy.objects().containsKey(state.name)) {
        switch (state.kind) {
          case OBJECT ->
              objects.set(index, changed(objects.get(index), state.toWorld, options.get(index)));
          case CAMERA -> cameras.put(state.name, state.toWorld);
          case LIGHT -> lamps.put(state.name, state.toWorld);
        }
      }
    }
    return new Pose(objects, cameras, lamps);
  }

  private SceneObject changed(SceneObject object, Matrix4dc toWorld, ObjectState wanted) {
    SceneObject finer;
    try {
      finer =
          operators
              .supervisor()
              .excuse(() -> operators.assets().subdivisions.apply(object, wanted.scheme));
    } catch (WizEyeException failure) {
      throw new PlacedException(wanted.title() + ": " + failure.getMessage(), failure);
    }
    SceneObject placed = finer.withTransform(toWorld).withVisibility(wanted.visibility());
    SceneObject result = wanted.hidden() ? placed.hidden() : placed;
    return result.equals(object) ? object : result;
  }
}
