package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.PlacedException;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.Material;
import org.wizeye.kernel.Supervisor;
import org.wizeye.kernel.film.Outlook;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.kernel.relief.Displacer;
import org.wizeye.kernel.relief.Reshaper;
import org.wizeye.kernel.relief.Viewpoint;
import org.wizeye.kernel.relief.Wish;
import org.wizeye.kernel.shade.Named;
import org.wizeye.kernel.shade.Stage;
import org.wizeye.kernel.shade.SurfaceDisplacer;
import org.wizeye.scene.SceneObject;
import org.wizeye.trace.Hierarchy;

/** Smooths and displaces the model for one frame, as its prepared materials ask. */
final class StageRelief implements Reshaper.Frame {
  private final FrameOperators operators;
  private final int threads;
  private final BiFunction<PlacedMeshes, Hierarchy, Stage> stages;
  private @Nullable Viewpoint viewpoint;

  /** Takes a maker of stages that have the materials, and any meshes. */
  StageRelief(
      FrameOperators operators, int threads, BiFunction<PlacedMeshes, Hierarchy, Stage> stages) {
    this.operators = operators;
    this.threads = threads;
    this.stages = stages;
  }

  /** Leaves the session's assets with the meshes that rays are to meet. */
  void apply(List<Named<Material>> materials) {
    SessionAssets assets = operators.assets();
    List<Wish> wishes = new ArrayList<>();
    for (Named<Material> material : materials) {
      try {
        wishes.add(Wish.of(material.prepared().relief()));
      } catch (WizEyeException failure) {
        String surface = assets.model().surfaces().get(wishes.size()).name();
        throw new PlacedException(
            "surface " + surface + ": " + material.operator() + ": " + failure.getMessage(),
            failure);
      }
    }
    if (assets.shapes().reshape(wishes, this)) {
      // The lens may be the automatic camera's, which now has other meshes to frame.
      Outlook outlook = operators.outlook();
      outlook.resolution(outlook.width(), outlook.height());
    }
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public Supervisor supervisor() {
    return operators.supervisor();
  }

  @Override
  public Viewpoint viewpoint() {
    if (viewpoint == null) {
      Outlook outlook = operators.outlook();
      outlook.lens(); // It refuses a camera without direction or extent.
      viewpoint = Viewpoint.of(outlook.camera(), outlook.width(), outlook.height());
    }
    return viewpoint;
  }

  /** The scene has no shape yet, so a ray that a displacement sends meets nothing. */
  @Override
  public Supplier<Displacer> displacers(List<SceneObject> undisplaced) {
    Stage stage =
        stages.apply(operators.assets().shapes().place(undisplaced), Hierarchy.build(List.of(), 1));
    return () -> new SurfaceDisplacer(stage);
  }

  @Override
  public void warn(String message) {
    operators.assets().warnOnce(message);
  }
}
