/** The built-ins that several operator types share. */
@NullMarked
package org.wizeye.types.common;

import org.jspecify.annotations.NullMarked;
