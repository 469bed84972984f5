package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Field;
import org.wizeye.api.operator.SceneFacts;
import org.wizeye.api.shading.LayerEntry;
import org.wizeye.api.shading.Spaces;
import org.wizeye.kernel.film.Outlook;
import org.wizeye.kernel.particles.ShownParticles;
import org.wizeye.kernel.shade.PointSpaces;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;

/** What operators may know of a frame's scene. */
final class FrameScene implements SceneFacts {
  private final Model model;
  private final Outlook outlook;
  private final ObjectSurvey atRest;
  private volatile ObjectSurvey objects;
  private final Spaces spaces;
  final ObjectParameters parameters = new ObjectParameters();
  private final ShownParticles particles = new ShownParticles();

  /** By surface. Each is written by the one thread that prepares its material. */
  private final List<List<LayerEntry>> layers;

  FrameScene(SessionAssets assets, Outlook outlook) {
    model = assets.model();
    atRest = assets.objects();
    objects = atRest;
    this.outlook = outlook;
    spaces = new PointSpaces(outlook, null);
    layers = new ArrayList<>(Collections.nCopies(model.surfaces().size(), List.of()));
  }

  /** From now on operators see these objects. */
  void show(List<SceneObject> posed) {
    objects = atRest.of(posed);
  }

  void forgetLayers() {
    Collections.fill(layers, List.of());
  }

  void addLayers(int index, List<LayerEntry> more) {
    layers.set(index, Stream.concat(layers.get(index).stream(), more.stream()).toList());
  }

  private static int index(int id, int count, String what) {
    if (id < 1 || id > count) {
      throw new WizEyeException(
          "there is no " + what + " " + id + "; the scene has " + count + ", from 1");
    }
    return id - 1;
  }

  @Override
  public int objects() {
    return objects.size();
  }

  @Override
  public ObjectFacts object(int id) {
    return objects.facts(index(id, objects(), "object"));
  }

  @Override
  public int findObject(String name) {
    return objects.find(name);
  }

  @Override
  public @Nullable Field objectParameter(int id, String name) {
    return parameters.find(object(id).name(), name);
  }

  @Override
  public boolean isObjectParameter(String name) {
    return parameters.anyHas(name);
  }

  @Override
  public int surfaces() {
    return model.surfaces().size();
  }

  @Override
  public String surfaceName(int id) {
    return model.surfaces().get(index(id, surfaces(), "surface")).name();
  }

  @Override
  public int findSurface(String name) {
    for (int index = 0; index < surfaces(); index++) {
      if (model.surfaces().get(index).name().equals(name)) {
        return index + 1;
      }
    }
    return 0;
  }

  @Override
  public List<LayerEntry> layers(int surface) {
    return layers.get(index(surface, surfaces(), "surface"));
  }

  @Override
  public CameraFacts camera() {
    return outlook.lens().facts();
  }

  @Override
  public Spaces spaces() {
    return spaces;
  }

  @Override
  public ShownParticles particles() {
    return particles;
  }
}
