// What a gradient runs along.

#define ALONG_COORDINATE 0
#define ALONG_AXIS 1
#define ALONG_RADIUS 2
#define ALONG_SLOPE 3
#define ALONG_FACING 4
#define ALONG_BENEATH 5

int Input;
vector Axis;  // Picks s or t, or a component of the texture point.

void ReadInput() {
    string name = FindStrGuiVar("Input");
    Axis = vector(name == "S" || name == "X", name == "T" || name == "Y", name == "Z");
    switch (name) {
        case "S": case "T": Input = ALONG_COORDINATE; break;
        case "Radius": Input = ALONG_RADIUS; break;
        case "Slope": Input = ALONG_SLOPE; break;
        case "Facing": Input = ALONG_FACING; break;
        case "Beneath": Input = ALONG_BENEATH; break;
        default: Input = ALONG_AXIS;
    }
}

// The changes of N across the sample.
void NormalSides(vector ptr sideX, vector ptr sideY) {
    if (!bFilterMaps)
        return;
    DN(sideX, sideY);
    sideX *= SampleShare();
    sideY *= SampleShare();
}

// The input at the point, and the width of its range within the sample.
float FindInput(float ptr width) {
    // The input changes by the dot product of `rise` with each side.
    vector sideX, sideY, rise = Axis;
    float value;
    if (Input == ALONG_COORDINATE) {
        GetSTDerivatives(sideX, sideY);
        value = vector(s, t, 0) . Axis;
    } else if (Input == ALONG_AXIS || Input == ALONG_RADIUS) {
        GetLayerDerivatives(sideX, sideY);
        point at = GetLayerPoint();
        if (Input == ALONG_RADIUS)
            rise = at / max(length(at), 1e-30);
        value = at . rise;
    } else if (Input == ALONG_SLOPE) {
        NormalSides(sideX, sideY);
        float level = hypot(N[0], N[2]);
        value = atan2(level, N[1]) * 2 / PI;
        rise = vector(0, 2 / PI / max(level, 1e-3), 0);
    } else if (Input == ALONG_FACING) {
        NormalSides(sideX, sideY);
        rise = I;
        value = abs(Nf . I);
    } else {
        value = GetLayerBeneath() . color(0.2126, 0.7152, 0.0722);
    }
    width = hypot(sideX . rise, sideY . rise);
    return value;
}
