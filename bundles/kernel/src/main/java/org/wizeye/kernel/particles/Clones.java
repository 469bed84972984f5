package org.wizeye.kernel.particles;

import static org.wizeye.api.particles.ParticleArray.OBJECT;
import static org.wizeye.api.particles.ParticleArray.POSITION;
import static org.wizeye.api.particles.ParticleArray.ROTATION;
import static org.wizeye.api.particles.ParticleArray.SIZE;
import static org.wizeye.api.particles.ParticleArray.SPIN;
import static org.wizeye.api.particles.ParticleArray.VELOCITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.particles.ParticleArray;
import org.wizeye.scene.SceneObject;

/** The objects that show one array's particles. They share their meshes, and so are instances. */
final class Clones {
  private static final int[] PLACING = {POSITION, ROTATION, SIZE, VELOCITY, SPIN};

  private final ParticleArray array;
  private final String name;

  /** The particle behind each object. */
  final int[] particles;

  /** How many were left out because their values are not finite. */
  final int broken;

  /** The ObjIds that are cloned; 0 stands for the ball. */
  private final int[] cloned;

  /** What the objects were last made from, without an offset. */
  private Map<Integer, SceneObject> lastOriginals = Map.of();

  private List<SceneObject> last = List.of();

  Clones(ParticleArray array, String name) {
    this.array = array;
    this.name = name;
    Triple value = new Triple();
    int[] wanted =
        IntStream.range(0, array.count())
            .filter(one -> array.get(one, SIZE) != 0 && (array.surface() != 0 || object(one) != 0))
            .toArray();
    particles = IntStream.of(wanted).filter(one -> finite(one, value)).toArray();
    broken = wanted.length - particles.length;
    cloned = IntStream.of(particles).map(this::object).distinct().toArray();
  }

  private int object(int particle) {
    return array.kind() == ParticleArray.Kind.OBJECT ? (int) array.get(particle, OBJECT) : 0;
  }

  private boolean finite(int particle, Triple value) {
    for (int parameter : PLACING) {
      if (!(parameter == SIZE
              ? value.set(array.get(particle, SIZE))
              : array.get(particle, parameter, value))
          .isFinite()) {
        return false;
      }
    }
    return true;
  }

  /** Whether another array would give the same objects. */
  boolean shows(ParticleArray other, String otherName) {
    return name.equals(otherName)
        && array.kind() == other.kind()
        && array.surface() == other.surface()
        && IntStream.of(PLACING).allMatch(parameter -> array.agrees(other, parameter))
        && (array.kind() != ParticleArray.Kind.OBJECT || array.agrees(other, OBJECT));
  }

  /** The objects some seconds after the frame. Those that stand still keep their identity. */
  List<SceneObject> at(List<SceneObject> scene, double seconds) {
    Map<Integer, SceneObject> originals = new HashMap<>();
    for (int object : cloned) {
      originals.put(object, original(scene, object));
    }
    if (seconds != 0 && (array.written(VELOCITY) || array.written(SPIN))) {
      return place(originals, seconds);
    }
    if (!originals.equals(lastOriginals)) {
      last = place(originals, 0);
      lastOriginals = originals;
    }
    return last;
  }

  /** It keeps its own turn and scale, and gives up its position. */
  private SceneObject original(List<SceneObject> scene, int object) {
    if (array.surface() != 0) {
      return new SceneObject(
          name, new Matrix4d(), List.of(new SceneObject.Part(Ball.MESH, array.surface() - 1)));
    }
    if (object < 1 || object > scene.size()) {
      throw new WizEyeException(
          name
              + " clones the object "
              + object
              + ", but the scene has "
              + scene.size()
              + ", from 1");
    }
    SceneObject original = scene.get(object - 1).shown();
    return original.withTransform(new Matrix4d(original.toWorld()).setTranslation(0, 0, 0));
  }

  private List<SceneObject> place(Map<Integer, SceneObject> originals, double seconds) {
    List<SceneObject> objects = new ArrayList<>(particles.length);
    Triple position = new Triple();
    Triple turn = new Triple();
    Triple rate = new Triple();
    for (int particle : particles) {
      SceneObject original = Objects.requireNonNull(originals.get(object(particle)));
      array
          .get(particle, POSITION, position)
          .addScaled(array.get(particle, VELOCITY, rate), seconds);
      array
          .get(particle, ROTATION, turn)
          .addScaled(array.get(particle, SPIN, rate), seconds)
          .scale(Math.PI / 180);
      objects.add(
          original.withTransform(
              new Matrix4d()
                  .translation(position.x, position.y, position.z)
                  .rotateZYX(turn.z, turn.y, turn.x)
                  .scale(array.get(particle, SIZE))
                  .mulAffine(original.toWorld())));
    }
    return objects;
  }

  /** Whether its objects have yet to be made. */
  boolean fresh() {
    return last.size() < particles.length;
  }
}
