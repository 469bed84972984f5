package org.wizeye.scene;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Which operators the scene's surfaces, lights and surroundings have.
 *
 * @param materials one for each of the model's surfaces, in its order
 * @param effects the ROPs, in the order in which they run
 */
public record Policy(List<Assignment> materials, List<Lamp> lamps, List<Assignment> effects) {
  public Policy {
    materials = List.copyOf(materials);
    lamps = List.copyOf(lamps);
    effects = List.copyOf(effects);
  }

  /** The operators that the model's importer chose. */
  public static Policy of(Model model) {
    return new Policy(
        model.surfaces().stream().map(Surface::material).toList(), model.lamps(), List.of());
  }

  public Policy withMaterials(UnaryOperator<Assignment> change) {
    return new Policy(materials.stream().map(change).toList(), lamps, effects);
  }

  public Policy withLamp(Lamp lamp) {
    return new Policy(materials, Stream.concat(lamps.stream(), Stream.of(lamp)).toList(), effects);
  }

  public Policy withEffect(Assignment effect) {
    return new Policy(
        materials, lamps, Stream.concat(effects.stream(), Stream.of(effect)).toList());
  }

  /** Changes every assignment, at every depth. */
  public Policy rewrite(UnaryOperator<Assignment> change) {
    return new Policy(
        materials.stream().map(one -> one.rewrite(change)).toList(),
        lamps.stream().map(lamp -> lamp.withLight(lamp.light().rewrite(change))).toList(),
        effects.stream().map(one -> one.rewrite(change)).toList());
  }

  /** Every assignment, at every depth. */
  public Stream<Assignment> all() {
    return Stream.of(materials.stream(), lamps.stream().map(Lamp::light), effects.stream())
        .flatMap(some -> some)
        .flatMap(Assignment::all);
  }
}
