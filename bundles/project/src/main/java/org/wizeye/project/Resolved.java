package org.wizeye.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Value;
import org.wizeye.operators.Lease;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Extension;
import org.wizeye.scene.Model;
import org.wizeye.scene.Policy;
import org.wizeye.scene.Shot;

/**
 * A project with its models read and its operators found. A mistake in a pass or policy that the
 * frame does not need is only a warning, and leaves that one out.
 */
public final class Resolved {
  /** One use of an operator, and where in the file its values go. */
  public record Subject(Assignment assignment, List<String> address) {}

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Project project;
  private final AssignmentReader assignments;
  private final Model model;
  private final PolicyReader policies;
  private final String policy;
  private final Shot shot;

  public Resolved(Project project, Lease lease, Function<Path, Model> importer, Choice choice) {
    Node root =
        project.root.allow(
            "format",
            "models",
            "cameras",
            "lights",
            "policies",
            "passes",
            "mainPass",
            "extensions");
    this.project = project;
    assignments =
        new AssignmentReader(lease, warnings::add, new LinkedHashSet<>(PassReader.names(root)));
    model = SceneReader.read(root, importer, assignments);
    policies = new PolicyReader(root.get("policies"), model, assignments, warnings::add);
    PassReader passes = new PassReader(root, policies, assignments, choice);
    List<String> order = passes.order();
    policy = passes.policyOf(passes.main);
    Map<String, Extension> extensions = new HashMap<>();
    root.get("extensions")
        .members()
        .forEach((name, node) -> extensions.put(name, ExtensionReader.read(node)));
    shot =
        new Shot(
            usable(passes.names, passes::read, warnings),
            order,
            passes.main,
            usable(policies.names(), name -> policies.read(name, root), warnings),
            extensions,
            passes.frame(0),
            passes.frame(1));
  }

  private static <T> Map<String, T> usable(
      List<String> names, Function<String, T> reader, Set<String> warnings) {
    Map<String, T> read = new LinkedHashMap<>();
    for (String name : names) {
      try {
        read.put(name, reader.apply(name));
      } catch (WizEyeException mistake) {
        warnings.add(String.valueOf(mistake.getMessage()));
      }
    }
    return read;
  }

  public Model model() {
    return model;
  }

  public Shot shot() {
    return shot;
  }

  /** About the project; the model has its own. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * Finds {@code light:NAME}, {@code surface:NAME}, {@code effect:NAME} or {@code particles:NAME}
   * in the main pass's policy, or {@code pass:NAME}.
   */
  public Subject subject(String text) {
    String[] parts = text.split(":", 2);
    Policy own = shot.mainPass().policy();
    Map<String, Subject> found = new LinkedHashMap<>();
    switch (parts.length == 2 ? parts[0] : "") {
      case "light" ->
          own.lamps()
              .forEach(lamp ->
                  found.put(
                      lamp.name(),
                      new Subject(
                          lamp.light(), List.of("policies", policy, "lights", lamp.name()))));
      case "surface" ->
          IntStream.range(0, own.materials().size())
              .forEach(index -> {
                String name = model.surfaces().get(index).name();
                found.put(
                    name,
                    new Subject(
                        own.materials().get(index), List.of("policies", policy, "surfaces", name)));
              });
      case "effect" -> list("effects", own.effects(), found);
      case "particles" -> list("particles", own.particles(), found);
      case "pass" ->
          shot.passes()
              .forEach((name, pass) ->
                  found.put(name, new Subject(pass.operator(), List.of("passes", name))));
      default ->
          throw new WizEyeException(
              "expected light:, surface:, effect:, particles: or pass: and then a name, not "
                  + text);
    }
    Subject subject = found.get(parts[1]);
    if (subject == null) {
      throw new WizEyeException(
          "there is no " + parts[0] + " " + parts[1] + Spelling.advice(parts[1], found.keySet()));
    }
    return subject;
  }

  /**
   * The project with some of a subject's values changed. A path is made relative to it. Needs the
   * lease to be open still.
   */
  public Project with(Subject subject, Map<String, Value> values) {
    Parameters parameters = assignments.parameters(subject.assignment());
    Project changed = project;
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      Value value = entry.getValue();
      if (parameters.named(entry.getKey()).kind() == ParameterKind.PATH
          && value instanceof Value.Text(String path)
          && !path.isEmpty()
          && !path.startsWith(Shot.OUTPUT_OF)) {
        value = Value.of(Project.relative(project.file(), Path.of(path)));
      }
      changed =
          changed.with(
              Stream.concat(subject.address().stream(), Stream.of("values", entry.getKey()))
                  .toList(),
              value);
    }
    return changed;
  }

  private void list(String field, List<Assignment> uses, Map<String, Subject> found) {
    for (int index = 0; index < uses.size(); index++) {
      Assignment use = uses.get(index);
      found.putIfAbsent(
          use.label().isEmpty() ? use.operator() : use.label(),
          new Subject(
              use,
              List.of("policies", policies.owner(policy, field), field, String.valueOf(index))));
    }
  }
}
