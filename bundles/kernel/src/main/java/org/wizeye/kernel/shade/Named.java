package org.wizeye.kernel.shade;

/** A prepared operator, with the name to report if it misbehaves. */
public record Named<T>(String operator, T prepared) {}
