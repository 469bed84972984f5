/** The command line. It holds no rendering logic. */
@NullMarked
package org.wizeye.cli;

import org.jspecify.annotations.NullMarked;
