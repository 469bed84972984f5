/** Starts Felix with the bundles that a command needs, and hands the command over. */
@NullMarked
package org.wizeye.product;

import org.jspecify.annotations.NullMarked;
