// Picks the lamps that an effect goes round, by its parameters Light and Position.
#include "../layered.h"

string Chosen;
int Every, Placed;
point Position;

void ReadSource() {
    Chosen = FindStrGuiVar("Light");
    Every = Chosen == "All";
    Placed = Chosen == "Position";
    Position = FindColorGuiVar("Position");
}

// Whether the current light is a chosen lamp that shines. Emitters and ambient light have no place.
int IsSource() {
    return !Placed && !CurLight.IsSeenByRays && !CurLight.IsAmbient && Brightest(CurLight.Color) > 0
        && (Every || CurLight.Name == Chosen);
}

// The current light's colour without its strength, whose unit differs from lamp to lamp.
color SourceTint() {
    return CurLight.Color / Brightest(CurLight.Color);
}

int UsesPosition(int lampsFound) {
    return Placed || (Every && !lampsFound);
}
