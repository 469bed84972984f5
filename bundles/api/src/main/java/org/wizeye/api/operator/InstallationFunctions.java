package org.wizeye.api.operator;

/**
 * The names under which an installation script describes an operator of one type. Several types may
 * share a name, except for {@code add}.
 *
 * @param add starts an operator: {@code AddLOP(name)}
 * @param addParameter {@code AddParmToLOP(kind, name)}; empty if the operators have no parameters
 * @param setPrefix the start of four names: {@code SetLOP} gives {@code SetLOPText}, {@code
 *     SetLOPBin}, {@code SetLOPPreproc} and {@code SetLOPInstall}
 * @param owner for a type whose operators are properties of another's, that type's name; else empty
 */
public record InstallationFunctions(
    String add, String addParameter, String setPrefix, String owner) {

  /** For a type whose operators stand alone. */
  public InstallationFunctions(String add, String addParameter, String setPrefix) {
    this(add, addParameter, setPrefix, "");
  }

  public boolean hasParameters() {
    return !addParameter.isEmpty();
  }

  public boolean describesProperties() {
    return !owner.isEmpty();
  }
}
