/** What can be known of a jar without running it. */
@NullMarked
package org.wizeye.updates.inspection;

import org.jspecify.annotations.NullMarked;
