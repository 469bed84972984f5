// What the shipped lights share.

color LampColor() {
    return FindColorGuiVar("Color") * FindGuiVar("Intensity");
}

point LampPosition() {
    return LampPoint(FindColorGuiVar("Position"));
}

vector LampDirection() {
    return normalize(LampVector(FindColorGuiVar("Direction")));
}

// glTF's window, which takes a light smoothly to zero at its range. A range of 0 is none.
float RangeFade(vector offset, float range) {
    if (range == 0)
        return 1;
    float reach = (offset . offset) / (range * range);
    return max(0, 1 - reach * reach);
}
