package org.wizeye.types.material;

import java.util.ArrayList;
import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Sections;
import org.wizeye.api.language.Shader;
import org.wizeye.api.shading.Material;
import org.wizeye.api.shading.Relief;
import org.wizeye.api.shading.Section;
import org.wizeye.api.shading.ShadeContext;

/** A prepared WizPL material whose sections take turns with those of its ProOPs. */
@SuppressWarnings("EnumOrdinal")
final class ComposedMaterial implements Material {
  /** Like a step of a section, with a whole sequence of the script in place of one function. */
  record Turn(int sequence, int property) {}

  private final ScriptedMaterial own;
  private final Properties properties;

  /** By section. */
  private final Turn[][] turns;

  ComposedMaterial(ScriptedMaterial own, Properties properties, Turn[][] turns) {
    this.own = own;
    this.properties = properties;
    this.turns = turns;
    own.shader().call().host(properties);
  }

  /** Joins each run of the material's own functions into a sequence, which it adds to the list. */
  static Turn[][] plan(Sections sections, List<List<Integer>> sequences) {
    Turn[][] turns = new Turn[Section.values().length][];
    for (Section section : Section.values()) {
      List<Turn> planned = new ArrayList<>();
      for (Sections.Step step : sections.steps(section)) {
        if (step.function() == Sections.NONE) {
          planned.add(new Turn(Sections.NONE, step.property()));
          continue;
        }
        if (planned.isEmpty()
            || planned.getLast().sequence() == Sections.NONE
            || planned.getLast().property() != step.property()) {
          planned.add(new Turn(sequences.size(), step.property()));
          sequences.add(new ArrayList<>());
        }
        sequences.getLast().add(step.function());
      }
      turns[section.ordinal()] = planned.toArray(Turn[]::new);
    }
    return turns;
  }

  @Override
  public Material fork() {
    return new ComposedMaterial(own.fork(), properties.fork(), turns);
  }

  @Override
  public boolean has(Section section) {
    return own.has(section);
  }

  @Override
  public void run(Section section, ShadeContext context) {
    Shader shader = own.shader();
    if (section == Section.START) {
      shader.begin(context);
      properties.begin(context);
    }
    for (Turn turn : turns[section.ordinal()]) {
      if (turn.sequence() == Sections.NONE) {
        properties.get(turn.property()).run(section, context);
      } else if (turn.property() == Sections.NONE) {
        shader.script().run(turn.sequence(), shader.call());
      } else {
        properties.enter(turn.property());
        shader.script().run(turn.sequence(), shader.call());
        properties.leave();
      }
    }
  }

  @Override
  public boolean scatters() {
    return own.scatters();
  }

  @Override
  public void scatter(ShadeContext context) {
    properties.begin(context);
    own.scatter(context);
  }

  @Override
  public boolean filtersShadows() {
    return own.filtersShadows();
  }

  @Override
  public void filterShadow(ShadeContext context, Triple from) {
    properties.begin(context);
    own.filterShadow(context, from);
  }

  @Override
  public void invoke(
      String function, ShadeContext context, boolean first, Object[] arguments, Triple result) {
    if (first) {
      properties.begin(context);
    }
    own.invoke(function, context, first, arguments, result);
  }

  @Override
  public boolean transparent() {
    return own.transparent();
  }

  @Override
  public boolean emissive() {
    return own.emissive();
  }

  @Override
  public boolean doubleSided() {
    return own.doubleSided();
  }

  @Override
  public Relief relief() {
    return own.relief();
  }
}
