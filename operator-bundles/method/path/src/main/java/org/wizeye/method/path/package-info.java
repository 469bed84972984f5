/** The path tracer. */
@NullMarked
package org.wizeye.method.path;

import org.jspecify.annotations.NullMarked;
