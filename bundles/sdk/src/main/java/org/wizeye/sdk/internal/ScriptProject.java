package org.wizeye.sdk.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.VirtualFunction;

/** A WizPL operator: its source and its installation script. */
record ScriptProject(OperatorType type, OperatorName name) implements Project {
  @Override
  public Map<String, byte[]> files() {
    InstallationFunctions functions = type.installationFunctions().orElseThrow();
    String template = Templates.has(type.name() + "/source.epl") ? type.name() : "skeleton";
    Map<String, String> values = new HashMap<>();
    values.put("NAME", name.text());
    values.put("STEM", name.stem());
    values.put("TYPE", type.name());
    values.put("ADD", functions.add());
    values.put("PARM", functions.addParameter());
    values.put("SET", functions.setPrefix());
    values.put("HELP", comment(type.help()));
    values.put("FUNCTIONS", skeleton(functions.hasParameters()));
    boolean bare = template.equals("skeleton") && !functions.hasParameters();
    values.put(
        "DESCRIPTION",
        Templates.fill(template + (bare ? "/bare.iepl" : "/description.iepl"), values));
    return Map.of(
        source(), Templates.filled(template + "/source.epl", values),
        script(), Templates.filled("installation.iepl", values));
  }

  /** Every virtual function, doing nothing, but for the first that prepares: it reads Strength. */
  private String skeleton(boolean hasParameters) {
    StringBuilder text = new StringBuilder(hasParameters ? "\nfloat Strength;\n" : "");
    boolean unread = hasParameters;
    for (VirtualFunction function : type.virtualFunctions()) {
      text.append('\n').append(comment(function.help()));
      text.append("\nexport ").append(function.signature()).append(" {\n");
      if (function.prepares() && unread) {
        text.append("    Strength = FindGuiVar(\"Strength\");\n");
        unread = false;
      }
      text.append(
          switch (function.signature().strip().split("\\s", 2)[0]) {
            case "void" -> "";
            case "string" -> "    return \"\";\n";
            default -> "    return 0;\n";
          });
      text.append("}\n");
    }
    return text.toString();
  }

  private static String comment(String help) {
    return help.lines().collect(Collectors.joining("\n// ", "// ", ""));
  }

  @Override
  public String source() {
    return name.stem() + ".epl";
  }

  private String script() {
    return name.stem() + ".iepl";
  }

  @Override
  public List<String> commands(Path folder) {
    String install = Commands.wizeye("op", "install", folder.resolve(script()));
    return type.name().equals("Utility")
        ? List.of(Commands.wizeye("run", folder.resolve(source())), install)
        : List.of(install, Commands.firstUse(type.name(), name));
  }
}
