/** Passes from IR to IR. They keep every result to the bit, and leave the rest to the JIT. */
@NullMarked
package org.wizeye.codegen.optimiser;

import org.jspecify.annotations.NullMarked;
