/** Gives each compiled operator's bundle its service. */
@NullMarked
package org.wizeye.script.extender;

import org.jspecify.annotations.NullMarked;
