package org.wizeye.wizpl;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wizeye.api.language.Language;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.script.Declaration;
import org.wizeye.script.Signature.Form;
import org.wizeye.wizpl.check.Infix;
import org.wizeye.wizpl.check.Intrinsic;
import org.wizeye.wizpl.install.Installer;
import org.wizeye.wizpl.install.TypeFunctions;

/** Writes the language reference, as Markdown, from the declarations. */
final class ReferencePage {
  private final StringBuilder page = new StringBuilder("# WizPL reference\n");

  private ReferencePage() {}

  static String write(Language language) {
    ReferencePage page = new ReferencePage();
    page.heading(2, "Operator types");
    language.types().stream().sorted(Comparator.comparing(OperatorType::name)).forEach(page::type);
    page.heading(2, "The core language");
    page.table("Function");
    Arrays.stream(Intrinsic.values())
        .forEach(intrinsic -> page.row(intrinsic.signature(), intrinsic.help()));
    page.table("Operator, loosest first");
    Arrays.stream(Infix.values())
        .forEach(infix -> page.row("a " + infix.symbol() + " b", infix.help()));
    Declaration.in(Installer.libraries(language)).stream()
        .sorted(
            Comparator.comparing(
                    (Declaration one) -> one.signature().name(), String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Declaration::text))
        .collect(
            Collectors.groupingBy(
                one -> String.join(", ", new TreeSet<>(one.callers())),
                TreeMap::new,
                Collectors.toList()))
        .forEach(page::builtins);
    return page.page.toString();
  }

  private void type(OperatorType type) {
    heading(3, type.name());
    page.append('\n').append(type.help()).append('\n');
    if (!type.virtualFunctions().isEmpty()) {
      table("Virtual function");
      type.virtualFunctions().forEach(function -> row(function.signature(), function.help()));
    }
    if (type.installationFunctions().isPresent()) {
      table("Installation function");
      TypeFunctions.of(type).forEach(function -> row(function.signature(), function.help()));
    }
  }

  private void builtins(String callers, List<Declaration> declarations) {
    heading(2, "Built-ins for " + (callers.isEmpty() ? "every program" : callers));
    for (Form form : List.of(Form.VARIABLE, Form.LOOP, Form.FUNCTION)) {
      List<Declaration> ofForm =
          declarations.stream().filter(one -> one.signature().form() == form).toList();
      if (!ofForm.isEmpty()) {
        table(form.name().charAt(0) + form.name().substring(1).toLowerCase(Locale.ROOT));
      }
      for (Declaration one : ofForm) {
        String aliases =
            one.aliases().isEmpty() ? "" : " Also `" + String.join("`, `", one.aliases()) + "`.";
        String needs =
            one.permission().map(name -> " It needs the permission `" + name + "`.").orElse("");
        row(
            one.text(),
            one.help() + aliases + needs + (one.writable() ? " It may be assigned." : ""));
      }
    }
  }

  private void heading(int level, String title) {
    page.append('\n').append("#".repeat(level)).append(' ').append(title).append('\n');
  }

  private void table(String what) {
    page.append("\n| ").append(what).append(" | Meaning |\n| --- | --- |\n");
  }

  private void row(String code, String help) {
    page.append("| `").append(cell(code)).append("` | ").append(cell(help)).append(" |\n");
  }

  private static String cell(String text) {
    return text.strip().replace("|", "\\|").replace('\n', ' ');
  }
}
