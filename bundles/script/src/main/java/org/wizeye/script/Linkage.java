package org.wizeye.script;

import java.util.List;

/**
 * What the linker must know of a compiled class. Offsets count bytes from the start of its file.
 *
 * @param poolEnd the offset just after the constant pool
 * @param entries in the order of their numbers
 */
public record Linkage(int poolEnd, List<Import> imports, List<Fixed> fixed, List<Entry> entries) {
  /** The binary name of every compiled class; each has a loader of its own. */
  public static final String CLASS_NAME = "wizeye.compiled.Code";

  /** A built-in, by its {@link Signature#key}, and each {@code invokestatic} that calls it. */
  public record Import(String key, List<Integer> offsets) {}

  /**
   * A global that render-time code reads and cannot write, by its place in {@link Machine#save},
   * and each {@code aload_0, getfield} that reads it.
   */
  public record Fixed(int global, List<Integer> offsets) {}

  /**
   * An entry point.
   *
   * @param signature with its argument names; empty in a bundle from before they were stored
   * @param method takes the {@code Call} alone
   * @param changesFixed whether it may write a global that specialisation takes as fixed
   */
  public record Entry(String name, String signature, String method, boolean changesFixed) {}
}
