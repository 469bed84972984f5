/** The rendering method type. */
@NullMarked
package org.wizeye.types.method;

import org.jspecify.annotations.NullMarked;
