package org.wizeye.types.material;

import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Sections;
import org.wizeye.api.shading.MaterialSetup;

/** What the Prepare of a material or a property may call: above all, to fill its sections. */
@Callers({"MOP", "ProOP"})
public final class SectionBuiltins {
  private SectionBuiltins() {}

  static Sections sections(Call call) {
    return call.host(Sections.class, "in Prepare");
  }

  @Builtin(
      signature = "void BeginSection(string name)",
      help =
          "Opens Start, Light, Transparency, Raytrace, Shade or Finish, which run in that order."
              + " Light runs once for each light. A section may be opened again.")
  public static void begin(Call call, String name) {
    sections(call).begin(name);
  }

  @Builtin(
      signature = "void AddToSection(string function)",
      help = "Appends a function without arguments or result to the open section.")
  public static void add(Call call, String function) {
    sections(call).add(sections(call).open(), function);
  }

  @Builtin(
      signature = "int HasVertexAlpha()",
      help = "In Prepare: whether any vertex colour on the surface has an alpha below 1.")
  public static int hasVertexAlpha(Call call) {
    return call.host(MaterialSetup.class, "in Prepare").hasVertexAlpha() ? 1 : 0;
  }

  @Builtin(signature = "void EndSection()", help = "Closes the open section.")
  public static void end(Call call) {
    sections(call).end();
  }
}
