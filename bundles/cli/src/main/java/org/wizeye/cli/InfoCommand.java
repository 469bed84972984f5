package org.wizeye.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;
import org.wizeye.api.operator.Value;
import org.wizeye.operators.Lease;
import org.wizeye.project.Choice;
import org.wizeye.project.Project;
import org.wizeye.scene.Bounds;
import org.wizeye.scene.Camera;
import org.wizeye.scene.Lamp;
import org.wizeye.scene.Model;
import org.wizeye.scene.Surface;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wizeye info}. */
@Command(name = "info", description = "Says what a model or a project holds.")
final class InfoCommand implements Runnable {
  private final Services services;

  @Parameters(paramLabel = "SCENE")
  Path scene = Path.of("");

  @Option(names = "--json", description = "Prints JSON.")
  boolean asJson;

  InfoCommand(Services services) {
    this.services = services;
  }

  @Override
  public void run() {
    Scene read;
    try (Lease lease = services.catalogue().lease()) {
      read = Scene.read(scene, Choice.NONE, services, lease);
    }
    Model model = read.model();
    Map<String, List<String>> lists = new LinkedHashMap<>();
    lists.put("surfaces", model.surfaces().stream().map(Surface::name).toList());
    lists.put("cameras", model.cameras().stream().map(Camera::name).toList());
    lists.put("lights", model.lamps().stream().map(Lamp::name).toList());
    if (Project.isProject(scene)) {
      lists.put("policies", List.copyOf(read.shot().policies().keySet()));
      lists.put("passes", read.shot().order());
    }
    lists.put("warnings", read.warnings());
    services.terminal().print(asJson ? json(model, lists) : Terminal.tame(text(model, lists)));
  }

  private static String json(Model model, Map<String, List<String>> lists) {
    Bounds bounds = model.bounds();
    return Json.object(json -> {
      json.writeNumberField("triangles", model.triangles());
      json.writeNumberField("objects", model.objects().size());
      json.writeArrayFieldStart("bounds");
      for (Vector3dc corner : List.of(bounds.least(), bounds.greatest())) {
        json.writeArray(new double[] {corner.x(), corner.y(), corner.z()}, 0, 3);
      }
      json.writeEndArray();
      for (Map.Entry<String, List<String>> list : lists.entrySet()) {
        Json.strings(json, list.getKey(), list.getValue());
      }
    });
  }

  private static String text(Model model, Map<String, List<String>> lists) {
    Bounds bounds = model.bounds();
    StringBuilder text = new StringBuilder();
    text.append(row("triangles", Long.toString(model.triangles())));
    text.append(row("objects", Integer.toString(model.objects().size())));
    text.append(row("bounds", corner(bounds.least()) + " to " + corner(bounds.greatest())));
    lists.forEach((name, items) ->
        text.append(
            row(name, items.isEmpty() ? "none" : String.join("\n" + " ".repeat(11), items))));
    return text.toString();
  }

  private static String corner(Vector3dc point) {
    return ValueText.format(Value.of(point.x(), point.y(), point.z()));
  }

  private static String row(String name, String value) {
    return String.format("%-10s %s\n", name, value);
  }
}
