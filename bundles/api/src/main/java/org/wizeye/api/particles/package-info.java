/** Particle arrays, and the operators that make and move particles. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.api.particles;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
