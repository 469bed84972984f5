package org.wizeye.config.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;

/** One revision's declarations. Places count from 1, a parent before its children; 0 is the top. */
record ParameterTables(Sql sql, int revision) {
  private record Placed(int place, int parent, Parameter parameter) {}

  void write(List<Parameter> parameters) throws SQLException {
    write(parameters, 0);
  }

  /** Returns the last place used. */
  private int write(List<Parameter> parameters, int parent) throws SQLException {
    int place = parent;
    for (Parameter one : parameters) {
      place++;
      sql.update(
          "INSERT INTO parameters (revision, place, parent, name, kind, default_value, minimum, maximum, help) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
          revision,
          place,
          parent,
          one.name(),
          one.kind(),
          one.defaultValue(),
          one.minimum(),
          one.maximum(),
          one.help());
      for (int index = 0; index < one.choices().size(); index++) {
        sql.update(
            "INSERT INTO choices (revision, parameter_place, place, choice) VALUES (?, ?, ?, ?)",
            revision,
            place,
            index,
            one.choices().get(index));
      }
      place = write(one.subParameters(), place);
    }
    return place;
  }

  List<Parameter> read() throws SQLException {
    List<Placed> rows =
        sql.list(
            "SELECT place, parent, name, kind, default_value, minimum, maximum, help FROM parameters WHERE revision = ? ORDER BY place",
            row ->
                new Placed(
                    row.getInt(1),
                    row.getInt(2),
                    new Parameter(
                        row.getString(3),
                        ParameterKind.valueOf(row.getString(4)),
                        Texts.value(row.getString(5)),
                        choices(row.getInt(1)),
                        Double.parseDouble(row.getString(6)),
                        Double.parseDouble(row.getString(7)),
                        row.getString(8),
                        List.of())),
            revision);
    return children(rows.stream().collect(Collectors.groupingBy(Placed::parent)), 0);
  }

  private List<String> choices(int place) throws SQLException {
    return sql.list(
        "SELECT choice FROM choices WHERE revision = ? AND parameter_place = ? ORDER BY place",
        row -> row.getString(1),
        revision,
        place);
  }

  private static List<Parameter> children(Map<Integer, List<Placed>> byParent, int parent) {
    List<Parameter> children = new ArrayList<>();
    for (Placed row : byParent.getOrDefault(parent, List.of())) {
      Parameter one = row.parameter();
      children.add(
          new Parameter(
              one.name(),
              one.kind(),
              one.defaultValue(),
              one.choices(),
              one.minimum(),
              one.maximum(),
              one.help(),
              children(byParent, row.place())));
    }
    return children;
  }
}
