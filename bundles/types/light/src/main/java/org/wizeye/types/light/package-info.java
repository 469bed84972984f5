/** The LOP type. */
@NullMarked
package org.wizeye.types.light;

import org.jspecify.annotations.NullMarked;
