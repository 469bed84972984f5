/** The home folder that several processes share, and config.orn in it. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.config;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
