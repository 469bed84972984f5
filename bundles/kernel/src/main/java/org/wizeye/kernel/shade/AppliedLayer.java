package org.wizeye.kernel.shade;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.LayerEntry;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.scene.AssignedLayer;

/** A prepared layer with its settings. Each trace level finds its own copy by number. */
public final class AppliedLayer implements LayerEntry {
  /** What a layer's parameter belongs to, which decides what its object space is. */
  public enum Host {
    /** A material or a property: the object's own space. */
    SURFACE,
    /** Another layer: that one's texture space. */
    LAYER,
    /** A light or a volume, which has no object: the world. */
    WORLD
  }

  /**
   * Where a layer is used.
   *
   * @param index in its stack
   * @param slot among all the stage's layers
   */
  public record Place(Host host, String parameter, int index, int slot) {}

  /** The keys in the point's cache that layers with the same value share. */
  public record Twins(Object colour, Object number) {}

  final int slot;
  final Host host;
  final AssignedLayer.Blend blend;
  final double opacity;
  final Projector projector;
  final Layer original;
  final @Nullable Twins twins;
  final Optional<LayerEntry> asEntry = Optional.of(this);

  private final String operator;
  private final String label;
  private final Place place;
  private final boolean cacheable;
  private volatile boolean ranAlone;

  /** Its value is kept only if it has twins, and it and all the layers within it are cacheable. */
  public AppliedLayer(
      Named<Layer> layer,
      AssignedLayer settings,
      Place place,
      @Nullable Twins twins,
      boolean cacheable) {
    this.operator = layer.operator();
    this.label = settings.layer().label();
    this.original = layer.prepared();
    this.place = place;
    this.slot = place.slot();
    this.host = place.host();
    this.blend = settings.blend();
    this.opacity = settings.opacity();
    this.projector = new Projector(settings.projection());
    this.twins = cacheable ? twins : null;
    this.cacheable = cacheable;
  }

  /** Whether its value depends on the point and the projection alone. */
  public boolean cacheable() {
    return cacheable;
  }

  /** Whether an operator has run it outside its stack. */
  public boolean hasRunAlone() {
    return ranAlone;
  }

  private LevelLayers startAlone(ShadeContext context) {
    if (!ranAlone) { // Threads must not contend for the flag.
      ranAlone = true;
    }
    return ((TraceLevel) context).layers;
  }

  @Override
  public String operator() {
    return operator;
  }

  @Override
  public String parameter() {
    return place.parameter();
  }

  @Override
  public int index() {
    return place.index();
  }

  @Override
  public String blend() {
    return blend.word();
  }

  @Override
  public double opacity() {
    return opacity;
  }

  /** What the user calls it; may be empty. */
  public String label() {
    return label;
  }

  @Override
  public double colour(ShadeContext context, Triple value) {
    return startAlone(context).runAlone(this, false, value);
  }

  @Override
  public double number(ShadeContext context, Triple value) {
    return startAlone(context).runAlone(this, true, value);
  }

  @Override
  public void invoke(ShadeContext context, String name, Object[] arguments, Triple result) {
    startAlone(context).invoke(this, name, arguments, result);
  }
}
