package org.wizeye.types.material;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Sections;
import org.wizeye.api.shading.MaterialSetup;
import org.wizeye.api.shading.Property;
import org.wizeye.api.shading.Section;
import org.wizeye.api.shading.ShadeContext;

/** One material's ProOPs, and which of them is current. The material's calls have it as a host. */
final class Properties {
  private final List<String> names = new ArrayList<>();
  private Property[] members = {};
  private boolean initialised;
  private int[] entered = new int[4];
  private int nesting;

  Properties fork() {
    Properties fork = new Properties();
    fork.names.addAll(names);
    fork.members = Stream.of(members).map(Property::fork).toArray(Property[]::new);
    fork.initialised = initialised;
    return fork;
  }

  /** Prepares the ProOPs, and appends what they do to the material's sections. */
  void initialise(MaterialSetup setup, Sections sections) {
    if (initialised) {
      throw new WizEyeException("InitProOPs has been called already");
    }
    initialised = true;
    List<MaterialSetup.PreparedProperty> prepared = setup.properties();
    prepared.forEach(one -> names.add(one.name()));
    members =
        prepared.stream().map(MaterialSetup.PreparedProperty::property).toArray(Property[]::new);
    for (int index = 0; index < members.length; index++) {
      for (Section section : Section.values()) {
        if (members[index].has(section)) {
          sections.add(section, new Sections.Step(Sections.NONE, index));
        }
      }
    }
  }

  Stream<Property> all() {
    return Stream.of(members);
  }

  int count() {
    if (!initialised) {
      throw new WizEyeException("this can only be used once Prepare has called InitProOPs");
    }
    return members.length;
  }

  Property get(int index) {
    return members[index];
  }

  /** Starts each on a new point. */
  void begin(ShadeContext context) {
    nesting = 0;
    for (Property member : members) {
      member.begin(context);
    }
  }

  void enter(int index) {
    if (nesting == entered.length) {
      entered = Arrays.copyOf(entered, 2 * nesting);
    }
    entered[nesting++] = index;
  }

  void leave() {
    nesting--;
  }

  /** The current one's index, or {@link Sections#NONE}. */
  int currentIfAny() {
    return nesting == 0 ? Sections.NONE : entered[nesting - 1];
  }

  int requireCurrent() {
    if (nesting == 0) {
      throw new WizEyeException(
          "this can only be used in foreach(ProOPs), or in a function that was added to a section there");
    }
    return entered[nesting - 1];
  }

  Property current() {
    return members[requireCurrent()];
  }

  String currentName() {
    return names.get(requireCurrent());
  }
}
