/**
 * Finds where rays meet triangles. Build a {@link org.wizeye.trace.Hierarchy} once, and give each
 * thread a {@link org.wizeye.trace.RayQuery}.
 *
 * <p><b>Two levels.</b> Geometry that is placed once, or is small and placed a few times, is moved
 * to world space and merged into one tree. Every other geometry has a tree in its own space, and
 * its placements are the leaves of a tree of instances. A placement whose transform is singular or
 * badly skewed is always merged.
 *
 * <p><b>A tree</b> is as wide as a vector: eight, or four where vectors have 128 bits. One step
 * tests a ray against all the boxes of a node, or all the triangles of a leaf. Nodes lie in one
 * array and triangles in another, both coordinate by coordinate.
 *
 * <p><b>Building</b> splits boxes in two by the binned surface area heuristic, along an axis or
 * into large and small, so that a wall does not swell the boxes of the detail before it. Dynamic
 * programming then picks the binary nodes that become wide ones. Threads work on separate ranges of
 * one array, so their number does not change the result.
 *
 * <p><b>The triangle test</b> shears space so that the ray runs along an axis (after Woop, Benthin
 * and Wald). Vectors rule out the triangles that the ray certainly misses; the rest are decided by
 * edge functions in double, whose signs are exact.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.trace;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
