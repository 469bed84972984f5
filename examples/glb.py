"""Makes meshes from formulas and writes them as GLB, with Python's own library alone."""
from __future__ import annotations

import json
import math
import struct
import zlib
from array import array
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

Point = Sequence[float]


@dataclass
class Shape:
    positions: list[float] = field(default_factory=list)
    normals: list[float] = field(default_factory=list)
    coordinates: list[float] = field(default_factory=list)
    indices: list[int] = field(default_factory=list)

    def __add__(self, other: Shape) -> Shape:
        shift = len(self.positions) // 3
        return Shape(self.positions + other.positions, self.normals + other.normals,
                     self.coordinates + other.coordinates, self.indices + [i + shift for i in other.indices])


def cross(a: Point, b: Point) -> list[float]:
    return [a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3] for i in range(3)]


def unit(a: Point) -> list[float]:
    length = math.hypot(*a) or 1
    return [x / length for x in a]


def minus(a: Point, b: Point) -> list[float]:
    return [x - y for x, y in zip(a, b)]


def sheet(place: Callable[[float, float], Point], columns: int, rows: int) -> Shape:
    """A smooth surface over u and v from 0 to 1. Seen from its front, u runs right and v up."""
    shape, step = Shape(), 1e-4
    for row in range(rows + 1):
        for column in range(columns + 1):
            u, v = column / columns, row / rows
            inner = min(max(v, step), 1 - step)  # A pole has no width to take a normal from.
            shape.positions += [round(x, 6) for x in place(u, v)]
            shape.normals += unit(cross(minus(place(u + step, inner), place(u - step, inner)),
                                        minus(place(u, inner + step), place(u, inner - step))))
            shape.coordinates += [u, 1 - v]
            if row < rows and column < columns:
                here = row * (columns + 1) + column
                above = here + columns + 1
                shape.indices += [here, here + 1, above + 1, here, above + 1, above]
    return shape


def lathe(profile: Sequence[tuple[float, float]], sides: int = 40, steps: int = 3) -> Shape:
    """Turns a B-spline of (radius, height) about Y. Repeat a point to sharpen a corner."""
    knots = [profile[0]] * 2 + list(profile) + [profile[-1]] * 2
    spans = len(knots) - 3

    def place(u: float, v: float) -> Point:
        span = min(int(v * spans), spans - 1)
        t = v * spans - span
        weights = [(1 - t) ** 3, 3 * t ** 3 - 6 * t * t + 4, -3 * t ** 3 + 3 * t * t + 3 * t + 1, t ** 3]
        radius, height = (sum(w * knot[i] for w, knot in zip(weights, knots[span:])) / 6 for i in (0, 1))
        return radius * math.sin(math.tau * u), height, radius * math.cos(math.tau * u)

    return sheet(place, sides, steps * spans)


def ball(sides: int) -> Shape:
    """Of radius 1, with its poles on Y."""
    return sheet(lambda u, v: (math.sin(math.pi * v) * math.sin(math.tau * u), -math.cos(math.pi * v),
                               math.sin(math.pi * v) * math.cos(math.tau * u)), sides, sides // 2)


def block(size: Point, rounding: float) -> Shape:
    """A box about the origin with rounded edges."""
    def face(axis: int, side: int) -> Shape:
        def place(u: float, v: float) -> Point:
            point = [0.0] * 3
            point[axis] = side * size[axis] / 2
            for other, t in (((axis + 1) % 3, side * (2 * u - 1)), ((axis + 2) % 3, 2 * v - 1)):
                flat = size[other] / 2 - rounding  # The middle one of five cells spans the flat part.
                point[other] = 5 * t * flat if abs(t) < 0.2 else math.copysign(flat + rounding * (abs(t) - 0.2) / 0.8, t)
            core = [max(rounding - s / 2, min(s / 2 - rounding, x)) for x, s in zip(point, size)]
            return [c + rounding * n for c, n in zip(core, unit(minus(point, core)))]
        return sheet(place, 5, 5)
    return sum((face(axis, side) for axis in range(3) for side in (-1, 1)), Shape())


def turn(*steps: tuple[str, float]) -> list[float]:
    """The quaternion of turns about the fixed axes, such as ("x", 90), in degrees and in order."""
    vector, scalar = [0.0] * 3, 1.0
    for name, degrees in steps:
        half = math.radians(degrees) / 2
        axis = [math.sin(half) * (name == other) for other in "xyz"]
        vector, scalar = ([math.cos(half) * v + scalar * a + c for v, a, c in zip(vector, axis, cross(axis, vector))],
                          math.cos(half) * scalar - sum(a * v for a, v in zip(axis, vector)))
    return [*vector, scalar]


class Document:
    def __init__(self) -> None:
        self.json: dict = {"asset": {"version": "2.0"}}
        self.blob = bytearray()

    def add(self, kind: str, item: dict) -> int:
        self.json.setdefault(kind, []).append(item)
        return len(self.json[kind]) - 1

    def view(self, data: bytes) -> int:
        index = self.add("bufferViews", {"buffer": 0, "byteOffset": len(self.blob), "byteLength": len(data)})
        self.blob += data + bytes(-len(data) % 4)
        return index

    def accessor(self, values: array, width: int) -> int:
        return self.add("accessors", {
            "bufferView": self.view(values.tobytes()), "count": len(values) // width,
            "componentType": {"f": 5126, "H": 5123, "I": 5125}[values.typecode],
            "type": f"VEC{width}" if width > 1 else "SCALAR",
            "min": [min(values[i::width]) for i in range(width)], "max": [max(values[i::width]) for i in range(width)]})

    def texture(self, width: int, height: int, colour: Callable[[float, float], Point]) -> dict:
        """From a function of s and t that gives sRGB from 0 to 1."""
        def chunk(kind: bytes, data: bytes) -> bytes:
            return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        rows = b"".join(b"\0" + bytes(round(255 * max(0, min(1, c))) for x in range(width)
                                      for c in colour((x + 0.5) / width, (y + 0.5) / height)) for y in range(height))
        png = (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0))
               + chunk(b"IDAT", zlib.compress(rows, 9)) + chunk(b"IEND", b""))
        image = self.add("images", {"bufferView": self.view(png), "mimeType": "image/png"})
        return {"index": self.add("textures", {"source": image})}

    def material(self, name: str, colour: Point | dict, roughness: float, metallic: float = 0,
                 glow: dict | None = None, **extensions: dict) -> int:
        """The colour may be a texture. Extensions go by their names after KHR_materials_."""
        base = {"baseColorTexture": colour} if isinstance(colour, dict) else {"baseColorFactor": [*colour, 1]}
        named = {f"KHR_materials_{key}": value for key, value in extensions.items()}
        self.json["extensionsUsed"] = sorted({*self.json.get("extensionsUsed", []), *named})
        return self.add("materials", {
            "name": name, "doubleSided": True, "extensions": named, **(glow or {}),
            "pbrMetallicRoughness": {**base, "roughnessFactor": roughness, "metallicFactor": metallic}})

    def mesh(self, shape: Shape, material: int) -> int:
        attributes = {name: self.accessor(array("f", values), width) for name, values, width in (
            ("POSITION", shape.positions, 3), ("NORMAL", shape.normals, 3), ("TEXCOORD_0", shape.coordinates, 2))}
        indices = self.accessor(array("H" if len(shape.positions) < 3 * 65535 else "I", shape.indices), 1)
        return self.add("meshes", {"primitives": [{"attributes": attributes, "indices": indices, "material": material}]})

    def place(self, name: str, at: Point, rotation: Point = (0, 0, 0, 1), scale: float = 1, **holds: int) -> None:
        self.add("nodes", {"name": name, "translation": at, "rotation": rotation, "scale": [scale] * 3, **holds})

    def write(self, path: Path) -> None:
        whole = {**self.json, "buffers": [{"byteLength": len(self.blob)}],
                 "scene": 0, "scenes": [{"nodes": list(range(len(self.json["nodes"])))}]}
        text = json.dumps(whole, separators=(",", ":")).encode()
        text += b" " * (-len(text) % 4)
        path.write_bytes(b"glTF" + struct.pack("<III", 2, 28 + len(text) + len(self.blob), len(text)) + b"JSON" + text
                         + struct.pack("<I", len(self.blob)) + b"BIN\0" + self.blob)
