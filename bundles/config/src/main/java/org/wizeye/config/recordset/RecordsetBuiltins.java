package org.wizeye.config.recordset;

import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;
import org.wizeye.config.store.DerbyHome;

/** Rows of named, typed fields. Changes stay in the script until it saves them. */
@Callers({"Utility", "Other", "RunOP", "PassOP"})
public final class RecordsetBuiltins {
  private RecordsetBuiltins() {}

  private static Recordset set(Call call, int handle) {
    return call.kept(handle, Recordset.class, "a recordset");
  }

  @Builtin(
      signature = "int RS_Open(string name)",
      help = "A handle for a copy of the home's recordset of that name; empty if there is none.")
  public static int open(Call call, String name) {
    BundleContext context = FrameworkUtil.getBundle(RecordsetBuiltins.class).getBundleContext();
    // The framework releases the service when this bundle stops.
    DerbyHome home = context.getService(context.getServiceReference(DerbyHome.class));
    return call.keep(new Recordset(home.recordsets(), name));
  }

  @Builtin(
      signature = "void RS_Reload(int set)",
      help = "Forgets unsaved changes, and reads the recordset again.")
  public static void reload(Call call, int set) {
    set(call, set).reload();
  }

  @Builtin(signature = "int RS_Count(int set)", help = "The number of rows. They count from 0.")
  public static int count(Call call, int set) {
    return set(call, set).count();
  }

  @Builtin(signature = "int RS_Add(int set)", help = "Appends a row, and returns its number.")
  public static int add(Call call, int set) {
    return set(call, set).add();
  }

  @Builtin(signature = "void RS_Delete(int set, int row)", help = "Later rows move up by one.")
  public static void delete(Call call, int set, int row) {
    set(call, set).delete(row);
  }

  @Builtin(
      signature = "int RS_Find(int set, string field, float value)",
      help = "The first row whose field has the value, or -1.")
  public static int findFloat(Call call, int set, String field, double value) {
    return set(call, set).find(field, Value.of(value));
  }

  @Builtin(
      signature = "int RS_Find(int set, string field, string value)",
      help = "The same for a string.")
  public static int findString(Call call, int set, String field, String value) {
    return set(call, set).find(field, Value.of(value));
  }

  @Builtin(
      signature = "float RS_GetFloat(int set, int row, string field)",
      help = "0 if only other rows have set the field; it is an error if none has.")
  public static double getFloat(Call call, int set, int row, String field) {
    return ((Value.Scalar) set(call, set).get(row, field, ParameterKind.FLOAT)).value();
  }

  @Builtin(
      signature = "string RS_GetString(int set, int row, string field)",
      help = "The same for a string.")
  public static String getString(Call call, int set, int row, String field) {
    return ((Value.Text) set(call, set).get(row, field, ParameterKind.STRING)).value();
  }

  @Builtin(
      signature = "color RS_GetColor(int set, int row, string field)",
      help = "The same for a colour.")
  public static void getColour(Call call, int set, int row, String field, Triple result) {
    Value.Vector colour = (Value.Vector) set(call, set).get(row, field, ParameterKind.COLOR);
    result.set(colour.x(), colour.y(), colour.z());
  }

  @Builtin(
      signature = "void RS_Set(int set, int row, string field, float value)",
      help = "Sets a field. Its first value decides its type for all rows.")
  public static void setFloat(Call call, int set, int row, String field, double value) {
    set(call, set).set(row, field, Value.of(value));
  }

  @Builtin(
      signature = "void RS_Set(int set, int row, string field, string value)",
      help = "The same for a string.")
  public static void setString(Call call, int set, int row, String field, String value) {
    set(call, set).set(row, field, Value.of(value));
  }

  @Builtin(
      signature = "void RS_Set(int set, int row, string field, color value)",
      help = "The same for a colour.")
  public static void setColour(Call call, int set, int row, String field, Triple value) {
    set(call, set).set(row, field, Value.of(value.x, value.y, value.z));
  }

  @Builtin(
      signature = "int RS_Save(int set)",
      help =
          "Stores all rows at once, and returns 1. If another script has changed the recordset since this one read it, stores nothing, warns, and returns 0.")
  public static int save(Call call, int set) {
    return set(call, set).save(call.console()) ? 1 : 0;
  }

  @Builtin(
      signature = "int RS_Drop(int set)",
      help = "Removes the recordset from the home, and empties the copy. Returns as RS_Save does.")
  public static int drop(Call call, int set) {
    return set(call, set).drop(call.console()) ? 1 : 0;
  }
}
