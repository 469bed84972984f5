package org.wizeye.api.shading;

/** The part of a pass that a sample belongs to. The order is that of WizPL's IPassType. */
public enum PassStage {
  /** The pass is not adaptive, or the kernel is only asking an operator what it emits. */
  PLAIN,

  /** Adaptive sampling's first few samples in every pixel. */
  PRE_PASS,

  /** Its second look at some of the pixels. */
  REFINE
}
