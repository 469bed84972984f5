package org.wizeye.script;

/** A class file that extends {@link Machine}, and what is needed to link it. */
public final class CompiledCode {
  private final byte[] bytecode;
  private final Linkage linkage;

  public CompiledCode(byte[] bytecode, Linkage linkage) {
    this.bytecode = bytecode.clone();
    this.linkage = linkage;
  }

  public byte[] bytecode() {
    return bytecode.clone();
  }

  public Linkage linkage() {
    return linkage;
  }
}
