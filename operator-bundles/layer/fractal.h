// Sums of noise whose octaves fade to their mean as they become smaller than the sample.
#include "pattern.h"

// Measured over space: the variance of snoise, and the mean and variance of its absolute value.
#define NOISE_VARIANCE 0.068
#define FOLDED_MEAN 0.212
#define FOLDED_VARIANCE 0.023

// Where in the noise the pattern lies.
vector SeedOffset;

void ReadSeed() {
    SeedOffset = 200 * vcellnoise(FindGuiVar("Seed"));
}

// A rotation that keeps the noise's lattice from lining up with a wall, or with another octave.
point Turned(point at) {
    return point(at . vector(0.36, 0.48, -0.8), at . vector(-0.8, 0.6, 0), at . vector(0.48, 0.64, 0.6));
}

// Noise about 0 over a patch of this width. The first octave has the amplitude 1. If folded, each
// is creased where it crosses zero. The variance that averaging has taken away is added to `lost`,
// so that the caller can blur by as much whatever it makes of the sum.
float Fractal(point at, float width, float octaves, float lacunarity, float gain, int folded, float ptr lost) {
    float sum = 0, amplitude = 1;
    for (int octave = 0; octave < octaves; octave++) {
        float share = amplitude * min(octaves - octave, 1);
        float kept = Kept(folded ? 1.7 * width : width);  // Creases are finer than the noise.
        at = Turned(at) + SeedOffset;
        if (kept > 0)
            sum += share * kept * (folded ? abs(snoise(at)) - FOLDED_MEAN : snoise(at));
        lost += share * share * (1 - kept * kept) * (folded ? FOLDED_VARIANCE : NOISE_VARIANCE);
        at *= lacunarity;
        width *= lacunarity;
        amplitude *= gain;
    }
    return sum;
}

// Widens a box filter by a variance.
float Widened(float width, float variance) {
    return max(sqrt(width * width + 12 * variance), NARROWEST);
}
