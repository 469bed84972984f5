/** Spreading numbered tasks over threads. */
@NullMarked
package org.wizeye.kernel.parallel;

import org.jspecify.annotations.NullMarked;
