/** The RunOP type. */
@NullMarked
package org.wizeye.types.run;

import org.jspecify.annotations.NullMarked;
