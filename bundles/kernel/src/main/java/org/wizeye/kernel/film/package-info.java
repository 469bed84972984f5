/** From the camera to the picture: rays, pixels and buckets. */
@NullMarked
package org.wizeye.kernel.film;

import org.jspecify.annotations.NullMarked;
