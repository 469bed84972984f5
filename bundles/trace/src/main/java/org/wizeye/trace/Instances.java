package org.wizeye.trace;

import java.util.List;

/** Placements that share the trees of their geometries, and the tree over them. */
final class Instances {
  private static final int MATRIX_SIZE = 12;

  /** Each leaf is one instance, numbered as in the arrays below. */
  final Tree top;

  final Tree[] trees;
  final int[] owners;
  private final double[] inverses;

  Instances(List<Placement> placements, int[] chosen, Crew crew) {
    trees = new Tree[chosen.length];
    owners = new int[chosen.length];

    Items items =
        new Items(chosen.length) {
          @Override
          Object likeness(int item) {
            Placement placement = placements.get(index(item));
            return List.of(
                placement.geometry(), new Shape(placement.toWorld(), placement.opaque()));
          }
        };
    InstanceBounds bounds = new InstanceBounds(chosen.length);
    int count = 0;
    for (int index : chosen) {
      crew.check();
      Placement placement = placements.get(index);
      Tree tree = placement.geometry().tree();
      if (!tree.isEmpty()
          && bounds.enclose(tree, placement.toWorld(), items.data, Items.SIZE * count)) {
        items.complete(count++, index, Tree.owner(index, placement.opaque()));
      }
    }
    boolean[] inTree = new boolean[count];
    top =
        new TreeBuilder(items, 1, crew, leaf -> inTree[Tree.first(leaf)] = true)
            .build(count, new float[0]);
    // Only now, when the builder's memory is free again.
    inverses = new double[Math.multiplyExact(MATRIX_SIZE, chosen.length)];
    for (int item = 0; item < count; item++) {
      crew.check();
      if (inTree[item]) {
        keep(item, items, placements);
      }
    }
  }

  private void keep(int item, Items items, List<Placement> placements) {
    Placement placement = placements.get(items.index(item));
    trees[item] = placement.geometry().tree();
    owners[item] = items.owner(item);
    double[] inverse = Transforms.inverse(placement.toWorld());
    System.arraycopy(inverse, 0, inverses, MATRIX_SIZE * item, MATRIX_SIZE);
  }

  /** Takes a ray into an instance's space. Its direction is scaled too, so distances carry over. */
  void enter(int instance, Ray world, Ray local) {
    enter(inverses, MATRIX_SIZE * instance, world, local);
  }

  /** The same for an inverse that starts anywhere in an array. */
  static void enter(double[] inverses, int at, Ray world, Ray local) {
    double x = world.originX - inverses[at + 3];
    double y = world.originY - inverses[at + 7];
    double z = world.originZ - inverses[at + 11];
    local.aim(
        row(inverses, at, x, y, z),
        row(inverses, at + 4, x, y, z),
        row(inverses, at + 8, x, y, z),
        row(inverses, at, world.directionX, world.directionY, world.directionZ),
        row(inverses, at + 4, world.directionX, world.directionY, world.directionZ),
        row(inverses, at + 8, world.directionX, world.directionY, world.directionZ));
  }

  private static float row(double[] inverses, int at, double x, double y, double z) {
    return (float) (inverses[at] * x + inverses[at + 1] * y + inverses[at + 2] * z);
  }

  long bytes() {
    return top.bytes() + (long) owners.length * (2 * Integer.BYTES + MATRIX_SIZE * Double.BYTES);
  }
}
