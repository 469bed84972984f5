// What the shipped lights share.

#include "../layered.h"

color Color;  int Slide;

// Under a slide the light starts white, and Projected gives it its colour.
color LampColor() {
    ReadColor("Color", Color, Slide);
    return (Slide ? color(1) : Color) * FindGuiVar("Intensity");
}

// The light through a place on the slide. The lit point keeps its own s and t.
color Projected(color light, float across, float down) {
    if (!Slide)
        return light;
    vector own = vector(s, t, STWidth);
    s = across;  t = down;  STWidth = 0;
    light *= LayeredColor(Slide, Color);
    s = own[0];  t = own[1];  STWidth = own[2];
    return light;
}

// The unit vector to the right, for someone who looks along an axis with the lamp's Y up.
vector Rightwards(vector axis) {
    vector right = axis ^ LampVector(vector(0, 1, 0));
    return normalize(length(right) < 1e-6 ? -LampVector(vector(1, 0, 0)) : right);
}

point LampPosition() {
    return LampPoint(FindColorGuiVar("Position"));
}

vector LampDirection() {
    return normalize(LampVector(FindColorGuiVar("Direction")));
}

// glTF's window, which takes a light smoothly to zero at its range. A range of 0 is none.
float RangeFade(vector offset, float range) {
    if (range == 0)
        return 1;
    float reach = (offset . offset) / (range * range);
    return max(0, 1 - reach * reach);
}
