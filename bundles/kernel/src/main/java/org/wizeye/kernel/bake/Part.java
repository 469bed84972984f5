package org.wizeye.kernel.bake;

import org.wizeye.kernel.shade.Guide;

/** One of a stage's meshes, by its index, and how it lies in a texture. */
public record Part(int mesh, Guide guide) {}
