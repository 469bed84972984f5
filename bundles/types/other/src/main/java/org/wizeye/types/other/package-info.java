/** The Other type. */
@NullMarked
package org.wizeye.types.other;

import org.jspecify.annotations.NullMarked;
