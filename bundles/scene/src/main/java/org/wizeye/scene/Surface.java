package org.wizeye.scene;

/** A named part of the model's skin, with its MOP. Names are unique within a model. */
public record Surface(String name, Assignment material) {}
