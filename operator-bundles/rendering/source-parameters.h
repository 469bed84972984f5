// The parameters that source.h reads.
TEXT("choice", "Light", "A lamp; All, which means Position if no lamp fits; or Position alone.");
AddChoiceToParm("All");
AddChoiceToParm("Position");
AddChoiceToParm(LGT_LIST);
VECTOR("Position", vector(1.05, 1.75, -0.4), "Where it is without a lamp, in world space.");
