/** The built-ins that every WizPL program may call, after the RenderMan Shading Language. */
@NullMarked
package org.wizeye.types.core;

import org.jspecify.annotations.NullMarked;
