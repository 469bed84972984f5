/** The PcOP type. */
@NullMarked
package org.wizeye.types.controller;

import org.jspecify.annotations.NullMarked;
