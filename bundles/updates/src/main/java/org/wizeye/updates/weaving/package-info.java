/** Makes the loops of installed Java code stop when a render is cancelled. */
@NullMarked
package org.wizeye.updates.weaving;

import org.jspecify.annotations.NullMarked;
