/** The utility script type. */
@NullMarked
package org.wizeye.types.utility;

import org.jspecify.annotations.NullMarked;
