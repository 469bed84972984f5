/** The store behind Home: the snapshot file, the jars, the lock and Derby. */
@NullMarked
package org.wizeye.config.store;

import org.jspecify.annotations.NullMarked;
