/** The language reference, written from the declarations. */
@NullMarked
package org.wizeye.wizpl.reference;

import org.jspecify.annotations.NullMarked;
