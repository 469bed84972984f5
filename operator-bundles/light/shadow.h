// The shipped lights' shadows. Define SOFT first if the light has SOFT_SHADOWS. If it has
// MAPPED_SHADOWS, define MAP_SIZE and MAP_CENTRE too, as shadow-map.h means them.

int Casts, Deep;
color ShadowColor;
float Softness, ShadowRays;

int Map;

#ifdef MAP_SIZE
#include "../shadow-map.h"

point MapCentre;
float MapSize, MapPixel, MapBlur;

void PrepareMap() {
    if (FindStrGuiVar("ShadowMap") == "")
        return;
    Map = LoadImage(FindStrGuiVar("ShadowMap"), "Linear", "Clamp", "Clamp", "Nearest");
    MapCentre = MAP_CENTRE;
    MapSize = MAP_SIZE;
    MapPixel = Map ? 2.0 / GetImageWidth(Map) : 0;
    MapBlur = FindGuiVar("MapBlur");
}

// Whether the map shows a point. It is lifted by as much as the lookup may stray, or a surface would
// shadow itself.
int InMapsLight(point place, vector towards) {
    float pixel = MapPixel * MapSize * (CurLight.IsDistant ? 0.5 : distance(place, CurLight.From));
    normal lifted = Ng . towards < 0 ? -Ng : Ng;
    vector at = MapPlace(place + lifted * (pixel * (1.5 + MapBlur)), MapCentre, MapSize);
    if (abs(at[0]) > 1 || abs(at[1]) > 1)
        return 1;
    float across = at[0] + MapBlur * MapPixel * (random() - 0.5), down = at[1] + MapBlur * MapPixel * (random() - 0.5);
    return at[2] <= texture(Map, (1 + across) / 2, (1 + down) / 2, 0)[0];
}
#endif

export void Prepare() {
#ifdef MAP_SIZE
    PrepareMap();
#endif
    Casts = FindStrGuiVar("Shadows") != "Off";
    Deep = FindStrGuiVar("Shadows") == "Deep";
    ShadowColor = FindColorGuiVar("ShadowColor");
#ifdef SOFT
    Softness = radians(FindGuiVar("Softness"));
    ShadowRays = FindGuiVar("ShadowRays");
#endif
}

export int IsPlainShadow() {
    return !Map && Deep && Softness == 0 && ShadowColor == color(0);
}

export color Shadow(point Pf, vector L, color Lum) {
    if (!Casts)
        return Lum;
    #ifdef MAP_SIZE
    if (Map)
        return InMapsLight(Pf, L) ? Lum : Lum * ShadowColor;
#endif
    float rays = TraceLevel == 0 ? ShadowRays : 1;
    color left = Deep ? occlusion_dsh2(Pf, L, Lum, Softness, rays) : occlusion_sh2(Pf, L, Lum, Softness, rays);
    return left + (Lum - left) * ShadowColor;
}
