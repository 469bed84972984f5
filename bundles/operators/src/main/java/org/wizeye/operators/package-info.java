/** The catalogue of what is installed, and the leases that hold it still for a frame. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.operators;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
