/** Loop's subdivision of triangle meshes, with creases and texture seams. */
@NullMarked
package org.wizeye.kernel.subdivision;

import org.jspecify.annotations.NullMarked;
