/** Project files: their text, edits that keep the rest of it, and the shot that they describe. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.project;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
