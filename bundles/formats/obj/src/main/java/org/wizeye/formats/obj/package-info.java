/** Imports Wavefront OBJ with its MTL material libraries. */
@NullMarked
package org.wizeye.formats.obj;

import org.jspecify.annotations.NullMarked;
