/** The catalogue on the OSGi service registry. */
@NullMarked
package org.wizeye.operators.registry;

import org.jspecify.annotations.NullMarked;
