package org.wizeye.kernel.shade;

import java.util.List;
import org.wizeye.api.operator.SceneFacts;
import org.wizeye.api.shading.Effect;
import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.Light;
import org.wizeye.api.shading.Material;
import org.wizeye.kernel.film.Outlook;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.trace.Hierarchy;

/**
 * A frame's scene with its operators prepared. It is shared by all threads, and nothing changes it.
 *
 * @param materials by surface
 * @param layers every layer of every operator, by the number that its stack knows it by
 * @param lamps by the number that each one's source has
 */
public record Stage(
    PlacedMeshes meshes,
    Hierarchy hierarchy,
    List<Named<Material>> materials,
    List<Named<Layer>> layers,
    List<Named<Light>> lamps,
    List<Named<Effect>> effects,
    Outlook outlook,
    SceneFacts scene) {
  /** A copy in which one thread can move the meshes and the camera through the shutter. */
  Stage forThread() {
    return new Stage(
        meshes.forThread(),
        hierarchy,
        materials,
        layers,
        lamps,
        effects,
        outlook.forThread(),
        scene);
  }
}
