package org.wizeye.wizpl.install;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Language;
import org.wizeye.api.language.Library;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.script.Declaration;
import org.wizeye.script.Signature;
import org.wizeye.wizpl.check.Candidate;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/**
 * The installation functions whose names each operator type gives. A script reaches these only
 * under those names, with the type and the site of the call put before its own arguments.
 */
public final class TypeFunctions {
  private static final String PLACED = "(string type, string site, ";

  /** One function under the name that a type gives it. */
  public record Named(String signature, String help, Candidate candidate) {}

  private TypeFunctions() {}

  /** The functions of one type; none if its operators are written in Java. */
  public static List<Named> of(OperatorType type) {
    List<Named> named = new ArrayList<>();
    type.installationFunctions()
        .ifPresent(names -> {
          named.add(named(type, "Add", names.add()));
          if (names.hasParameters()) {
            named.add(named(type, "AddParm", names.addParameter()));
          }
          for (String suffix : List.of("Text", "Bin", "Preproc", "Install")) {
            named.add(named(type, suffix, names.setPrefix() + suffix));
          }
        });
    return named;
  }

  /** What the checker needs of all the types' functions. Names that types share come once. */
  public static List<Candidate> candidates(Language language) {
    Map<String, Candidate> byName = new TreeMap<>();
    language.types().stream()
        .flatMap(type -> of(type).stream())
        .forEach(named -> byName.put(named.signature(), named.candidate()));
    return List.copyOf(byName.values());
  }

  static Library library() {
    return () -> List.of(TypeFunctions.class);
  }

  private static Named named(OperatorType type, String role, String name) {
    Declaration target =
        Declaration.in(List.of(library())).stream()
            .filter(declaration -> declaration.signature().name().equals("Installation." + role))
            .findFirst()
            .orElseThrow();
    String text =
        "void "
            + name
            + "("
            + target.text().substring(target.text().indexOf(PLACED) + PLACED.length());
    Candidate candidate =
        Candidate.of(
            Signature.parse(Signature.Form.FUNCTION, text),
            text,
            List.of(Callers.INSTALLATION),
            (arguments, origin) -> {
              List<Term> all =
                  new ArrayList<>(List.of(Term.of(type.name()), Term.of(origin.site())));
              all.addAll(arguments);
              return new Term.CallBuiltin(Type.VOID, target, all, origin.site());
            });
    return new Named(text, target.help(), candidate);
  }

  @Builtin(
      signature = "void Installation.Add" + PLACED + "string name)",
      help = "Starts the description of an operator.")
  public static void add(Call call, String type, String site, String name) {
    Installation.of(call).add(type, name, site);
  }

  @Builtin(
      signature = "void Installation.AddParm" + PLACED + "string kind, string name)",
      help =
          "Adds a parameter: a label, check, float, color, vector, path, string or choice;"
              + " or a choice from a list, such as LGT_LIST.")
  public static void addParameter(Call call, String type, String site, String kind, String name) {
    Installation.of(call).addParameter(type, kind, name, site);
  }

  @Builtin(
      signature = "void Installation.Text" + PLACED + "string path)",
      help = "Names the operator's WizPL source.")
  public static void text(Call call, String type, String site, String path) {
    Installation.of(call).operator(type).source = Installation.of(call).file(path);
  }

  @Builtin(
      signature = "void Installation.Bin" + PLACED + "string path)",
      help = "Names the operator's jar. Folders are left out, and the extension becomes .jar.")
  public static void bin(Call call, String type, String site, String path) {
    String stem = path.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.\\p{Alpha}\\w*$", "");
    if (!stem.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ .+-]*")) {
      throw new WizEyeException(
          "\"" + path + "\" cannot name a jar; use letters, digits, spaces and _ . + -");
    }
    Installation.of(call).operator(type).fileName = stem + ".jar";
  }

  @Builtin(
      signature = "void Installation.Preproc" + PLACED + "string part)",
      help = "Selects a #part of the source, by its name. It may be called several times.")
  public static void preprocess(Call call, String type, String site, String part) {
    Set<String> parts = Installation.of(call).operator(type).parts;
    Pattern.compile("[\\s,]+")
        .splitAsStream(part.replace("#part", ""))
        .filter(name -> !name.isEmpty())
        .forEach(parts::add);
  }

  @Builtin(
      signature = "void Installation.Install" + PLACED + "string path)",
      help = "Names the installation script that the bundle records; by default, this one.")
  public static void install(Call call, String type, String site, String path) {
    Installation.of(call).operator(type).installationScript = Installation.of(call).file(path);
  }
}
