package org.wizeye.kernel.run;

import org.wizeye.api.shading.UvSetup;

/** What one material or property asks of UV rendering. */
record SurfaceUv(Binding binding, int surface) implements UvSetup {}
