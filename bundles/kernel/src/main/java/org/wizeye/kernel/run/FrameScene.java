package org.wizeye.kernel.run;

import org.wizeye.api.operator.SceneFacts;
import org.wizeye.kernel.film.Outlook;
import org.wizeye.scene.Model;

/** What operators may know of a frame's scene. */
public final class FrameScene implements SceneFacts {
  FrameScene(Model model, Outlook outlook) {}
}
