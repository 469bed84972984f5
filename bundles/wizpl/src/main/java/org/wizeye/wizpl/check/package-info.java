/** The type checker: from the parse tree to a checked program. */
@NullMarked
package org.wizeye.wizpl.check;

import org.jspecify.annotations.NullMarked;
