/** Times compiled WizPL beside Java. */
@NullMarked
package org.wizeye.microbenchmarks;

import org.jspecify.annotations.NullMarked;
