package org.wizeye.kernel.shade;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.render.LightSample;
import org.wizeye.api.render.Method;
import org.wizeye.api.render.Tracer;
import org.wizeye.api.shading.Atmosphere;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;
import org.wizeye.api.shading.Bumps;
import org.wizeye.api.shading.LayerContext;
import org.wizeye.api.shading.Lighting;
import org.wizeye.api.shading.Material;
import org.wizeye.api.shading.PixelContext;
import org.wizeye.api.shading.Rays;
import org.wizeye.api.shading.Section;
import org.wizeye.trace.HitFilter;
import org.wizeye.trace.RayQuery;

/** One level of a thread's trace stack: it follows rays, and runs the operators that they meet. */
final class TraceLevel extends PointContext implements Tracer {
  /** Traced rays that count for less than this in the pixel are thinned out to count this much. */
  private static final double FAINT = 1.0 / 64;

  final LevelLayers layers;
  final Surroundings surroundings;
  final Bumping bumping;
  final RayLimit limit = new RayLimit();
  private final TracedRays rays = new TracedRays(this);
  final DirectLight directLight;

  private final Forks<Material> materials;

  final SectionLighting lighting;
  private final Method method;
  private final @Nullable HitFilter culling;
  private final Passage passage;
  private final Triple tracedOpacity = new Triple();
  private @Nullable TraceLevel next;

  /** The point's surface. */
  private int surface;

  /** About how much this level's ray counts in the pixel. */
  private double importance;

  TraceLevel(TraceStack stack, int level) {
    super(stack, level);
    Stage stage = stack.stage;
    layers = new LevelLayers(this);
    materials = new Forks<>(stage.materials(), Material[]::new, Material::fork);
    surroundings = new Surroundings(this);
    bumping = new Bumping(this);
    method = stack.integration.method().prepared().fork();
    culling = level == 0 ? BackFaceCulling.of(stage, ray) : null;
    passage = new Passage(point.place, culling);
    directLight = new DirectLight(this);
    lighting = new SectionLighting(this);
  }

  /** The level below, where traced rays are shaded. Shadow rays and emitters borrow it too. */
  TraceLevel next() {
    if (next == null) {
      next = new TraceLevel(stack, level + 1);
    }
    return next;
  }

  /** The level below, for a shadow ray. What its operators trace counts as much as this point. */
  TraceLevel nextForShadow() {
    TraceLevel below = next();
    below.importance = importance;
    return below;
  }

  void estimate(double importance, Triple colour, Triple opacity) {
    this.importance = importance;
    method.estimate(this, colour, opacity);
  }

  @Override
  public int depth() {
    return stack.integration.depth() - level;
  }

  @Override
  public boolean intersect() {
    boolean hit = intersect(Float.POSITIVE_INFINITY);
    if (hit && bumping.active) {
      bumping.apply(surface);
    }
    return hit;
  }

  boolean intersect(float limit) {
    RayQuery query = stack.query;
    stack.rays++;
    ray.aim(query);
    point.view.setScaled(ray.direction, -1);
    boolean hit =
        ray.near > 0
            ? passage.nearest(query, ray.near, limit, ray.primary)
            : query.nearest(0, limit, ray.primary ? culling : null);
    if (!hit) {
      ray.far = Float.POSITIVE_INFINITY;
      leaveScene();
      return false;
    }
    ray.far = query.distance();
    moveTo(query.placement(), query.triangle(), query.u(), query.v());
    // Light sampling sees emitters and cut-outs unfiltered, and a bounced ray must see the same.
    boolean sharp = !ray.primary && (material().emissive() || material().transparent());
    arrive(sharp);
    return true;
  }

  /** Goes to a place on a triangle; set the view first. */
  void moveTo(int mesh, int triangle, double u, double v) {
    point.moveTo(mesh, triangle, u, v);
    surface = point.mesh().surface();
    forget();
  }

  /** Becomes the end of a ray that meets nothing; set the view first. */
  void leaveScene() {
    point.moveOff(ray.origin);
    forget();
    arriveNowhere();
  }

  private void forget() {
    forgetPoint();
    lighting.forget();
    limit.active = false;
  }

  @Override
  public void movePoint(Triple position) {
    point.move(position);
    lighting.pointMoved();
  }

  Material material() {
    return materials.get(surface);
  }

  @Override
  public void passThrough() {
    ray.near = ray.far;
  }

  @Override
  public void bounce(BsdfSample sample) {
    startBounced(sample);
  }

  @Override
  public void trace(Triple from, Triple direction, double weight, Triple radiance) {
    double counts = importance * weight;
    double survival = counts < FAINT ? counts / FAINT : 1;
    if (depth() <= 0 || (survival < 1 && !(stack.sampler.next() < survival))) {
      radiance.set(0);
      return;
    }
    TraceLevel below = next();
    if (below.ray.origin.setDifference(from, position()).isZero()) {
      point.rayOrigin(direction, point.behind(direction), below.ray.origin);
    } else {
      below.ray.origin.set(from);
    }
    below.ray.direction.set(direction);
    startTraced(below);
    below.estimate(counts / survival, radiance, tracedOpacity);
    radiance.scale(1 / survival);
  }

  @Override
  public void escape() {
    surroundings.escape();
  }

  /** Spoils the sample if an operator has left Ci or Oi not finite. */
  void checkResult(Forks<?> operators, int index) {
    if (!colour.isFinite() || !opacity.isFinite()) {
      blame(operators.operator(index));
      colour.set(0);
      opacity.set(1);
    }
  }

  @Override
  public boolean hasSections() {
    Material material = material();
    return material.has(Section.START)
        || material.has(Section.LIGHT)
        || material.has(Section.TRANSPARENCY)
        || material.has(Section.RAYTRACE)
        || material.has(Section.SHADE)
        || material.has(Section.FINISH);
  }

  private Material startSections() {
    Material material = material();
    colour.set(0);
    opacity.set(1);
    closures.begin(point.view, point.sideNormal);
    material.run(Section.START, this);
    return material;
  }

  private void runIfFilled(Material material, Section section) {
    if (material.has(section)) {
      material.run(section, this);
    }
  }

  @Override
  public void runSections() {
    Material material = startSections();
    int lights = material.has(Section.LIGHT) ? lighting.count() : 0;
    for (int light = 0; light < lights; light++) {
      lighting.enter(light);
      material.run(Section.LIGHT, this);
      lighting.leave();
    }
    runIfFilled(material, Section.TRANSPARENCY);
    runIfFilled(material, Section.RAYTRACE);
    runIfFilled(material, Section.SHADE);
    runIfFilled(material, Section.FINISH);
    checkResult(materials, surface);
  }

  @Override
  public Bsdf scatter() {
    Material material = material();
    if (material.scatters()) {
      closures.begin(point.view, point.sideNormal);
      material.scatter(this);
      if (!closures.isFinite()) {
        blame(materials.operator(surface));
      }
    } else {
      runSections();
      closures.begin(point.view, point.sideNormal);
      closures.emission(colour);
      closures.transparency(colour.set(1).addScaled(opacity, -1));
    }
    return closures;
  }

  /**
   * Multiplies the light on a shadow ray by what the point's surface lets through.
   *
   * @param byClosures whether closures come before ProcessOcclusion, as they must wherever bounced
   *     rays find the same light
   */
  void filterShadow(boolean byClosures, Triple from, Triple light) {
    shadowMode = true;
    Material material = material();
    boolean bySections = material.filtersShadows() || material.has(Section.TRANSPARENCY);
    if (material.scatters() && (byClosures || !bySections)) {
      light.multiply(scatter().transparency());
      return;
    }
    if (material.filtersShadows()) {
      colour.set(light);
      opacity.set(1);
      closures.begin(point.view, point.sideNormal);
      material.filterShadow(this, from);
    } else {
      runIfFilled(startSections(), Section.TRANSPARENCY);
      colour.set(light).addProduct(light, opacity, -1);
    }
    checkResult(materials, surface);
    light.set(colour);
  }

  @Override
  public Lighting lighting() {
    return lighting;
  }

  @Override
  public boolean pickLight(double u, double v, LightSample sample) {
    return directLight.pick(u, v, sample);
  }

  @Override
  public boolean traceLight(LightSample sample) {
    return directLight.tracePick(sample);
  }

  @Override
  public double lightDensity() {
    return directLight.densityOfRay();
  }

  @Override
  public int areaLights() {
    return directLight.areaLights();
  }

  @Override
  public boolean crossesAreaLight(int index, LightSample sample) {
    return directLight.crossesAreaLight(index, sample);
  }

  @Override
  public Rays rays() {
    return rays;
  }

  @Override
  public Atmosphere atmosphere() {
    return surroundings;
  }

  @Override
  public PixelContext pixel() {
    return stack.pixel;
  }

  @Override
  public LayerContext layer() {
    return layers;
  }

  @Override
  public Bumps bumps() {
    return bumping;
  }
}
