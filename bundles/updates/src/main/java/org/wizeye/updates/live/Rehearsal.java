package org.wizeye.updates.live;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Language;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.Parameter;
import org.wizeye.kernel.Renderer;
import org.wizeye.kernel.Supervisor;
import org.wizeye.operators.Lease;
import org.wizeye.operators.OperatorVersion;

/** Tries a candidate under the lease that it would be part of. */
record Rehearsal(Renderer renderer, Lease now, Lease trial) {
  /** Fails unless it works and breaks nothing that worked; returns an operator's parameters. */
  List<Parameter> run(Identity candidate) {
    for (OperatorVersion other : now.operators()) {
      if (other.name().equals(candidate.name()) && !other.type().equals(candidate.type())) {
        throw new WizEyeException(
            "the name "
                + other.name()
                + " belongs to an operator of the type "
                + other.type()
                + "; choose another");
      }
      if (trial.operators().stream().noneMatch(kept -> kept.name().equals(other.name()))) {
        throw new WizEyeException(
            "it has the symbolic name of the bundle of "
                + other.name()
                + ", and would hide that operator");
      }
    }
    Supervisor supervisor = new Supervisor(BundleLoader.PATIENCE, trial::blame);
    if (candidate.operator()) {
      renderer.rehearse(trial, candidate.name());
      return trial.operator(candidate.name(), Operator.class).parameters();
    }
    for (String extension : candidate.extensions()) {
      supervisor.run(() -> trial.importer(Path.of("model." + extension)));
    }
    if (candidate.changesLanguage()) {
      requireDistinctTypes(supervisor.run(trial::language));
      now.operators().forEach(operator -> requireUnbroken(operator.name()));
    }
    return List.of();
  }

  private static void requireDistinctTypes(Language language) {
    Set<String> names = new HashSet<>();
    for (OperatorType type : language.types()) {
      if (!names.add(type.name())) {
        throw new WizEyeException(
            "another bundle has the type "
                + type.name()
                + "; an update of it needs its symbolic name");
      }
    }
  }

  private void requireUnbroken(String operator) {
    try {
      renderer.rehearse(trial, operator);
    } catch (WizEyeException broken) {
      try {
        renderer.rehearse(now, operator);
      } catch (WizEyeException _) {
        return; // It was broken before.
      }
      throw new WizEyeException("it would break " + broken.getMessage(), broken);
    }
  }
}
