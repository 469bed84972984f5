package org.wizeye.kernel.run;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Face;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.api.shading.UvPlan;
import org.wizeye.api.shading.UvProcess;
import org.wizeye.api.shading.UvShader;
import org.wizeye.api.shading.UvTextures;
import org.wizeye.kernel.bake.Bake;
import org.wizeye.kernel.bake.BakedTexture;
import org.wizeye.kernel.bake.Part;
import org.wizeye.kernel.bake.Sampling;
import org.wizeye.kernel.film.PassSettings;
import org.wizeye.kernel.shade.Guide;
import org.wizeye.kernel.shade.TexelTracer;
import org.wizeye.scene.Mesh;

/** One UV process of a material or property, and then its results. */
final class UvRequest implements UvTextures {
  private final Binding binding;
  private final int surface;
  private final Guide guide;
  private final UvPlan plan;
  private final UvProcess process;
  private final boolean kept;

  /** By ObjId. It changes only while no thread shades. */
  private @Nullable BakedTexture[] textures = {};

  UvRequest(
      Binding binding, int surface, Guide guide, UvPlan plan, UvProcess process, boolean kept) {
    this.binding = binding;
    this.surface = surface;
    this.guide = guide;
    this.plan = plan;
    this.process = process;
    this.kept = kept;
  }

  /** Takes the indices of the surface's meshes, by ObjId. */
  void render(Bake.Site site, SortedMap<Integer, List<Integer>> objects) {
    textures = new BakedTexture[kept && !objects.isEmpty() ? objects.lastKey() + 1 : 0];
    // The instances of a mesh share its faults, and there may be very many.
    Set<Mesh> reported = Collections.newSetFromMap(new IdentityHashMap<>());
    objects.forEach((object, meshes) -> {
      Optional<UvShader> shader = process.prepare(object);
      site.supervisor().beat();
      if (shader.isEmpty()) {
        return;
      }
      Bake bake =
          new Bake(
              site,
              meshes.stream().map(mesh -> new Part(mesh, guide)).toList(),
              plan.width(),
              plan.height());
      List<String> faults = bake.layout().faults();
      if (!faults.isEmpty() && reported.add(site.stage().meshes().get(meshes.getFirst()).mesh())) {
        String name = binding.operators().scene().surfaceName(surface + 1);
        faults.forEach(fault ->
            binding
                .assets()
                .warnOnce("surface " + name + ": " + binding.operator() + ": " + fault));
      }
      if (!bake.layout().isEmpty()) {
        shade(bake, object, shader.get());
      }
      shader.get().finish();
    });
  }

  private void shade(Bake bake, int object, UvShader shader) {
    PassSettings pass = binding.operators().outlook().pass();
    Sampling sampling =
        new Sampling(
            plan.samplesX() * plan.samplesY(),
            plan.samplesX(),
            1,
            plan.threshold(),
            0,
            pass.frame,
            pass.seed);
    Bake.Work work = new Bake.Work(binding.operator(), () -> new Forked(shader.fork()), sampling);
    bake.render(work, plan.padding(), _ -> {});
    bake.dropped().report(binding.assets().console());
    if (shader.takesColours()) {
      bake.deliver(work);
    }
    if (kept) {
      textures[object] =
          bake.keep(guide, new OperatorImages(binding).create(plan.width(), plan.height()));
    }
  }

  private record Forked(UvShader shader) implements Bake.Shading {
    @Override
    public void sample(TexelTracer point, Triple value) {
      shader.sample(point, value);
    }

    @Override
    public void take(TexelTracer point, Triple value) {
      shader.setColour(point, value);
    }
  }

  @Override
  public boolean lookUp(ShadeContext context, Triple value) {
    Face face = context.face();
    BakedTexture texture =
        face.surface() == surface + 1 && face.object() < textures.length
            ? textures[face.object()]
            : null;
    return texture != null && texture.lookUp(context, value);
  }
}
