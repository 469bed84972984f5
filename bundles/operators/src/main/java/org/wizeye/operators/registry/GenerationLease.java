package org.wizeye.operators.registry;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Language;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.Value;
import org.wizeye.operators.Lease;
import org.wizeye.operators.OperatorVersion;
import org.wizeye.scene.Importer;

/** One holder's view of a generation, which turns wrong names into advice. */
final class GenerationLease implements Lease {
  private final Generation generation;
  private final AtomicBoolean closed = new AtomicBoolean();

  GenerationLease(Generation generation) {
    this.generation = generation;
  }

  @Override
  public List<OperatorVersion> operators() {
    return List.copyOf(generation.versions().values());
  }

  @Override
  public OperatorVersion version(String name) {
    OperatorVersion version = generation.versions().get(name);
    if (version == null) {
      throw new WizEyeException(
          "there is no operator " + name + Spelling.advice(name, generation.versions().keySet()));
    }
    return version;
  }

  @Override
  public <T extends Operator> T operator(String name, Class<T> contract) {
    OperatorVersion version = generation.versions().get(name);
    if (version != null) {
      Operator operator = generation.operator(version);
      if (contract.isInstance(operator)) {
        return contract.cast(operator);
      }
    }
    for (OperatorType type : language().types()) {
      if (type.contract().equals(contract) && !contract.equals(Operator.class)) {
        List<String> known =
            operators().stream()
                .filter(other -> other.type().equals(type.name()) && !other.name().equals(name))
                .map(OperatorVersion::name)
                .toList();
        throw new WizEyeException(
            "there is no " + type.name() + " named " + name + Spelling.advice(name, known));
      }
    }
    throw new WizEyeException(version(name).name() + " is no " + contract.getSimpleName());
  }

  @Override
  public Operator adapt(ScriptOperator script, String type) {
    return generation.adapt(script, type);
  }

  @Override
  public Language language() {
    return generation.language();
  }

  @Override
  public Importer importer(Path file) {
    String name = String.valueOf(file.getFileName());
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!generation.extensions().contains(extension)) {
      throw new WizEyeException(
          file
              + ": not a kind of model that can be read; those end in ."
              + String.join(", .", generation.extensions()));
    }
    return generation.importer(extension);
  }

  @Override
  public long generation() {
    return generation.number;
  }

  @Override
  public List<OperatorVersion> otherUpdates() {
    return generation.otherUpdates();
  }

  @Override
  public Map<String, Value> siteDefaults(String operator) {
    return generation.selection.siteDefaults().getOrDefault(operator, Map.of());
  }

  @Override
  public Optional<String> blame(StackTraceElement[] stack, String what) {
    Set<String> cleared = new HashSet<>();
    for (StackTraceElement line : stack) {
      Optional<String> owner =
          cleared.add(line.getClassName())
              ? generation.owner(line.getClassName())
              : Optional.empty();
      if (owner.isPresent()) {
        String site =
            line.getFileName() == null
                ? line.getClassName()
                : line.getFileName() + ":" + line.getLineNumber();
        return Optional.of(site + ": " + what + " (in " + owner.get() + ")");
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      generation.release();
    }
  }
}
