package org.wizeye.kernel.relief;

import java.util.List;
import org.wizeye.scene.Mesh;

/** A displaced object: its meshes, and all that they were made from. */
final class Shape {
  final Gauge gauge;
  final Net net;

  /** Of each site, in object space. */
  final float[] offsets;

  /** One for each part of the net. */
  final List<Mesh> meshes;

  Shape(Gauge gauge, Net net, float[] offsets, Crew crew) {
    this.gauge = gauge;
    this.net = net;
    this.offsets = offsets;
    meshes = new MovedMeshes(net, gauge, offsets, crew).meshes();
  }
}
