/** Rendered pictures, their display and their files, and textures read from image files. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.image;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
