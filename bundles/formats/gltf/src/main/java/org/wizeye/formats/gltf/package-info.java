/** Imports glTF 2.0, as JSON or as GLB. */
@NullMarked
package org.wizeye.formats.gltf;

import org.jspecify.annotations.NullMarked;
