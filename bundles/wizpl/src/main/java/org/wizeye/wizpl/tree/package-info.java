/** A checked program: names resolved, types known, and every conversion written out. */
@NullMarked
package org.wizeye.wizpl.tree;

import org.jspecify.annotations.NullMarked;
