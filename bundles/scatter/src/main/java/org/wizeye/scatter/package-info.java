/** The closures that materials add up, and how to evaluate and sample their sum. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.scatter;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
