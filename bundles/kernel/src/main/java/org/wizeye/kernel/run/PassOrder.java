package org.wizeye.kernel.run;

import org.wizeye.scene.Pass;

/**
 * A RunOP's wish for one pass of one frame.
 *
 * @param sampleLimit 0 for none
 */
record PassOrder(Pass pass, double frame, int sampleLimit) {}
