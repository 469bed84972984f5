// What the shipped POPs share: the array, random numbers, and the look of a particle.

int Particles, Original;
float Seed, StartFrame;

// What ReadLook has read for this moment.
float Size, ScaleVariation, HueVariation;
color Tint;

void OpenParticles() {
    string name = FindStrGuiVar("Object"), surface = FindStrGuiVar("Surface");
    Original = name == "" ? 0 : GetObjectByName(name);
    Seed = floor(FindGuiVar("Seed"));
    StartFrame = FindGuiVar("Start");
    Particles = p_open(0, Original ? P_OBJECT : P_ITEM);
    if (Original && FindGuiVar("HideOriginal"))
        HideOriginal(Original);
    if (!Original && FindGuiVar("Balls"))
        p_showballs(Particles, surface == "" ? FirstSurface() : GetSurfaceByName(surface));
    foreach(PcOPs) CurPcOP.AddParms(Particles);
    p_init(Particles);
}

int FirstSurface() {
    return GetSurfaceCount() > 0;
}

// Three numbers from 0 to 1, which depend on the particle, the seed and the purpose alone.
vector Random(int particle, int purpose) {
    return vcellnoise(point(p_getintparm(Particles, particle, P_ID), Seed, purpose));
}

#define FOR_LOOK 0
#define FOR_PLACE 1
#define FOR_TURN 2

void ReadLook() {
    Size = FindGuiVar("Scale") * (Original ? 1 : FindGuiVar("Radius"));
    ScaleVariation = FindGuiVar("ScaleVariation");
    HueVariation = FindGuiVar("HueVariation");
    Tint = FindColorGuiVar("Color");
}

void Dress(int particle) {
    vector random = Random(particle, FOR_LOOK);
    color tint = Tint;
    if (HueVariation > 0) {
        color hsv = ctransform("rgb", "hsv", tint);
        hsv[0] = mod(hsv[0] + HueVariation * (random[1] - 0.5), 1);
        tint = ctransform("hsv", "rgb", hsv);
    }
    if (Original)
        p_setobj(Particles, particle, Original);
    p_setparm(Particles, particle, P_SIZE, Size * (1 + ScaleVariation * (2 * random[0] - 1)));
    p_setparm(Particles, particle, P_COLOR, tint);
}

// A direction at right angles to a unit one, at a share of a full turn.
vector Across(vector axis, float turn) {
    vector side = normalize(axis ^ (abs(axis[0]) < 0.9 ? vector(1, 0, 0) : vector(0, 1, 0)));
    return side * cos(2 * PI * turn) + (axis ^ side) * sin(2 * PI * turn);
}

void MoveParticles() {
    foreach(PcOPs) CurPcOP.Calculate(Particles);
    p_move(Particles);
}
