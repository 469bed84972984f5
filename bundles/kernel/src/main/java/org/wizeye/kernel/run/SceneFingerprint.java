package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wizeye.kernel.Job;
import org.wizeye.kernel.checkpoint.CheckpointFile;
import org.wizeye.kernel.checkpoint.Digest;
import org.wizeye.kernel.film.OpticSettings;
import org.wizeye.kernel.film.PassSettings;
import org.wizeye.operators.Lease;
import org.wizeye.operators.OperatorVersion;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Model;
import org.wizeye.scene.Pass;
import org.wizeye.scene.Pose;
import org.wizeye.scene.SceneObject;

/** All that one render's picture depends on. Nothing is computed until a checkpoint needs it. */
final class SceneFingerprint {
  private static final String OPERATOR = "the operator ";
  private static final String SITE = "the site's defaults for ";
  private static final String TEXTURE = "the texture ";

  /** What comes of the other facts, and so is named only if none of those has changed. */
  private static final String SETTINGS = "the pass's settings";

  private static final int MOST_NAMED = 6;

  /** The steps in which a whole animation is looked at. */
  private static final int SPANS = 16;

  private final FrameOperators operators;
  private final Job job;
  private final Pass pass;
  private final double frame;
  private final double frameRate;
  private final List<Object> settings;
  private final OpticSettings optics;
  private @Nullable Map<String, String> values;

  SceneFingerprint(FrameRun run, Pass pass, double frame, PassSettings settings) {
    operators = run.operators;
    job = run.job;
    this.pass = pass;
    this.frame = frame;
    frameRate = settings.frameRate;
    optics = operators.outlook().optics();
    this.settings =
        List.of(
            settings.width(),
            settings.height(),
            settings.method,
            settings.samples,
            settings.noise,
            settings.depth,
            settings.seed,
            settings.adaptation,
            frameRate,
            operators.outlook().lens().facts());
  }

  /** By the words for each thing: its version or digest. */
  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>(values());
    Stream.concat(
            operators.used().stream()
                .flatMap(used -> Stream.of(OPERATOR + used.name(), SITE + used.name())),
            operators.assets().checkpoints.inputs.names().stream().map(name -> TEXTURE + name))
        .forEach(key -> facts.put(CheckpointFile.shortened(key), current(key)));
    return facts;
  }

  /**
   * Says what differs from a checkpoint's facts. Its operators and textures are looked up, since a
   * job that skips passes does not come across them all.
   */
  Optional<String> changesSince(Map<String, String> stored) {
    List<String> changed =
        Stream.concat(values().keySet().stream(), stored.keySet().stream())
            .distinct()
            .filter(key -> !current(key).equals(stored.get(key)))
            .map(key ->
                key.startsWith(OPERATOR)
                    ? key + " (was " + stored.get(key) + ", is " + current(key) + ")"
                    : key)
            .collect(Collectors.toCollection(ArrayList::new));
    if (changed.size() > 1) {
      changed.remove(SETTINGS);
    }
    String more =
        changed.size() > MOST_NAMED ? " and " + (changed.size() - MOST_NAMED) + " more" : "";
    return changed.isEmpty()
        ? Optional.empty()
        : Optional.of(changed.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")) + more);
  }

  private String current(String key) {
    Lease lease = operators.lease();
    if (key.startsWith(OPERATOR)) {
      return Stream.concat(lease.operators().stream(), lease.otherUpdates().stream())
          .filter(one -> key.equals(OPERATOR + one.name()))
          .map(OperatorVersion::version)
          .findFirst()
          .orElse("gone");
    }
    if (key.startsWith(SITE)) {
      return Digest.of(lease.siteDefaults(key.substring(SITE.length())));
    }
    return key.startsWith(TEXTURE)
        ? operators.assets().checkpoints.inputs.digest(key.substring(TEXTURE.length()))
        : values().getOrDefault(key, "");
  }

  private synchronized Map<String, String> values() {
    if (values == null) {
      Map<String, String> facts = new LinkedHashMap<>();
      BiConsumer<String, @Nullable Object> note =
          (key, value) -> facts.put(CheckpointFile.shortened(key), Digest.of(value));
      facts.put("the frame", Double.toString(frame));
      note.accept("the model", model());
      Digest.parts(pass.policy())
          .forEach((part, value) -> note.accept("the policy's " + part, value));
      Assignment operator = pass.operator();
      operator.values().forEach((name, value) -> note.accept("the pass's " + name, value));
      note.accept(
          "the PassOP or its keys",
          List.of(
              operator.operator(),
              operator.envelopes(),
              operator.layers(),
              List.copyOf(operator.custom().keySet())));
      new TreeMap<>(job.defaults())
          .forEach((owner, given) ->
              new TreeMap<>(given)
                  .forEach((name, value) -> note.accept("the value " + owner + "." + name, value)));
      note.accept("the extensions", new TreeMap<>(job.shot().extensions()));
      note.accept(
          "the project's other policies",
          job.shot().policies().values().stream()
              .filter(other -> job.shot().policies().size() > 1 && !other.equals(pass.policy()))
              .toList());
      note.accept("the updates of types and libraries", operators.lease().otherUpdates());
      note.accept(SETTINGS, settings);
      values = facts;
    }
    return values;
  }

  /** Its animation shows in poses: within the shutter, and from its start to its end. */
  private List<Object> model() {
    Model model = operators.assets().model();
    List<String> poses =
        operators.assets().shapes().animation(optics.clip).stream()
            .flatMap(animation -> seconds(animation.end()).mapToObj(animation::at))
            .map(pose -> Digest.of(moved(pose, model), pose.cameras(), pose.lamps()))
            .toList();
    return List.of(
        model.objects(),
        model.surfaces(),
        model.cameras(),
        model.lamps(),
        model.embeddedImages(),
        poses);
  }

  private DoubleStream seconds(double end) {
    double rounds = optics.loop && end > 0 ? Math.floor(frame / frameRate / end) : 0;
    return DoubleStream.concat(
        Stream.concat(Stream.of(0.0), optics.moments().stream())
            .mapToDouble(offset -> (frame + offset) / frameRate - rounds * end),
        IntStream.rangeClosed(0, SPANS).mapToDouble(span -> end * span / SPANS));
  }

  private static List<SceneObject> moved(Pose pose, Model model) {
    return IntStream.range(0, pose.objects().size())
        .filter(index -> !pose.objects().get(index).equals(model.objects().get(index)))
        .mapToObj(pose.objects()::get)
        .toList();
  }
}
