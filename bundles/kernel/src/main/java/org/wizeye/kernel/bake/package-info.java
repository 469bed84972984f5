/** Lays surfaces out in a texture, and shades its texels. */
@NullMarked
package org.wizeye.kernel.bake;

import org.jspecify.annotations.NullMarked;
