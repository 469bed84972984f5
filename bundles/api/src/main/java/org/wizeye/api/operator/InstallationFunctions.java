package org.wizeye.api.operator;

/**
 * The names under which an installation script describes an operator of one type. Several types may
 * share a name, except for {@code add}.
 *
 * @param add starts an operator: {@code AddLOP(name)}
 * @param addParameter {@code AddParmToLOP(kind, name)}
 * @param setPrefix the start of four names: {@code SetLOP} gives {@code SetLOPText}, {@code
 *     SetLOPBin}, {@code SetLOPPreproc} and {@code SetLOPInstall}
 */
public record InstallationFunctions(String add, String addParameter, String setPrefix) {}
