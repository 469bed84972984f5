// The parameters that patterns share; pattern.h and fractal.h read them.
#define ADD_PARM AddParmToLr
#include "../parameters.h"

#define PAINT(name, value, help) COLOR(name, value, UNBOUNDED, help " It takes layers.")
#define FREQUENCY(value, help) FLOAT("Frequency", value, 0, UNBOUNDED, help)
#define SEED FLOAT("Seed", 0, 0, 1000000, "Each whole number gives another pattern of the same kind.")
#define OCTAVES(value) \
    FLOAT("Octaves", value, 1, 16, "How many sizes of noise are added up. A fraction fades the last one in.")

// The first choice is the default.
#define DOMAIN(first, second) \
    TEXT("choice", "Domain", "Solid fills the layer's texture space. Surface follows s and t, and so the projection."); \
    AddChoiceToParm(first); AddChoiceToParm(second)
