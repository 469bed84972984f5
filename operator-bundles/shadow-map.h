// How a light's rays lie in its shadow map. The pass that makes the map and the light that reads it
// share this. The map holds the distance to the first surface.
//
// A distant light's map is a square of the side `size` about a centre. Any other light's is a disc
// about its axis, in which the angle grows evenly up to `size` radians.

void MapAxes(vector ptr right, vector ptr down) {
    vector axis = CurLight.To;
    right = normalize(axis ^ (abs(axis[1]) < 0.9 ? vector(0, 1, 0) : vector(0, 0, -1)));
    down = axis ^ right;
}

// Distant rays start so many sides before the centre.
#define MAP_DEPTH 8

// The ray through a place in the map, which goes from -1 to 1 each way.
void MapRay(float x, float y, point centre, float size, point ptr from, vector ptr direction) {
    vector right, down;
    MapAxes(right, down);
    vector sideways = x * right + y * down;
    if (CurLight.IsDistant) {
        direction = CurLight.To;
        from = centre + size * (sideways / 2 - MAP_DEPTH * direction);
    } else {
        float angle = size * length(sideways);
        direction = CurLight.To * cos(angle) + normalize(sideways) * sin(angle);
        from = CurLight.From;
    }
}

// The reverse: a point's x and y in the map, and its distance along the ray.
vector MapPlace(point place, point centre, float size) {
    vector right, down;
    MapAxes(right, down);
    vector offset = place - (CurLight.IsDistant ? centre : CurLight.From);
    vector flat = vector(offset . right, offset . down, 0);
    if (CurLight.IsDistant)
        return 2 * flat / size + vector(0, 0, offset . CurLight.To + MAP_DEPTH * size);
    return normalize(flat) * (atan2(length(flat), offset . CurLight.To) / size) + vector(0, 0, length(offset));
}
