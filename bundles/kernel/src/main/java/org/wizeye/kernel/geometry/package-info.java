/** Meshes in world space, the points on them, and rays. */
@NullMarked
package org.wizeye.kernel.geometry;

import org.jspecify.annotations.NullMarked;
