/** The POP type. */
@NullMarked
package org.wizeye.types.particles;

import org.jspecify.annotations.NullMarked;
