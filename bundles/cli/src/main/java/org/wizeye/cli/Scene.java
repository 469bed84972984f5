package org.wizeye.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wizeye.api.WizEyeException;
import org.wizeye.operators.Lease;
import org.wizeye.project.Choice;
import org.wizeye.project.Project;
import org.wizeye.project.Resolved;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Model;
import org.wizeye.scene.Policy;
import org.wizeye.scene.Shot;

/** A model or a project, read. */
record Scene(Model model, Shot shot, List<String> warnings) {
  static Scene read(Path file, Choice choice, Services services, Lease lease) {
    if (Project.isProject(file)) {
      return of(new Resolved(Project.open(file), lease, services.renderer()::load, choice));
    }
    if (!choice.pass().orElse(Shot.USUAL).equals(Shot.USUAL)
        || !choice.policy().orElse(Shot.USUAL).equals(Shot.USUAL)) {
      throw new WizEyeException(
          file
              + ": a model has only the pass and the policy "
              + Shot.USUAL
              + "; others need a project");
    }
    Model model = services.renderer().load(file);
    return new Scene(model, Shot.of(Assignment.of("Render"), Policy.of(model)), model.warnings());
  }

  static Scene of(Resolved project) {
    return new Scene(
        project.model(),
        project.shot(),
        Stream.concat(project.model().warnings().stream(), project.warnings().stream()).toList());
  }
}
