/** Loading the home's updates into this process, and checking new ones in it. */
@NullMarked
package org.wizeye.updates.live;

import org.jspecify.annotations.NullMarked;
