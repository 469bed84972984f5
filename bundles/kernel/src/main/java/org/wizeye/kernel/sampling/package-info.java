/** Sample points: the sequence, pixel filters and discrete distributions. */
@NullMarked
package org.wizeye.kernel.sampling;

import org.jspecify.annotations.NullMarked;
