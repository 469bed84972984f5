/** Compares the API with its last release, by bnd's rules. */
@NullMarked
package org.wizeye.baseline;

import org.jspecify.annotations.NullMarked;
