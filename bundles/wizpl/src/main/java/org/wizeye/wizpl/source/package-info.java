/** From files to a parse tree: decoding, preprocessing, parsing, and errors with their places. */
@NullMarked
package org.wizeye.wizpl.source;

import org.jspecify.annotations.NullMarked;
