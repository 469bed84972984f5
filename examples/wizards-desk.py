#!/usr/bin/env python3
"""Writes wizards-desk.glb beside this file. Lengths are in decimetres."""
import random
import sys
from math import cos, floor, pi, sin, tau
from pathlib import Path

sys.dont_write_bytecode = True
from glb import Document, ball, block, lathe, sheet, turn  # noqa: E402

scene = Document()
dice = random.Random(4)
LATTICE = [dice.random() for _ in range(4096)]


def noise(x, y):
    def corner(i, j):
        return LATTICE[(floor(x) + i) % 64 * 64 + (floor(y) + j) % 64]
    a, b = (t * t * (3 - 2 * t) for t in (x % 1, y % 1))
    return (corner(0, 0) * (1 - a) + corner(1, 0) * a) * (1 - b) + (corner(0, 1) * (1 - a) + corner(1, 1) * a) * b


def mix(first, second, amount):
    amount = max(0, min(1, amount))
    return [a + (b - a) * amount for a, b in zip(first, second)]


def walnut(s, t):
    plank, across = divmod(t * 7, 1)
    rings = 9 * across + 3.5 * noise(3 * s + 11 * plank, 2 * across + plank) + 0.5 * noise(14 * s, 40 * t)
    grain = 0.45 * (rings % 1) ** 2 + 0.4 * noise(20 * s + plank, 500 * t) + 0.3 * LATTICE[int(plank)]
    return mix((0.05, 0.03, 0.02), mix((0.46, 0.29, 0.17), (0.21, 0.11, 0.06), grain), min(across, 1 - across) * 70)


def iris(s, t):
    """The eye looks along its pole, which is the top row."""
    x, y = t * cos(tau * s), t * sin(tau * s)
    reach = t / 0.25
    fibres = 0.55 * noise(64 * s, 5 * reach) + 0.45 * noise(192 * s, 9 * reach + 20)
    fire = mix((1, 0.85, 0.35), (0.8, 0.22, 0.02), 1.35 * reach - 0.95 * fibres + 0.15)
    slit = abs(x) / 0.055 + (y / 0.2) ** 2
    return mix((0, 0, 0), fire, min((slit - 1) * 6, (1 - reach) * 7) if reach < 1 else 0)


def glowing(colour, strength):
    return {"glow": {"emissiveFactor": colour}, "emissive_strength": {"emissiveStrength": strength}}


def glass(name, colour, distance):
    return scene.material(name, (1, 1, 1), 0, transmission={"transmissionFactor": 1},
                          volume={"thicknessFactor": 1, "attenuationColor": colour, "attenuationDistance": distance})


brass = scene.material("brass", (0.92, 0.68, 0.3), 0.24, 1)
varnish = {"clearcoatFactor": 1, "clearcoatRoughnessFactor": 0.12}

# The room.
scene.place("desk", (0, 0, 0), mesh=scene.mesh(
    sheet(lambda u, v: (16 * u - 8, 0, 5 - 9.5 * v), 1, 1),
    scene.material("walnut", scene.texture(384, 768, walnut), 0.5, clearcoat=varnish)))
scene.place("curtain", (0, 0, -3.6), mesh=scene.mesh(
    sheet(lambda u, v: (18 * u - 9, 8 * v, 0.22 * sin(95 * u + 5 * noise(17 * u, 1.5 * v)) + 0.3 * noise(9 * u, v)), 320, 8),
    scene.material("curtain", (0.008, 0.03, 0.055), 0.9, specular={"specularFactor": 0},
                   sheen={"sheenColorFactor": (0.03, 0.13, 0.22), "sheenRoughnessFactor": 0.45})))
panel = sheet(lambda u, v: (u - 0.5, v - 0.5, 0), 1, 1)
for name, at, facing, size, colour, strength in (
        ("window", (-8, 7, 4.5), turn(("x", 36), ("y", 120)), 9, (1, 0.93, 0.82), 2.6),
        ("moon", (8.5, 5, 0.5), turn(("x", 28), ("y", -92)), 7, (0.55, 0.75, 1), 1.5),
        ("room", (3, 5, 13), turn(("x", 18), ("y", 195)), 10, (1, 0.9, 0.8), 0.45)):
    scene.place(name, at, facing, size, mesh=scene.mesh(panel, scene.material(name, (0, 0, 0), 1, **glowing(colour, strength))))


# The eye in its rings, on velvet.
def drape(u, v):
    angle, reach = tau * u, 1 - v
    radius = reach * (1.75 + 0.13 * sin(3 * angle + 1) + 0.06 * sin(7 * angle))
    folds = (0.5 + 0.5 * sin(13 * angle + 2.5 * sin(3 * angle) + 3 * reach)) * max(0, reach - 0.35) ** 1.3
    return radius * sin(angle), 0.012 + 0.26 * folds, radius * cos(angle)


def band(radius):
    def place(u, v):
        c, s = cos(tau * v), sin(tau * v)
        square = (abs(c) ** 6 + abs(s) ** 6) ** (-1 / 6)
        out = radius + 0.025 * c * square
        return out * sin(tau * u), 0.06 * s * square, out * cos(tau * u)
    return sheet(place, 96, 16)


scene.place("cloth", (0, 0, 0), mesh=scene.mesh(sheet(drape, 200, 14), scene.material(
    "velvet", (0.11, 0.003, 0.012), 0.9, specular={"specularFactor": 0},
    sheen={"sheenColorFactor": (0.85, 0.1, 0.16), "sheenRoughnessFactor": 0.4})))
scene.place("stand", (0, 0, 0), mesh=scene.mesh(lathe([
    (0, 0), (0.72, 0), (0.72, 0), (0.72, 0.12), (0.6, 0.12), (0.56, 0.2), (0.25, 0.24), (0.1, 0.36), (0.1, 0.44),
    (0.24, 0.5), (0.1, 0.57), (0.07, 0.66), (0.16, 0.76), (0.16, 0.78), (0, 0.78)], 56), brass))
centre = (0, 1.95, 0)
for radius, tilt in ((1.18, turn(("x", 90), ("y", -22))), (1.08, turn(("x", 62), ("z", 38), ("y", 12))),
                     (0.98, turn(("x", -52), ("z", -30)))):
    scene.place("ring", centre, tilt, mesh=scene.mesh(band(radius), brass))
scene.place("finial", (0, 3.13, 0), mesh=scene.mesh(lathe(
    [(0, 0), (0.12, 0), (0.03, 0.08), (0.11, 0.16), (0.03, 0.24), (0, 0.38)], 24), brass))
scene.place("eye", centre, turn(("y", 90), ("x", 86), ("y", -9)), 0.72, mesh=scene.mesh(ball(72), scene.material(
    "eye", (0.004, 0.01, 0.04), 0.3, clearcoat={"clearcoatFactor": 1}, emissive_strength={"emissiveStrength": 0.42},
    glow={"emissiveFactor": (1, 1, 1), "emissiveTexture": scene.texture(512, 512, iris)})))

# Books, with a candle on them.
pages = scene.material("pages", (0.72, 0.62, 0.44), 0.8)
height = 0
for name, colour, width, thickness, angle in (("green", (0.012, 0.09, 0.05), 2.1, 0.36, 14),
                                              ("red", (0.16, 0.018, 0.012), 1.9, 0.28, 27),
                                              ("blue", (0.015, 0.03, 0.13), 1.65, 0.24, 6)):
    leather, depth, facing = scene.material(f"{name} leather", colour, 0.42), 0.7 * width, turn(("y", angle))

    def part(size, rounding, material, along, up, out):
        a = angle * pi / 180
        scene.place(f"{name} book", (-2.95 + along * cos(a) + out * sin(a), height + up, -0.7 - along * sin(a) + out * cos(a)),
                    facing, mesh=scene.mesh(block(size, rounding), material))
    for up in (0.02, thickness - 0.02):
        part((width, 0.04, depth), 0.015, leather, 0, up, 0)
    part((width - 0.1, thickness - 0.06, depth - 0.08), 0.01, pages, 0, thickness / 2, 0)
    part((width, thickness, 0.16), 0.07, leather, 0, thickness / 2, depth / 2)
    for along in (-0.4, -0.33, 0.33, 0.4):
        part((0.035, thickness + 0.004, 0.17), 0.017, brass, along * width, thickness / 2, depth / 2 - 0.002)
    height += thickness
foot = (-2.85, height, -0.65)
scene.place("candlestick", foot, mesh=scene.mesh(lathe([
    (0, 0), (0.4, 0), (0.46, 0.1), (0.38, 0.05), (0.1, 0.05), (0.06, 0.2), (0.2, 0.26), (0.21, 0.36), (0.15, 0.36), (0, 0.3)]), brass))
scene.place("candle", foot, mesh=scene.mesh(lathe([
    (0, 0.3), (0.14, 0.3), (0.14, 0.4), (0.14, 1.2), (0.145, 1.3), (0.11, 1.3), (0.08, 1.25), (0.01, 1.25), (0.01, 1.36), (0, 1.36)], 24),
    scene.material("wax", (0.85, 0.76, 0.56), 0.4)))
scene.place("flame", foot, mesh=scene.mesh(lathe([(0, 1.33), (0.075, 1.37), (0.06, 1.52), (0.015, 1.66), (0, 1.74)], 12),
                                           scene.material("flame", (0, 0, 0), 1, **glowing((1, 0.45, 0.1), 2.5))))

# Potions, marbles and coins.
cork = scene.mesh(lathe([(0, 0), (0.1, 0), (0.1, 0), (0.125, 0.17), (0.125, 0.17), (0, 0.17)], 20),
                  scene.material("cork", (0.4, 0.24, 0.11), 0.9))
for name, at, colour, body in (
        ("emerald", (2.45, 0.002, 0.35), (0.25, 0.9, 0.45), [(0.3, 0), (0.62, 0.3), (0.62, 0.75), (0.16, 1.05), (0.12, 1.2), (0.12, 1.5)]),
        ("amber", (3.35, 0.002, -0.9), (0.99, 0.68, 0.18), [(0.42, 0), (0.42, 0.1), (0.42, 1.4), (0.4, 1.65), (0.12, 1.75), (0.12, 2.2)]),
        ("violet", (3.6, 0.002, 0.9), (0.6, 0.25, 0.95), [(0.48, 0), (0.44, 0.14), (0.16, 0.62), (0.12, 0.7), (0.12, 0.9)])):
    top = body[-1][1]
    scene.place(f"{name} flask", at, mesh=scene.mesh(
        lathe([(0, 0), body[0], *body, (0.2, top + 0.02), (0.2, top + 0.1), (0.1, top + 0.1), (0, top + 0.1)], 48), glass(name, colour, 1)))
    scene.place("cork", (at[0], top + 0.103, at[2]), mesh=cork)
marble = scene.mesh(ball(40), glass("crystal", (0.85, 0.95, 1), 1))
for x, z, radius in ((-1.95, 1.55, 0.33), (-2.6, 1.2, 0.17)):
    scene.place("marble", (x, radius + 0.001, z), scale=radius, mesh=marble)
coin = scene.mesh(lathe([(0, 0), (0.2, 0), (0.2, 0), (0.2, 0.04), (0.2, 0.04), (0.17, 0.04), (0.17, 0.028), (0.1, 0.028), (0, 0.04)], 24, 2),
                  scene.material("gold", (1, 0.76, 0.33), 0.33, 1))
for x, z, count in ((1.65, 1.75, 6), (2.15, 1.95, 3), (1.3, 2.2, 1), (2.7, 1.85, 1), (-3.3, 1.5, 2)):
    for index in range(count):
        scene.place("coin", (x + dice.uniform(-0.03, 0.03), 0.04 * index, z + dice.uniform(-0.03, 0.03)), mesh=coin)

scene.place("camera", (0.1, 3.3, 10.5), turn(("x", -10.6)), camera=scene.add(
    "cameras", {"name": "front", "type": "perspective", "perspective": {"yfov": 0.45, "aspectRatio": 2, "znear": 0.1}}))
scene.write(Path(__file__).with_suffix(".glb"))
