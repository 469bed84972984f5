package org.wizeye.kernel.run;

import java.nio.file.Path;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.wizeye.api.Console;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.api.render.UtilityOperator;
import org.wizeye.kernel.Renderer;
import org.wizeye.kernel.Session;
import org.wizeye.operators.Catalogue;
import org.wizeye.operators.Lease;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Model;

/** The kernel's service. It knows operators only through leases from the catalogue. */
@Component
public final class KernelRenderer implements Renderer {
  private final Catalogue catalogue;

  @Activate
  public KernelRenderer(@Reference Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  @Override
  public Model load(Path file) {
    try (Lease lease = catalogue.lease()) {
      return lease.importer(file).read(file);
    }
  }

  @Override
  public Session open(Model model, Console console) {
    SessionAssets assets = new SessionAssets(model, console);
    return (job, frame, progress) -> {
      try (Lease lease = catalogue.lease()) {
        return new FrameRun(
                new FrameOperators(lease, assets, job.overrides()), job, frame, progress)
            .run();
      }
    };
  }

  @Override
  public void runUtility(ScriptOperator script, Console console) {

    try (Lease lease = catalogue.lease()) {
      UtilityOperator utility = (UtilityOperator) lease.adapt(script, "Utility");
      FrameOperators operators =
          new FrameOperators(lease, new SessionAssets(Model.EMPTY, console), Map.of());
      utility.process(new OperatorSetup(operators.bind(Assignment.of("the script"), utility, 1)));
    }
  }
}
