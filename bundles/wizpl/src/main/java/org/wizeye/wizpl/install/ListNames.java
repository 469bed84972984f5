package org.wizeye.wizpl.install;

import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Variable;
import org.wizeye.api.operator.SceneList;

/** The names of the scene's lists, as constants. */
@Callers(Callers.INSTALLATION)
public final class ListNames {
  private ListNames() {}

  @Variable(signature = "string LGT_LIST", help = "As a choice, the scene's lights.")
  public static String lights(Call call) {
    return SceneList.LGT_LIST.name();
  }

  @Variable(signature = "string OBJ_LIST", help = "As a choice, the scene's objects.")
  public static String objects(Call call) {
    return SceneList.OBJ_LIST.name();
  }

  @Variable(signature = "string CAM_LIST", help = "As a choice, the scene's cameras.")
  public static String cameras(Call call) {
    return SceneList.CAM_LIST.name();
  }

  @Variable(signature = "string PLC_LIST", help = "As a choice, the scene's policies.")
  public static String policies(Call call) {
    return SceneList.PLC_LIST.name();
  }

  @Variable(signature = "string SURF_LIST", help = "As a choice, the scene's surfaces.")
  public static String surfaces(Call call) {
    return SceneList.SURF_LIST.name();
  }

  @Variable(signature = "string PCON_LIST", help = "As a choice, the scene's particle operators.")
  public static String particleOperators(Call call) {
    return SceneList.PCON_LIST.name();
  }
}
