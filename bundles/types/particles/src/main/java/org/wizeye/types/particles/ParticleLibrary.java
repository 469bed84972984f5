package org.wizeye.types.particles;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** Particle arrays, which every operator may use, and what POPs do with theirs. */
@Component
public final class ParticleLibrary implements Library {
  public ParticleLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(
        ArrayBuiltins.class,
        ValueBuiltins.class,
        SearchBuiltins.class,
        SimulationBuiltins.class,
        ControllerBuiltins.class,
        ShadedParticle.class);
  }
}
