// Parameters that layers may vary. Prepare reads each into a value and a handle for its layers:
//     ReadColor("Color", Color, ColorLayers);
// and shading asks for the value at the point:
//     Tint(Color, ColorLayers)
// A parameter without layers has the handle 0, and then the test below is compiled away.
#ifndef LAYERED_H
#define LAYERED_H

void ReadFloat(string name, float ptr value, int ptr layers) {
    value = FindGuiVar(name);
    layers = FindLayers(name);
}

void ReadColor(string name, color ptr value, int ptr layers) {
    value = FindColorGuiVar(name);
    layers = FindLayers(name);
}

// A number at the point.
float Varied(float value, int layers) {
    return layers ? LayeredFloat(layers, value) : value;
}

// A number at the point, which layers cannot take beyond 0 and 1.
float Fraction(float value, int layers) {
    return layers ? clamp(LayeredFloat(layers, value), 0, 1) : value;
}

// A colour or a vector at the point.
color Tint(color value, int layers) {
    return layers ? LayeredColor(layers, value) : value;
}

float Brightest(color tint) {
    return max(tint[0], tint[1], tint[2]);
}

// Whether a colour or a number can be anything but black.
int Shows(color value, int layers) {
    return layers || Brightest(value) > 0;
}

#endif
