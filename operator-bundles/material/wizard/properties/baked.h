// What the properties share that are worked out once for each object, and then looked up.
// Each exports Sample, which gives one sample of a cell.
#include "property.h"

int Baked;

void PrepareBaking() {
    if (FindStrGuiVar("Guide") != "")
        UVR_AddSurf(FindStrGuiVar("Guide"));
    else
        UVR_AddChannel(FindGuiVar("Channel"));
    Baked = UVR_AddProcessing(FindGuiVar("Size"), FindGuiVar("Size"));
    UVR_Func(Baked, "GetSample", "Sample");
    UVR_Samples(Baked, FindGuiVar("Grid"), FindGuiVar("Grid"));
}

// A texture holds only the front. Other bakes do not read it, so that their order cannot matter.
int LookUp(color ptr value) {
    return !bBackFace && !UVR_IsNow() && UVR_Lookup(Baked, value);
}
