/** The back end that all of WizEye's languages share. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.codegen;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
