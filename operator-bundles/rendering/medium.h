// What the shipped media share.

// Stands for the length of an endless ray, so that a density of 0 times it is still 0.
#define ENDLESS 1e30

// Henyey and Greenstein's phase function, per steradian. The cosine is 1 for light that goes straight on.
float Phase(float cosine, float anisotropy) {
    float spread = 1 + anisotropy * (anisotropy - 2 * cosine);
    return (1 - anisotropy * anisotropy) / (4 * PI * spread * sqrt(spread));
}

// The mean of exp(-x) for x from 0 to a depth that is not negative.
float MeanDecay(float depth) {
    return depth < 1e-5 ? 1 - depth / 2 : (1 - exp(-depth)) / depth;
}
