package org.wizeye.kernel.run;

import java.util.List;
import java.util.stream.Stream;
import org.wizeye.api.PlacedException;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.render.Optics;
import org.wizeye.kernel.film.OpticSettings;
import org.wizeye.scene.Camera;
import org.wizeye.scene.Lamp;
import org.wizeye.scene.Model;
import org.wizeye.scene.Policy;
import org.wizeye.scene.SceneObject;

/** Checks what a PassOP asks of the lens, the shutter and the animation, and notes it. */
record PassOptics(OpticSettings settings, Model model, Policy policy) implements Optics {
  private static final int MOST_BLADES = 64;
  private static final int MOST_STEPS = 64;

  private static double notNegative(String what, double value) {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw new WizEyeException(what + " must be a finite number of 0 or more, not " + value);
    }
    return value;
  }

  private void requireUnposed(String what) {
    if (settings.posed) {
      throw new WizEyeException(
          what
              + " must be set before the pass asks about the scene's light, adds an ROP or renders");
    }
  }

  @Override
  public void aperture(double diameter, int blades) {
    if (blades != 0 && (blades < 3 || blades > MOST_BLADES)) {
      throw new WizEyeException(
          "the blades must be 0, or from 3 to " + MOST_BLADES + ", not " + blades);
    }
    settings.diameter = notNegative("the aperture", diameter);
    settings.blades = blades;
  }

  @Override
  public void fStop(double number) {
    settings.fStop = notNegative("the f-stop", number);
  }

  @Override
  public void focus(double distance) {
    settings.focusDistance = notNegative("the focus distance", distance);
  }

  @Override
  public void focusOn(String name) {
    if (!name.isEmpty() && names().noneMatch(name::equals)) {
      throw new PlacedException(
          "there is no object, camera or lamp "
              + name
              + " to focus on"
              + Spelling.advice(name, names().toList()),
          null);
    }
    settings.focusObject = name;
  }

  private Stream<String> names() {
    return Stream.concat(
        model.objects().stream().map(SceneObject::name),
        Stream.concat(
            model.cameras().stream().map(Camera::name), policy.lamps().stream().map(Lamp::name)));
  }

  @Override
  public void shutter(double open, double close, int steps) {
    requireUnposed("the shutter");
    if (!(open <= close) || Double.isInfinite(close - open)) {
      throw new WizEyeException("the shutter cannot be open from " + open + " to " + close);
    }
    if (steps < 1 || steps > MOST_STEPS) {
      throw new WizEyeException(
          "the shutter's steps must be from 1 to " + MOST_STEPS + ", not " + steps);
    }
    settings.open = open;
    settings.close = close;
    settings.steps = steps;
  }

  @Override
  public void blur(boolean camera, boolean objects) {
    requireUnposed("motion blur");
    settings.blursCamera = camera;
    settings.blursObjects = objects;
  }

  @Override
  public void animation(String clip, boolean loop) {
    requireUnposed("the animation");
    List<String> known =
        Stream.concat(
                model.animation().stream().flatMap(one -> one.clips().stream()),
                Stream.of(NO_ANIMATION))
            .toList();
    if (!clip.isEmpty() && !known.contains(clip)) {
      throw new PlacedException(
          "the model has no animation " + clip + Spelling.advice(clip, known), null);
    }
    settings.clip = clip;
    settings.loop = loop;
  }
}
