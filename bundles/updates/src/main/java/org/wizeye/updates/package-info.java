/** Installing, rolling back and following the updates of a home. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.updates;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
