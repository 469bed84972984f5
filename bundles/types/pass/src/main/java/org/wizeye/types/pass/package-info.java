/** The PassOP type. */
@NullMarked
package org.wizeye.types.pass;

import org.jspecify.annotations.NullMarked;
