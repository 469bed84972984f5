/** The MOP type. */
@NullMarked
package org.wizeye.types.material;

import org.jspecify.annotations.NullMarked;
