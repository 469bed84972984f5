/** Operators, their types, and their parameters. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.api.operator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
