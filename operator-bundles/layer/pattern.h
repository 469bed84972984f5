// What the patterns share: two colours, and the patch of the pattern that a sample stands for.
#include "../layered.h"

// A filter's least width, in periods. Dividing by it keeps ten digits.
#define NARROWEST 1e-6

color Color1;  int Color1Layers;
color Color2;  int Color2Layers;
float Frequency;
int Solid;

// At the point, in periods of the pattern: the patch's middle, and its two sides.
point Middle;
vector SideX, SideY;

void ReadPattern(int solid) {
    ReadColor("Color1", Color1, Color1Layers);
    ReadColor("Color2", Color2, Color2Layers);
    Frequency = FindGuiVar("Frequency");
    Solid = solid;
}

int ChoseSolid() {
    return FindStrGuiVar("Domain") == "Solid";
}

void FindPatch() {
    vector sideX, sideY;
    if (Solid)
        GetLayerDerivatives(sideX, sideY);
    else
        GetSTDerivatives(sideX, sideY);
    Middle = Frequency * (Solid ? GetLayerPoint() : point(s, t, 0));
    SideX = Frequency * sideX;
    SideY = Frequency * sideY;
}

// Along each axis, the width of a box that has the patch's variance.
vector PatchWidths() {
    return max(sqrt(SideX * SideX + SideY * SideY), vector(NARROWEST));
}

// The same along a unit vector.
float PatchWidthAlong(vector direction) {
    float x = SideX . direction, y = SideY . direction;
    return max(sqrt(x * x + y * y), NARROWEST);
}

// The patch's longer side, after each axis is multiplied by the scale.
float PatchLength(vector scale) {
    return max(length(SideX * scale), length(SideY * scale));
}

// How much contrast random features of size 1 keep when they are averaged over this width.
float Kept(float width) {
    return width > 2.5 ? 0 : exp(-0.8 * width * width);
}

// From 0 to x, of a wave that is 1 in the first part of each unit and 0 in the rest.
float PulseIntegral(float x, float part) {
    return floor(x) * part + min(frac(x), part);
}

// That wave's mean over a width about x.
float Pulses(float x, float part, float width) {
    float near = frac(x);
    return (PulseIntegral(near + width / 2, part) - PulseIntegral(near - width / 2, part)) / width;
}

// Goes from Color1 to Color2. The layers of a colour that does not show are not run.
color Between(float amount) {
    color paint = 0;
    if (amount < 1 - NARROWEST)
        paint += (1 - amount) * Tint(Color1, Color1Layers);
    if (amount > NARROWEST)
        paint += amount * Tint(Color2, Color2Layers);
    return paint;
}

export int IsCacheable() {
    return 1;
}
