/** The shapes of lights, and picking places on them. It runs no operator. */
@NullMarked
package org.wizeye.kernel.light;

import org.jspecify.annotations.NullMarked;
