/** The WizPL compiler's service. */
@NullMarked
package org.wizeye.wizpl;

import org.jspecify.annotations.NullMarked;
