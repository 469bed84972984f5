package org.wizeye.api.operator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;
import org.wizeye.api.particles.SceneParticles;
import org.wizeye.api.shading.LayerEntry;
import org.wizeye.api.shading.Spaces;

/**
 * The scene's objects, surfaces and camera. Safe to share between threads. Read its triples only.
 * Objects and surfaces count from 1, so that 0 can mean none.
 */
@ProviderType
public interface SceneFacts {
  /**
   * One object.
   *
   * @param rotation in degrees about X, then Y, then Z
   * @param least with {@code greatest}, the corners of its box in its own space, before
   *     displacement
   * @param surfaces the SurfId of each of its parts
   */
  record ObjectFacts(
      String name,
      Triple position,
      Triple rotation,
      Triple scale,
      Triple least,
      Triple greatest,
      int triangles,
      List<Integer> surfaces) {}

  /**
   * The pass's camera.
   *
   * @param fieldOfView from the picture's bottom to its top, in degrees; 0 if its rays are parallel
   * @param near with {@code far}, the range that its author gave it; they clip nothing
   */
  record CameraFacts(
      String name,
      Triple position,
      Triple direction,
      double fieldOfView,
      double near,
      double far) {}

  int objects();

  /** Fails if there is none such. */
  ObjectFacts object(int id);

  /** 0 if there is none. */
  int findObject(String name);

  /**
   * A parameter of the last of an object's ObjOPs that has one of this name, which may be a custom
   * one. Allocates nothing.
   */
  @Nullable Field objectParameter(int id, String name);

  /** Whether the ObjOPs of any object have a parameter of this name. */
  boolean isObjectParameter(String name);

  int surfaces();

  String surfaceName(int id);

  /** 0 if there is none. */
  int findSurface(String name);

  /**
   * The layers on the parameters of a surface's material and its properties, once those have
   * prepared.
   */
  List<LayerEntry> layers(int surface);

  CameraFacts camera();

  /** For use away from any point; there is no object. */
  Spaces spaces();

  /** Those of the policy's POPs, which run before any material, light or ROP prepares. */
  SceneParticles particles();
}
