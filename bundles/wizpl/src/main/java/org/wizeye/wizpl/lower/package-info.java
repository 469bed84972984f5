/** From a checked program to the IR, in which a triple is three scalars and a matrix sixteen. */
@NullMarked
package org.wizeye.wizpl.lower;

import org.jspecify.annotations.NullMarked;
