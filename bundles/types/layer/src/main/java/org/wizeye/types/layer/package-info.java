/** The LrOP type. */
@NullMarked
package org.wizeye.types.layer;

import org.jspecify.annotations.NullMarked;
