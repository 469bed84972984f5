/** Smooths, dices and displaces meshes as their materials ask. It knows no shading. */
@NullMarked
package org.wizeye.kernel.relief;

import org.jspecify.annotations.NullMarked;
