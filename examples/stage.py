#!/usr/bin/env python3
"""Writes stage.glb, on which the gallery shows operators. It has no light, and so gets the studio."""
from pathlib import Path

from glb import Document, ball, block, sheet, turn

scene = Document()
floor = sheet(lambda u, v: (80 * u - 40, 0, 40 - 80 * v), 1, 1)
scene.place("floor", (0, 0, 0), mesh=scene.mesh(floor, scene.material("Floor", (0.42, 0.42, 0.44), 0.9)))
scene.place("ball", (0, 1, 0), mesh=scene.mesh(ball(64), scene.material("Ball", (0.75, 0.72, 0.68), 0.4)))
scene.place("block", (-1.75, 0.5, 0.2), turn(("y", 30)),
            mesh=scene.mesh(block((1, 1, 1), 0.04), scene.material("Block", (0.7, 0.12, 0.08), 0.5)))
scene.place("bead", (1.45, 0.35, 0.8), scale=0.35,
            mesh=scene.mesh(ball(32), scene.material("Bead", (0.08, 0.25, 0.7), 0.3)))
for name, at, pitch, angle in (("front", (-0.25, 2.7, 6.5), -16, 0.52), ("low", (-0.25, 0.9, 7.5), 9, 0.75)):
    scene.place(name, at, turn(("x", pitch)), camera=scene.add(
        "cameras", {"name": name, "type": "perspective", "perspective": {"yfov": angle, "aspectRatio": 1.5, "znear": 0.1}}))
scene.write(Path(__file__).with_suffix(".glb"))
