/** The ObjOP type. */
@NullMarked
package org.wizeye.types.object;

import org.jspecify.annotations.NullMarked;
