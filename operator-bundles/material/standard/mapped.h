// Normal maps.
#include "../../layered.h"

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
