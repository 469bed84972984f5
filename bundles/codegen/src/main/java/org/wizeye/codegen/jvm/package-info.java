/** Writes the IR as one JVM class. */
@NullMarked
package org.wizeye.codegen.jvm;

import org.jspecify.annotations.NullMarked;
