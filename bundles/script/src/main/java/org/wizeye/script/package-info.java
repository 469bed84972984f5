/** What compilers share with the run time: signatures, compiled code and the bundle format. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.script;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
