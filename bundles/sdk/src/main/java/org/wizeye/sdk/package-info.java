/** Writing and building a third party's operators. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.sdk;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
