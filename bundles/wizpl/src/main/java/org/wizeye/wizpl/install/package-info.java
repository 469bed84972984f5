/** Installation scripts: their functions, what they describe, and the bundles made from that. */
@NullMarked
package org.wizeye.wizpl.install;

import org.jspecify.annotations.NullMarked;
