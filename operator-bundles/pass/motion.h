// For PassOPs. Call these before the pass asks about the scene's light, adds an ROP or renders.

// Needs animation-parameters.h in the installation script.
void SetPassAnimation() {
    SetAnimation(FindStrGuiVar("Animation"), FindGuiVar("Loop") != 0);
}

// Needs optics-parameters.h.
void SetPassOptics() {
    SetAperture(FindGuiVar("Aperture"), (int) round(FindGuiVar("Blades")));
    SetFStop(FindGuiVar("FStop"));
    SetFocusDistance(FindGuiVar("FocusDistance"));
    SetFocusObject(FindStrGuiVar("FocusObject"));
    float middle = FindGuiVar("ShutterOffset");
    float reach = FindGuiVar("Shutter") / 2;
    SetShutter(middle - reach, middle + reach, (int) round(FindGuiVar("MotionSteps")));
    SetMotionBlur((int) round(FindGuiVar("BlurCamera")), (int) round(FindGuiVar("BlurObjects")));
}
