/** The trace stack: what operators and rendering methods see while a frame renders. */
@NullMarked
package org.wizeye.kernel.shade;

import org.jspecify.annotations.NullMarked;
