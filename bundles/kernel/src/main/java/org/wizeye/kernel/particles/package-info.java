/** Simulates particles, and turns them into objects. */
@NullMarked
package org.wizeye.kernel.particles;

import org.jspecify.annotations.NullMarked;
