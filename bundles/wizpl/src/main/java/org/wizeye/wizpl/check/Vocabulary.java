package org.wizeye.wizpl.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Library;
import org.wizeye.script.Declaration;
import org.wizeye.script.Signature.Form;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.source.Problem;

/** The built-in names, as a program of one operator type sees them. */
public final class Vocabulary {
  private final String operatorType;
  private final Map<Form, Map<String, List<Candidate>>> names = new EnumMap<>(Form.class);

  /** The extras are functions that no library declares. */
  public Vocabulary(
      List<Library> libraries,
      String operatorType,
      Set<String> permissions,
      List<Candidate> extras) {
    this.operatorType = operatorType;
    Stream.concat(Intrinsic.candidates().stream(), extras.stream())
        .forEach(extra -> add(Form.FUNCTION, extra));
    List<Declaration> declarations = new ArrayList<>(Declaration.in(libraries));
    declarations.sort(
        Comparator.comparing(Declaration::text)); // Ties must fall alike in every run.
    for (Declaration declaration : declarations) {
      add(declaration, declaration.signature().name(), permissions);
      declaration.aliases().forEach(alias -> add(declaration, alias, permissions));
    }
  }

  private void add(Declaration declaration, String name, Set<String> permissions) {
    Candidate candidate = Candidate.of(declaration, name);
    add(
        declaration.signature().form(),
        declaration
            .permission()
            .filter(needed -> !permissions.contains(needed))
            .map(needed ->
                candidate.refused(name + " needs the permission " + needed + remedy(needed)))
            .orElse(candidate));
  }

  private String remedy(String permission) {
    return operatorType.equals(Callers.INSTALLATION)
        ? ", which installation scripts never have"
        : "; add NeedPermission(\"" + permission + "\") to the installation script";
  }

  private void add(Form form, Candidate candidate) {
    of(form).computeIfAbsent(candidate.name(), _ -> new ArrayList<>()).add(candidate);
  }

  private Map<String, List<Candidate>> of(Form form) {
    return names.computeIfAbsent(form, _ -> new TreeMap<>());
  }

  /** The words that start built-in loops. */
  public Set<String> loopWords() {
    return of(Form.LOOP).keySet().stream()
        .map(name -> name.replaceAll("\\(.*", ""))
        .collect(Collectors.toSet());
  }

  /** Whether a name is one like {@code CurLight}, which has members after a dot. */
  boolean isObject(String name) {
    return Stream.of(Form.FUNCTION, Form.VARIABLE)
        .anyMatch(
            form -> of(form).keySet().stream().anyMatch(known -> known.startsWith(name + ".")));
  }

  /** All of a name, whoever may use them. */
  List<Candidate> all(Form form, String name) {
    return of(form).getOrDefault(name, List.of());
  }

  /** The names that this program may use. */
  List<String> usable(Form form) {
    return of(form).keySet().stream()
        .filter(name -> all(form, name).stream().anyMatch(this::allows))
        .toList();
  }

  boolean allows(Candidate candidate) {
    return candidate.callers().isEmpty() || candidate.callers().contains(operatorType);
  }

  /** The error for a name that only other operator types may use. */
  Problem forbidden(List<Candidate> candidates, Origin origin) {
    List<String> allowed =
        candidates.stream().flatMap(candidate -> candidate.callers().stream()).distinct().toList();
    return origin.problem(
        candidates.getFirst().name()
            + " can only be used in "
            + plural(allowed)
            + ", not in "
            + plural(List.of(operatorType)));
  }

  /** Such as "MOP, LOP and ROP operators". */
  public static String plural(List<String> types) {
    List<String> operators =
        types.stream().filter(type -> !type.equals(Callers.INSTALLATION)).toList();
    List<String> parts = new ArrayList<>();
    if (!operators.isEmpty()) {
      String leading = String.join(", ", operators.subList(0, operators.size() - 1));
      parts.add((leading.isEmpty() ? "" : leading + " and ") + operators.getLast() + " operators");
    }
    if (operators.size() < types.size()) {
      parts.add("installation scripts");
    }
    return String.join(" and ", parts);
  }
}
