package org.wizeye.api.shading;

/** The part of a pass that a sample belongs to. */
public enum PassStage {
  /** The pass is not adaptive, or the kernel is only asking an operator what it emits. */
  PLAIN(0),

  /** Adaptive sampling's first few samples in every pixel. */
  PRE_PASS(1),

  /** Its second look at some of the pixels. */
  REFINE(2);

  /** WizPL's IPassType. */
  public final int number;

  PassStage(int number) {
    this.number = number;
  }
}
