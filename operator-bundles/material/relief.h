// Smoothing, bump and displacement for a material. To use them:
//   - include relief-parameters.h in the installation script, after parameters.h and AddMOP;
//   - include this file in the source;
//   - call PrepareRelief() from Prepare;
//   - call BumpSurface() once at each point, before anything reads Nf: in the Start section and
//     in Scatter. It costs nothing unless Bump has layers.

property Smoothing {
    int Choice;  // As IsSmoothing returns it.
    float Angle;
}

property Bump {
    float Value;  int Layers;
    float Height;
}

property Displacement {
    float Value;  int Layers;
    float Height, Midlevel;
}

void PrepareRelief() {
    string smoothing = FindStrGuiVar("Smoothing");
    Smoothing::Choice = smoothing == "Mesh" ? -1 : smoothing == "Smooth";
    Smoothing::Angle = FindGuiVar("SmoothingAngle");

    Bump::Value = FindGuiVar("Bump");
    Bump::Height = FindGuiVar("BumpHeight");
    Bump::Layers = Bump::Height != 0 ? FindLayers("Bump") : 0;

    Displacement::Value = FindGuiVar("Displacement");
    Displacement::Layers = FindLayers("Displacement");
    Displacement::Height = FindGuiVar("DisplacementHeight");
    Displacement::Midlevel = FindGuiVar("DisplacementMidlevel");
}

void BumpSurface() {
    if (Bump::Layers)
        LayeredBump(Bump::Layers, Bump::Value, Bump::Height);
}

export int IsSmoothing() {
    return Smoothing::Choice;
}

export float GetSmoothingAngle() {
    return Smoothing::Angle;
}

export int IsDisplacement() {
    return Displacement::Height != 0
        && (Displacement::Layers || Displacement::Value != Displacement::Midlevel);
}

export void Displacement::Process() {
    Displace(Height * (LayeredFloat(Layers, Value) - Midlevel));
}

export string GetDisplacementMode() {
    return FindStrGuiVar("DisplacementMode");
}

export float GetEdgeLength() {
    return FindGuiVar("EdgeLength");
}

export float GetEdgePixels() {
    return FindGuiVar("EdgePixels");
}

export int IsDisplacementShared() {
    return FindGuiVar("DisplacementShared") != 0;
}
