/** The renderer as the faces see it: load a model, open a session on it, render frames. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.kernel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
