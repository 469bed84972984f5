package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.joml.Matrix4dc;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.render.ObjectContext;
import org.wizeye.api.render.ObjectOperator;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Policy;
import org.wizeye.scene.Pose;

/** Runs the ObjOPs for one moment. Each list runs once, when its result is first needed. */
final class ObjectMoment {
  private final FrameOperators operators;
  private final Policy policy;
  private final double frame;

  /** The objects in their order, then the cameras, then the lamps. */
  private final List<ObjectState> states = new ArrayList<>();

  private final Map<String, ObjectState> byName = new HashMap<>();
  private final Set<ObjectState> settled = new HashSet<>();

  /** Those whose ObjOPs are running, each asked about by the one before. */
  private final List<ObjectState> running = new ArrayList<>();

  ObjectMoment(FrameOperators operators, Policy policy, Pose pose, double frame) {
    this.operators = operators;
    this.policy = policy;
    this.frame = frame;
    pose.objects()
        .forEach(object -> add(ObjectContext.Kind.OBJECT, object.name(), object.toWorld()));
    new TreeMap<>(pose.cameras())
        .forEach((name, toWorld) -> add(ObjectContext.Kind.CAMERA, name, toWorld));
    Map<String, Matrix4dc> lamps = new TreeMap<>(pose.lamps());
    policy.lamps().forEach(lamp -> lamps.putIfAbsent(lamp.name(), lamp.toWorld()));
    lamps.forEach((name, toWorld) -> add(ObjectContext.Kind.LIGHT, name, toWorld));
  }

  private void add(ObjectContext.Kind kind, String name, Matrix4dc toWorld) {
    states.add(new ObjectState(kind, name, toWorld));
    byName.putIfAbsent(name, states.getLast());
  }

  /** The objects in the pose's order, then the cameras and lamps. */
  List<ObjectState> run() {
    states.forEach(this::settle);
    return states;
  }

  private void settle(ObjectState state) {
    List<Assignment> list = policy.objects().get(state.name);
    if (list == null || !settled.add(state)) {
      return;
    }
    running.add(state);
    List<BoundFields> fields = new ArrayList<>();
    for (Assignment assignment : list) {
      operators.prepare(
          assignment,
          ObjectOperator.class,
          frame,
          state.title(),
          (operator, binding) -> {
            operator.process(new ObjectSetup(binding, state, this::transformOf));
            fields.add(binding.fields());
            return operator;
          });
    }
    running.removeLast();
    if (state.kind == ObjectContext.Kind.OBJECT) {
      operators.scene().parameters.put(state.name, fields);
    }
    // A camera or lamp that shares its name with an object gets that one's ObjOPs too.
    if (state.kind != ObjectContext.Kind.OBJECT
        && state.hasOptions()
        && state.equals(byName.get(state.name))) {
      operators
          .assets()
          .warnOnce(
              "only objects have visibility and subdivision, so the "
                  + state.title()
                  + " stays as it is");
    }
  }

  private Matrix4dc transformOf(String name) {
    ObjectState state = byName.get(name);
    if (state == null) {
      throw new WizEyeException(
          "there is no object, camera or light "
              + name
              + Spelling.advice(name, new TreeSet<>(byName.keySet())));
    }
    if (running.contains(state)) {
      String circle =
          running.stream()
              .skip(running.indexOf(state))
              .map(one -> one.name)
              .collect(Collectors.joining(", "));
      throw new WizEyeException("these follow each other in a circle: " + circle + ", " + name);
    }
    settle(state);
    return state.toWorld;
  }
}
