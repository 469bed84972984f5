package org.wizeye.kernel.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.operator.Field;
import org.wizeye.api.operator.Fields;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.shading.LayerEntry;
import org.wizeye.api.shading.LayerStack;

/** An operator's parameters with their values. Only its preparation changes them. */
final class BoundFields implements Fields {
  private final Parameters parameters;
  private final Map<String, BoundField> byName = new HashMap<>();
  private final Map<String, Field> parents = new HashMap<>();
  private final List<Field> custom;
  private final List<LayerEntry> layers = new ArrayList<>();
  private final List<LayerEntry> layersView = Collections.unmodifiableList(layers);

  BoundFields(Parameters parameters) {
    this.parameters = parameters;
    make(parameters.declared().stream().filter(one -> one.kind() != ParameterKind.CUSTOM).toList());
    custom = make(parameters.custom());
  }

  private List<Field> make(List<Parameter> declarations) {
    List<Field> made = new ArrayList<>();
    for (Parameter declaration : declarations) {
      BoundField field = new BoundField(parameters, declaration, make(declaration.subParameters()));
      made.add(field);
      byName.merge(
          declaration.name(),
          field,
          (first, later) -> first.declaration().kind().hasValue() ? first : later);
      if (!declaration.subParameters().isEmpty()) {
        parents.put(declaration.name(), field);
      }
    }
    return List.copyOf(made);
  }

  /** Null for a name that an update has taken away, or never gave. */
  @Nullable BoundField find(String name) {
    return byName.get(name);
  }

  void cover(BoundField field, Optional<LayerStack> stack) {
    field.set(stack);
    stack.ifPresent(made -> layers.addAll(made.entries()));
  }

  @Override
  public BoundField named(String name) {
    BoundField field = byName.get(name);
    return field != null
        ? field
        : Objects.requireNonNull(byName.get(parameters.named(name).name()));
  }

  @Override
  public Field parent(String name) {
    Field parent = parents.get(name);
    return parent != null ? parent : named(name);
  }

  @Override
  public List<Field> custom() {
    return custom;
  }

  @Override
  public List<LayerEntry> layers() {
    return layersView;
  }
}
