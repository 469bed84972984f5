package org.wizeye.api.language;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;

/** The roles that UVR_Func gives to a script's functions. Each may leave out the object. */
enum UvFunction {
  PREPARE("Prepare", "int %s(int object)"),
  GET_SAMPLE("GetSample", "color %s(int object)"),
  SET_COLOUR("SetColor", "void %s(int object, color value)"),
  FINISH("Finish", "void %s(int object)");

  private static final Set<String> VALUES = Set.of("color", "point", "vector", "normal", "float");

  private final String word;
  private final String form;

  UvFunction(String word, String form) {
    this.word = word;
    this.form = form;
  }

  static UvFunction named(String word) {
    List<String> known = Stream.of(values()).map(role -> role.word).toList();
    if (!known.contains(word)) {
      throw new WizEyeException(
          "UV rendering has no function " + word + Spelling.advice(word, known));
    }
    return values()[known.indexOf(word)];
  }

  /** The export of that name, which must fit the role. */
  Export find(Program program, String name) {
    Export export =
        program
            .export(name)
            .orElseThrow(() ->
                new WizEyeException(
                    "there is no exported function "
                        + name
                        + Spelling.advice(
                            name, program.exports().stream().map(Export::name).toList())));
    if (!fits(export)) {
      throw new WizEyeException(
          "%s cannot serve as %s; expected %s"
              .formatted(export.signature(), word, form.formatted(name)));
    }
    return export;
  }

  private boolean fits(Export export) {
    List<String> arguments = export.arguments();
    if (takesObject(export)) {
      arguments = arguments.subList(1, arguments.size());
    }
    return switch (this) {
      case PREPARE -> arguments.isEmpty() && export.returnsNumber();
      case GET_SAMPLE -> arguments.isEmpty() && (export.returnsNumber() || export.returnsTriple());
      case SET_COLOUR -> arguments.size() == 1 && VALUES.contains(arguments.getFirst());
      case FINISH -> arguments.isEmpty();
    };
  }

  static boolean takesObject(Export export) {
    return export.arguments().indexOf("int") == 0;
  }
}
