package org.wizeye.kernel.run;

import org.wizeye.api.render.Baking;

/** What a pass renders into texture space. */
record PassBaking(FramePass pass) implements Baking {}
