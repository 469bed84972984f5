/** The files that let a render go on later, and the digests that tell whether it may. */
@NullMarked
package org.wizeye.kernel.checkpoint;

import org.jspecify.annotations.NullMarked;
