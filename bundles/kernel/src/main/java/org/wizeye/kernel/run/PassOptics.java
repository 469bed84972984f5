package org.wizeye.kernel.run;

import org.wizeye.api.render.Optics;
import org.wizeye.kernel.film.Outlook;

/** A pass's depth of field and motion blur. */
record PassOptics(Outlook outlook) implements Optics {}
