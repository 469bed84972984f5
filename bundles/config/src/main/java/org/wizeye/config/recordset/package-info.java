/** Recordsets: tables that scripts keep in config.orn. */
@NullMarked
package org.wizeye.config.recordset;

import org.jspecify.annotations.NullMarked;
