package org.wizeye.kernel.checkpoint;

import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.scene.Animation;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Mesh;

/**
 * A digest of the scene's immutable values that is the same in every process. It goes through
 * records by their components, so that none can be forgotten.
 */
public final class Digest {
  private static final int KEPT_BYTES = 16;

  private final MessageDigest sum;
  private final ByteBuffer block = ByteBuffer.allocate(1 << 14);

  /** Each mesh's number, so that an instance costs no more than that. */
  private final IdentityHashMap<Mesh, Integer> meshes = new IdentityHashMap<>();

  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  private Digest() {
    try {
      sum = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** In hexadecimal digits. */
  public static String of(@Nullable Object... values) {
    Digest digest = new Digest();
    digest.add(Arrays.asList(values));
    digest.sum.update(digest.block.flip());
    return HexFormat.of().formatHex(digest.sum.digest(), 0, KEPT_BYTES);
  }

  /** A record's components by name, in their order. */
  public static Map<String, @Nullable Object> parts(Record value) {
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      parts.put(component.getName(), part(value, component));
    }
    return parts;
  }

  private static @Nullable Object part(Record value, RecordComponent component) {
    try {
      return component.getAccessor().invoke(value);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("cannot read " + component, failure);
    }
  }

  private ByteBuffer room() {
    if (block.remaining() < Long.BYTES) {
      sum.update(block.flip());
      block.clear();
    }
    return block;
  }

  private void add(@Nullable Object value) {
    switch (value) {
      case null -> room().putInt(-1);
      case Animation _ -> {} // It shows in its poses.
      case Number number -> room().putDouble(number.doubleValue());
      case float[] numbers -> {
        room().putInt(numbers.length);
        for (float number : numbers) {
          room().putFloat(number);
        }
      }
      case int[] numbers -> {
        room().putInt(numbers.length);
        for (int number : numbers) {
          room().putInt(number);
        }
      }
      case double[] numbers -> {
        room().putInt(numbers.length);
        for (double number : numbers) {
          room().putDouble(number);
        }
      }
      case ByteBuffer bytes -> {
        room().putInt(bytes.remaining());
        sum.update(bytes.duplicate());
      }
      case Triple triple -> add(new double[] {triple.x, triple.y, triple.z});
      case Matrix4dc matrix -> add(matrix.get(new double[16]));
      case Mesh mesh -> addMesh(mesh);
      case Optional<?> maybe -> add(maybe.orElse(null));
      case Set<?> set -> add(set.stream().map(Digest::of).sorted().toList());
      case List<?> list -> {
        room().putInt(list.size());
        list.forEach(this::add);
      }
      case Map<?, ?> map ->
          add(
              map.entrySet().stream()
                  .sorted(Comparator.comparing(entry -> String.valueOf(entry.getKey())))
                  .map(entry -> Arrays.<Object>asList(entry.getKey(), entry.getValue()))
                  .toList());
      case Record record -> addRecord(record);
      default -> add(value.toString().chars().toArray());
    }
  }

  private void addRecord(Record value) {
    add(value.getClass().getSimpleName());
    for (RecordComponent component :
        components.computeIfAbsent(value.getClass(), Class::getRecordComponents)) {
      add(part(value, component));
    }
    if (value instanceof Assignment assignment) {
      add(List.copyOf(assignment.custom().keySet())); // The one map whose order operators see.
    }
  }

  private void addMesh(Mesh mesh) {
    Integer number = meshes.putIfAbsent(mesh, meshes.size());
    add(number);
    if (number == null) {
      add(
          Arrays.<@Nullable Object>asList(
              mesh.positions(),
              mesh.indices(),
              mesh.normals(),
              mesh.tangents(),
              mesh.colours(),
              mesh.textureCoordinates()));
    }
  }
}
