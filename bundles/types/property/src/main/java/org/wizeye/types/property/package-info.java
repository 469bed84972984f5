/** The ProOP type. */
@NullMarked
package org.wizeye.types.property;

import org.jspecify.annotations.NullMarked;
