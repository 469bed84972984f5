// For a light whose slide lies on its own shape.
#include "lamp.h"
#include "shadow.h"

export int IsUniform() {
    return !Slide;
}

export color Visibility(point Pf, color Lum) {
    return Projected(Lum, CurLight.UV[0], UPRIGHT ? 1 - CurLight.UV[1] : CurLight.UV[1]);
}
