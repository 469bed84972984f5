// The decks of cloud: where they are, and how dense.
#include "../../layered.h"

#define MOST_DECKS 8

// Where the noise lies within this of the coverage's threshold, a cloud thins out.
#define RIM 0.12

int Decks;
int Upwards[MOST_DECKS];  // The decks' numbers, from the lowest.
float Altitude[MOST_DECKS], Thickness[MOST_DECKS], Size[MOST_DECKS], Coverage[MOST_DECKS], Density[MOST_DECKS];
float Extinction[MOST_DECKS];  // Per scene unit, at a density of 1.
int Detail[MOST_DECKS], CoverageLayers[MOST_DECKS], DensityLayers[MOST_DECKS], ColorLayers[MOST_DECKS];
color Color[MOST_DECKS];
vector Shift[MOST_DECKS];

// The first deck's parameters are the operator's own, and the others' are those of a custom parameter.
float DeckNumber(string name) { return Decks ? FindGuiSubVar(name) : FindGuiVar(name); }
color DeckTriple(string name) { return Decks ? FindColorGuiSubVar(name) : FindColorGuiVar(name); }
int DeckLayers(string name) { return Decks ? FindSubLayers(name) : FindLayers(name); }

void ReadDeck() {
    if (Decks == MOST_DECKS)
        error("there may be %d decks of cloud, and %s is one more", MOST_DECKS, CustomParmName);
    int deck = Decks;
    Altitude[deck] = DeckNumber("Altitude");
    Thickness[deck] = DeckNumber("Thickness");
    Size[deck] = DeckNumber("Size");
    Coverage[deck] = DeckNumber("Coverage");
    Density[deck] = DeckNumber("Density");
    Extinction[deck] = DeckNumber("Depth") / Thickness[deck];
    Detail[deck] = DeckNumber("Detail");
    Color[deck] = DeckTriple("Color");
    Shift[deck] = DeckTriple("Offset") + DeckTriple("Wind") * CurTime();
    CoverageLayers[deck] = DeckLayers("Coverage");
    DensityLayers[deck] = DeckLayers("Density");
    ColorLayers[deck] = DeckLayers("Color");

    int rank = Decks++;
    for (; rank > 0 && Altitude[Upwards[rank - 1]] > Altitude[deck]; rank--)
        Upwards[rank] = Upwards[rank - 1];
    Upwards[rank] = deck;
}

void ReadDecks() {
    ReadDeck();
    foreach(CurROP.CustomParm) {
        if (CustomParmKind == "custom")
            ReadDeck();
    }
}

// Sets P, and lays s and t level, with one unit to a cloud's size.
void StandAt(int deck, point place) {
    P = place;
    s = (place[0] - Shift[deck][0]) / Size[deck];
    t = (place[2] - Shift[deck][2]) / Size[deck];
}

// From 0 to 1. Clouds have flat bases, and narrow towards their tops.
float Billows(int deck, point place, float coverage) {
    if (coverage <= 0)
        return 0;
    float height = (place[1] - Altitude[deck]) / Thickness[deck];
    float base = max(0, 1 - 8 * height);
    float excess = 1.5 * (coverage - 0.5) - 0.5 * height * height - 0.4 * base * base;
    point lookup = (place - Shift[deck]) / Size[deck];
    float strength = 1;
    for (int octave = 0; octave < Detail[deck]; octave++) {
        excess += strength * snoise(lookup);
        strength *= 0.5;
        // The octaves that are left seldom add up to more than this, so most points need few.
        if (abs(excess - RIM / 2) > RIM / 2 + strength)
            break;
        lookup = lookup * 2.43 + 17.3;
    }
    return smoothstep(0, RIM, excess);
}

// Per scene unit.
float ExtinctionAt(int deck, point place) {
    if (CoverageLayers[deck] || DensityLayers[deck])
        StandAt(deck, place);
    float own = Density[deck] * Billows(deck, place, Fraction(Coverage[deck], CoverageLayers[deck]));
    return Extinction[deck] * max(0, Varied(own, DensityLayers[deck]));
}

// The length of the stretch's part within a deck and a range, and how far from E that starts.
float Passage(int deck, float range, float ptr from) {
    float below = Altitude[deck] - E[1], above = below + Thickness[deck];
    float reach = min(RayLength, range);
    from = 0;
    if (I[1] == 0)
        return below <= 0 && above >= 0 ? reach : 0;
    from = max(0, min(-below / I[1], -above / I[1]));
    return max(0, min(reach, max(-below / I[1], -above / I[1])) - from);
}
