// The parameters that shape.h reads.

TEXT("choice", "Object", "What each particle clones. Without one, the particles are items.");
AddChoiceToParm(OBJ_LIST);
CHECK("HideOriginal", 0, "Leaves that object itself out of the picture.");
TEXT("choice", "Surface", "The material of the balls that show items; without one, the model's first.");
AddChoiceToParm(SURF_LIST);
CHECK("Balls", 1, "Whether items are shown as balls. Other operators can read them either way.");
FLOAT("Radius", 0.03, 0, UNBOUNDED, "Of an item.");
FLOAT("Scale", 1, 0, UNBOUNDED, "The factor on a clone, or on that radius.");
FLOAT("ScaleVariation", 0, 0, 1, "The share by which a particle may be larger or smaller.");
COLOR("Color", color(1, 1, 1), UNBOUNDED, "For materials to read, as the layer Particle does.");
FLOAT("HueVariation", 0, 0, 1, "The share of the colour wheel over which hues are spread.");
FLOAT("Seed", 0, 0, 1e6, "Another number gives other particles.");
FLOAT("Start", 0, -1e6, 1e6, "The frame at which the simulation starts.");
FLOAT("Steps", 4, 1, 1000, "Steps of the simulation in each frame.");
