// Turning an object, a camera or a lamp to face a way.

// The axis of its own space that the parameter Front names.
vector FrontAxis() {
    switch (FindStrGuiVar("Front")) {
    case "+X": return vector(1, 0, 0);
    case "-X": return vector(-1, 0, 0);
    case "+Y": return vector(0, 1, 0);
    case "-Y": return vector(0, -1, 0);
    case "+Z": return vector(0, 0, 1);
    case "-Z": return vector(0, 0, -1);
    }
    return vector(0, 0, Obj_Kind() == "object" ? 1 : -1);
}

// The matrix whose Z is ahead, and whose Y is as near to up as that allows.
matrix Basis(vector ahead, vector up) {
    vector z = normalize(ahead);
    vector x = up ^ z;
    if (length(x) <= 1e-9 * length(up))
        x = (abs(z[1]) > 0.7 ? vector(0, 0, z[1] > 0 ? 1 : -1) : vector(0, 1, 0)) ^ z;
    x = normalize(x);
    vector y = z ^ x;
    return matrix(x[0], x[1], x[2], 0, y[0], y[1], y[2], 0, z[0], z[1], z[2], 0, 0, 0, 0, 1);
}

// Keeps its place and its size. The roll is in radians, clockwise as seen from behind.
void Face(vector ahead, vector up, float roll) {
    if (ahead == 0)
        return;
    matrix old = Obj_GetMatrix();
    point place = Obj_GetPos();
    vector size;
    for (int axis = 0; axis < 3; axis++)
        size[axis] = length(vector(old[axis][0], old[axis][1], old[axis][2]));
    if (determinant(old) < 0)
        size[0] = -size[0];
    matrix turn = transpose(Basis(FrontAxis(), vector(0, 1, 0))) * rotate(Basis(ahead, up), roll, vector(0, 0, 1));
    Obj_SetMatrix(scale(turn, size));
    Obj_SetPos(place);
}
