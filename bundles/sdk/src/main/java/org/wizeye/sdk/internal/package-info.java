/** The templates, and the way to Maven. */
@NullMarked
package org.wizeye.sdk.internal;

import org.jspecify.annotations.NullMarked;
