package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.SharedValue;
import org.wizeye.api.language.Topic;

/** The {@code Thr_} functions, but for {@code Thr_Register}, which the compiler writes in place. */
@Topic("Threads")
public final class Threads {
  private Threads() {}

  private static SharedValue whole(Call call, int handle) {
    return call.shared().find(handle, SharedValue.Sort.INT);
  }

  private static SharedValue real(Call call, int handle) {
    return call.shared().find(handle, SharedValue.Sort.FLOAT);
  }

  private static SharedValue triple(Call call, int handle) {
    return call.shared().find(handle, SharedValue.Sort.TRIPLE);
  }

  @Builtin(
      signature = "void Thr_Unregister(ThrHandle variable)",
      help =
          "Ends one Thr_Register. After the last, the variable keeps its value and is an ordinary one again.")
  public static void unregister(Call call, int handle) {
    call.shared().unregister(handle);
  }

  @Builtin(signature = "int Thr_GetInt(ThrHandle variable)", help = "Reads a registered int.")
  public static int getInt(Call call, int handle) {
    return (int) whole(call, handle).get(0);
  }

  @Builtin(
      signature = "void Thr_SetInt(ThrHandle variable, int value)",
      help = "Sets a registered int.")
  public static void setInt(Call call, int handle, int value) {
    whole(call, handle).set(0, value);
  }

  @Builtin(
      signature = "int Thr_IncInt(ThrHandle variable)",
      help = "Adds 1 to a registered int in one step, and gives the new value.")
  public static int incrementInt(Call call, int handle) {
    return (int) whole(call, handle).add(1);
  }

  @Builtin(
      signature = "int Thr_DecInt(ThrHandle variable)",
      help = "Takes 1 from a registered int in one step, and gives the new value.")
  public static int decrementInt(Call call, int handle) {
    return (int) whole(call, handle).add(-1);
  }

  @Builtin(
      signature = "int Thr_CmpInt(ThrHandle variable, int value)",
      help = "1 if a registered int equals the value, else 0.")
  public static int equalInt(Call call, int handle, int value) {
    return whole(call, handle).get(0) == value ? 1 : 0;
  }

  @Builtin(
      signature = "int Thr_JaInt(ThrHandle variable, int value)",
      help = "1 if a registered int is above the value, else 0.")
  public static int aboveInt(Call call, int handle, int value) {
    return whole(call, handle).get(0) > value ? 1 : 0;
  }

  @Builtin(
      signature = "int Thr_JaeInt(ThrHandle variable, int value)",
      help = "1 if a registered int is above or equal to the value, else 0.")
  public static int atLeastInt(Call call, int handle, int value) {
    return whole(call, handle).get(0) >= value ? 1 : 0;
  }

  @Builtin(
      signature = "int Thr_JbInt(ThrHandle variable, int value)",
      help = "1 if a registered int is below the value, else 0.")
  public static int belowInt(Call call, int handle, int value) {
    return whole(call, handle).get(0) < value ? 1 : 0;
  }

  @Builtin(
      signature = "int Thr_JbeInt(ThrHandle variable, int value)",
      help = "1 if a registered int is below or equal to the value, else 0.")
  public static int atMostInt(Call call, int handle, int value) {
    return whole(call, handle).get(0) <= value ? 1 : 0;
  }

  @Builtin(signature = "float Thr_GetFloat(ThrHandle variable)", help = "Reads a registered float.")
  public static double getFloat(Call call, int handle) {
    return real(call, handle).get(0);
  }

  @Builtin(
      signature = "void Thr_SetFloat(ThrHandle variable, float value)",
      help = "Sets a registered float.")
  public static void setFloat(Call call, int handle, double value) {
    real(call, handle).set(0, value);
  }

  @Builtin(
      signature = "float Thr_IncFloat(ThrHandle variable)",
      help = "Adds 1 to a registered float in one step, and gives the new value.")
  public static double incrementFloat(Call call, int handle) {
    return real(call, handle).add(1);
  }

  @Builtin(
      signature = "float Thr_DecFloat(ThrHandle variable)",
      help = "Takes 1 from a registered float in one step, and gives the new value.")
  public static double decrementFloat(Call call, int handle) {
    return real(call, handle).add(-1);
  }

  @Builtin(
      signature = "int Thr_CmpFloat(ThrHandle variable, float value)",
      help = "1 if a registered float equals the value, else 0.")
  public static int equalFloat(Call call, int handle, double value) {
    return real(call, handle).get(0) == value ? 1 : 0;
  }

  @Builtin(
      signature = "int Thr_JaFloat(ThrHandle variable, float value)",
      help = "1 if a registered float is above the value, else 0.")
  public static int aboveFloat(Call call, int handle, double value) {
    return real(call, handle).get(0) > value ? 1 : 0;
  }

  @Builtin(
      signature = "int Thr_JaeFloat(ThrHandle variable, float value)",
      help = "1 if a registered float is above or equal to the value, else 0.")
  public static int atLeastFloat(Call call, int handle, double value) {
    return real(call, handle).get(0) >= value ? 1 : 0;
  }

  @Builtin(
      signature = "int Thr_JbFloat(ThrHandle variable, float value)",
      help = "1 if a registered float is below the value, else 0.")
  public static int belowFloat(Call call, int handle, double value) {
    return real(call, handle).get(0) < value ? 1 : 0;
  }

  @Builtin(
      signature = "int Thr_JbeFloat(ThrHandle variable, float value)",
      help = "1 if a registered float is below or equal to the value, else 0.")
  public static int atMostFloat(Call call, int handle, double value) {
    return real(call, handle).get(0) <= value ? 1 : 0;
  }

  @Builtin(
      signature = "vector Thr_GetVec(ThrHandle variable)",
      help = "Reads all of a registered triple at once.")
  public static void getVector(Call call, int handle, Triple result) {
    triple(call, handle).get(result);
  }

  @Builtin(
      signature = "color Thr_GetClr(ThrHandle variable)",
      help = "Reads all of a registered triple at once, as a colour.")
  public static void getColour(Call call, int handle, Triple result) {
    getVector(call, handle, result);
  }

  @Builtin(
      signature = "void Thr_SetVec(ThrHandle variable, vector value)",
      help = "Sets all of a registered triple at once.",
      aliases = "Thr_SetClr")
  public static void setTriple(Call call, int handle, Triple value) {
    triple(call, handle).set(value);
  }

  @Builtin(
      signature = "int Thr_CmpVec(ThrHandle variable, vector value)",
      help = "1 if a registered triple equals the value, else 0.",
      aliases = "Thr_CmpClr")
  public static int equalTriple(Call call, int handle, Triple value) {
    return triple(call, handle).holds(value) ? 1 : 0;
  }
}
