// Parameters that layers may vary: each is read into a value and a handle for its layers.

void ReadFloat(string name, float ptr value, int ptr layers) {
    value = FindGuiVar(name);
    layers = FindLayers(name);
}

void ReadColor(string name, color ptr value, int ptr layers) {
    value = FindColorGuiVar(name);
    layers = FindLayers(name);
}

float Fraction(float value, int layers) {
    return layers ? clamp(LayeredFloat(layers, value), 0, 1) : value;
}

color Tint(color value, int layers) {
    return layers ? LayeredColor(layers, value) : value;
}

float Brightest(color tint) {
    return max(tint[0], tint[1], tint[2]);
}

// Whether a colour can be anything but black.
int Shows(color value, int layers) {
    return layers || Brightest(value) > 0;
}

int Bends(vector stored, int layers) {
    return layers || stored[0] != 0.5 || stored[1] != 0.5;
}

// The normal that a normal map's value stands for, on the viewer's side.
normal Mapped(vector stored, float strength, int channel) {
    vector tangent, bitangent;
    GetTangents(channel, tangent, bitangent);
    vector local = 2 * stored - 1;
    vector bent = (tangent * local[0] + bitangent * local[1]) * strength + N * max(local[2], 1e-3);
    return normalize(bBackFace ? -bent : bent);
}
