// The shipped lights' shadows. Define SOFT first if the light has SOFT_SHADOWS.

int Casts, Deep;
color ShadowColor;
float Softness, ShadowRays;

export void Prepare() {
    Casts = FindStrGuiVar("Shadows") != "Off";
    Deep = FindStrGuiVar("Shadows") == "Deep";
    ShadowColor = FindColorGuiVar("ShadowColor");
#ifdef SOFT
    Softness = radians(FindGuiVar("Softness"));
    ShadowRays = FindGuiVar("ShadowRays");
#endif
}

export int IsPlainShadow() {
    return Deep && Softness == 0 && ShadowColor == color(0);
}

export color Shadow(point Pf, vector L, color Lum) {
    if (!Casts)
        return Lum;
    float rays = TraceLevel == 0 ? ShadowRays : 1;
    color left = Deep ? occlusion_dsh2(Pf, L, Lum, Softness, rays) : occlusion_sh2(Pf, L, Lum, Softness, rays);
    return left + (Lum - left) * ShadowColor;
}
