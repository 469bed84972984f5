/** The ROP type. */
@NullMarked
package org.wizeye.types.rendering;

import org.jspecify.annotations.NullMarked;
