/**
 * The typed IR. It has scalars only: a front end gives a triple three of them and a matrix sixteen.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.codegen.ir;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
