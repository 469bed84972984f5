package org.wizeye.formats.gltf;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Camera;
import org.wizeye.scene.Lamp;
import org.wizeye.scene.importing.UniqueNames;

/** Gathers the cameras and lamps that nodes carry, each under its node's name. */
final class Fixtures {
  private static final String LIGHTS = "KHR_lights_punctual";

  private final Document document;
  private final List<Camera> cameras = new ArrayList<>();
  private final List<Lamp> lamps = new ArrayList<>();
  private final UniqueNames cameraNames = new UniqueNames();
  private final UniqueNames lampNames = new UniqueNames();

  Fixtures(Document document) {
    this.document = document;
  }

  void add(Json node, Matrix4dc toWorld) {
    if (node.get("camera").isPresent()) {
      Json camera = document.follow(node.get("camera"), "cameras");
      String name = cameraNames.claim(node.name(camera.name("Camera")));
      Camera.Projection projection = projection(camera);
      Json lens = camera.get(camera.get("type").text());
      cameras.add(
          new Camera(
              name,
              toWorld,
              projection,
              lens.get("znear").number(0),
              lens.get("zfar").number(Double.POSITIVE_INFINITY)));
    }
    Json reference = node.extension(LIGHTS).get("light");
    if (reference.isPresent()) {
      Json light = reference.in(document.root().extension(LIGHTS).get("lights"));
      Assignment operator = light(light);
      // A node scaled to zero has no direction, and is how files hide things.
      if (toWorld.transformDirection(new Vector3d(0, 0, -1)).length() > 0) {
        lamps.add(new Lamp(lampNames.claim(node.name(light.name("Light"))), toWorld, operator));
      }
    }
  }

  List<Camera> cameras() {
    return cameras;
  }

  List<Lamp> lamps() {
    return lamps;
  }

  private static Camera.Projection projection(Json camera) {
    String type = camera.get("type").text();
    Json lens = camera.get(type);
    return switch (type) {
      case "perspective" -> {
        double angle = lens.get("yfov").number();
        if (angle <= 0 || angle >= Math.PI) {
          throw lens.get("yfov").expected("an angle between 0 and pi");
        }
        yield new Camera.Perspective(angle, aspect(lens.get("aspectRatio").number(0)));
      }
      case "orthographic" -> {
        double height = Math.abs(lens.get("ymag").number());
        if (height == 0) {
          throw lens.get("ymag").expected("a size other than 0");
        }
        yield new Camera.Orthographic(height, aspect(Math.abs(lens.get("xmag").number()) / height));
      }
      default -> throw camera.get("type").expected("perspective or orthographic");
    };
  }

  private static OptionalDouble aspect(double ratio) {
    return ratio > 0 ? OptionalDouble.of(ratio) : OptionalDouble.empty();
  }

  private static Assignment light(Json light) {
    String operator =
        switch (light.get("type").text()) {
          case "directional" -> "Distant";
          case "point" -> "Point";
          case "spot" -> "Spot";
          default -> throw light.get("type").expected("directional, point or spot");
        };
    double[] colour = light.get("color").numbers(1, 1, 1);
    Assignment lamp =
        Assignment.of(operator)
            .with(
                "Color",
                Value.of(Math.max(0, colour[0]), Math.max(0, colour[1]), Math.max(0, colour[2])))
            .with("Intensity", Value.of(Math.max(0, light.get("intensity").number(1))));
    // A light sits at its node's origin, and shines down the node's Z axis.
    if (!operator.equals("Distant")) {
      lamp =
          lamp.with("Position", Value.of(0, 0, 0))
              .with("Range", Value.of(Math.max(0, light.get("range").number(0))));
    }
    if (!operator.equals("Point")) {
      lamp = lamp.with("Direction", Value.of(0, 0, -1));
    }
    if (operator.equals("Spot")) {
      Json cone = light.get("spot");
      double outer = Math.toDegrees(cone.get("outerConeAngle").number(Math.PI / 4));
      double inner = Math.toDegrees(cone.get("innerConeAngle").number(0));
      outer = Math.clamp(outer, 0, 90);
      lamp =
          lamp.with("InnerAngle", Value.of(Math.clamp(inner, 0, outer)))
              .with("OuterAngle", Value.of(outer));
    }
    return lamp;
  }
}
