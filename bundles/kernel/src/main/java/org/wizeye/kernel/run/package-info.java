/** Running a frame: from the RunOP down to the prepared stage and the files. */
@NullMarked
package org.wizeye.kernel.run;

import org.jspecify.annotations.NullMarked;
