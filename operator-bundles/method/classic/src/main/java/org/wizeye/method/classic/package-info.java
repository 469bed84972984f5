/** The classic rendering method. */
@NullMarked
package org.wizeye.method.classic;

import org.jspecify.annotations.NullMarked;
