package org.wizeye.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;

/**
 * An LrOP on a parameter: where it lies, and how its result joins what is beneath.
 *
 * @param opacity from 0 to 1
 */
public record AssignedLayer(Assignment layer, Blend blend, double opacity, Projection projection) {
  /** How a layer's result joins what lies beneath. */
  public enum Blend {
    /** The setting calls it Normal. */
    REPLACE,
    MULTIPLY,
    ADD,
    SUBTRACT,
    DIFFERENCE,
    SCREEN,
    OVERLAY,
    DARKEN,
    LIGHTEN,
    /** Shows nothing, and masks the next layer above. */
    ALPHA,
    /** Shows nothing, and shifts the coordinates of all the layers above. */
    DISPLACE;

    /** As the setting spells it. */
    public String word() {
      return this == REPLACE ? "Normal" : capitalised(this);
    }
  }

  /** What {@link #with} takes, declared as an operator's parameters are. */
  public static final List<Parameter> SETTINGS =
      List.of(
          choice(
              "Blend",
              "Normal",
              Stream.concat(Stream.of(Blend.values()).map(Blend::word), Stream.of("Replace")),
              "How the layer joins what lies beneath. Replace is another name for Normal."),
          Parameter.of("Opacity", ParameterKind.FLOAT, Value.of(1), "How much of the layer shows.")
              .withRange(0, 1),
          choice(
              "Projection",
              "UV",
              Stream.of(Projection.Kind.values()).map(Projection.Kind::word),
              "Where the layer's s and t come from."),
          Parameter.of(
                  "Channel",
                  ParameterKind.FLOAT,
                  Value.of(0),
                  "For UV: which of the mesh's texture coordinates to use.")
              .withRange(0, 255),
          choice(
              "Axis",
              "Y",
              Stream.of(Projection.Axis.values()).map(AssignedLayer::capitalised),
              "The normal of the plane, or the axis of the cylinder or sphere."),
          Parameter.of(
              "Position", ParameterKind.VECTOR, Value.of(0, 0, 0), "The texture's origin."),
          Parameter.of(
              "Rotation",
              ParameterKind.VECTOR,
              Value.of(0, 0, 0),
              "Turns the texture about X, then Y, then Z, in degrees."),
          Parameter.of(
              "Size",
              ParameterKind.VECTOR,
              Value.of(1, 1, 1),
              "The size of one unit of the texture along each of its axes."),
          choice(
              "Space",
              "Object",
              Stream.of(Projection.Anchor.values()).map(AssignedLayer::capitalised),
              "Whether the texture moves with the object, or stays in the world."));

  public AssignedLayer {
    if (!(opacity >= 0 && opacity <= 1)) {
      throw new WizEyeException("a layer's Opacity must be from 0 to 1, not " + opacity);
    }
  }

  /** Opaque, and laid on by s and t as they are. */
  public AssignedLayer(Assignment layer, Blend blend) {
    this(layer, blend, 1, Projection.NONE);
  }

  /** With the default of every setting. */
  public static AssignedLayer of(Assignment layer) {
    return new AssignedLayer(layer, Blend.REPLACE);
  }

  /** Changes one of the {@link #SETTINGS}, and fails if there is none such or the value misfits. */
  public AssignedLayer with(String setting, Value value) {
    new Parameters("a layer", SETTINGS).check(setting, value);
    Map<String, Value> all = settings();
    all.put(setting, value);
    return new AssignedLayer(
        layer,
        Blend.valueOf(constant(all, "Blend").replace("NORMAL", "REPLACE")),
        number(all, "Opacity"),
        new Projection(
            Projection.Kind.valueOf(constant(all, "Projection")),
            (int) number(all, "Channel"),
            Projection.Axis.valueOf(constant(all, "Axis")),
            read(all, "Position", Value.Vector.class),
            read(all, "Rotation", Value.Vector.class),
            read(all, "Size", Value.Vector.class),
            Projection.Anchor.valueOf(constant(all, "Space"))));
  }

  /** A new map of the value of each of the {@link #SETTINGS}, in their order. */
  public Map<String, Value> settings() {
    Map<String, Value> all = new LinkedHashMap<>();
    all.put("Blend", Value.of(blend.word()));
    all.put("Opacity", Value.of(opacity));
    all.put("Projection", Value.of(projection.kind().word()));
    all.put("Channel", Value.of(projection.channel()));
    all.put("Axis", Value.of(capitalised(projection.axis())));
    all.put("Position", projection.position());
    all.put("Rotation", projection.rotation());
    all.put("Size", projection.size());
    all.put("Space", Value.of(capitalised(projection.anchor())));
    return all;
  }

  public AssignedLayer withLayer(Assignment other) {
    return new AssignedLayer(other, blend, opacity, projection);
  }

  private static <V extends Value> V read(Map<String, Value> all, String name, Class<V> type) {
    return type.cast(Objects.requireNonNull(all.get(name)));
  }

  private static double number(Map<String, Value> all, String name) {
    return read(all, name, Value.Scalar.class).value();
  }

  private static String constant(Map<String, Value> all, String name) {
    return read(all, name, Value.Text.class).value().toUpperCase(Locale.ROOT);
  }

  static String capitalised(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }

  private static Parameter choice(String name, String first, Stream<String> words, String help) {
    return new Parameter(
        name, ParameterKind.CHOICE, Value.of(first), words.toList(), 0, 0, help, List.of());
  }
}
