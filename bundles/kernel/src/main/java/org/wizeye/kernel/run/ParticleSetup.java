package org.wizeye.kernel.run;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Callee;
import org.wizeye.api.operator.Field;
import org.wizeye.api.operator.Policies;
import org.wizeye.api.operator.SceneFacts;
import org.wizeye.api.operator.Value;
import org.wizeye.api.particles.SceneParticles;
import org.wizeye.api.shading.LayerEntry;
import org.wizeye.api.shading.PassSetup;
import org.wizeye.api.shading.Spaces;
import org.wizeye.kernel.particles.ParticleRun;

/** The setup of a POP or PcOP. It notes what the operator learns beyond its own parameters. */
final class ParticleSetup extends OperatorSetup {
  /** What the operators of one simulation have looked at. */
  static final class Reads {
    /** The pass's settings, on which the state then depends. */
    boolean pass;

    /** Something that may differ with the frame that is rendered, so that no state can be kept. */
    boolean frame;
  }

  private final ParticleRun run;
  private final Reads reads;
  private final SceneFacts scene = new WatchedScene();

  ParticleSetup(Binding binding, ParticleRun run, Reads reads) {
    super(binding);
    this.run = run;
    this.reads = reads;
  }

  @Override
  public void set(String parameter, Value value) {
    if (!run.preparing()) {
      throw new WizEyeException("a POP or PcOP can change its parameters only in Prepare");
    }
    super.set(parameter, value);
  }

  @Override
  public PassSetup pass() {
    reads.pass = true;
    return super.pass();
  }

  @Override
  public OperatorImages images() {
    reads.frame = true;
    return super.images();
  }

  @Override
  public Optional<Callee> script(String name) {
    reads.frame = true;
    return super.script(name);
  }

  @Override
  public Policies policies() {
    reads.frame = true;
    return super.policies();
  }

  @Override
  public SceneFacts scene() {
    return scene;
  }

  /** Names and counts are the same in every frame; nothing else need be. */
  private final class WatchedScene implements SceneFacts {
    private SceneFacts lasting() {
      return ParticleSetup.super.scene();
    }

    private SceneFacts passing() {
      reads.frame = true;
      return lasting();
    }

    @Override
    public int objects() {
      return lasting().objects();
    }

    @Override
    public int findObject(String name) {
      return lasting().findObject(name);
    }

    @Override
    public int surfaces() {
      return lasting().surfaces();
    }

    @Override
    public String surfaceName(int id) {
      return lasting().surfaceName(id);
    }

    @Override
    public int findSurface(String name) {
      return lasting().findSurface(name);
    }

    @Override
    public ObjectFacts object(int id) {
      return passing().object(id);
    }

    @Override
    public @Nullable Field objectParameter(int id, String name) {
      return passing().objectParameter(id, name);
    }

    @Override
    public boolean isObjectParameter(String name) {
      return lasting().isObjectParameter(name);
    }

    @Override
    public List<LayerEntry> layers(int surface) {
      return passing().layers(surface);
    }

    @Override
    public CameraFacts camera() {
      return passing().camera();
    }

    @Override
    public Spaces spaces() {
      return passing().spaces();
    }

    @Override
    public SceneParticles particles() {
      return passing().particles();
    }
  }
}
