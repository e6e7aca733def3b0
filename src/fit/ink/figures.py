"""Lines, screens and solid shapes, as pages of coverage from 0 to 1."""

import math
from collections.abc import Callable

import cv2
import numpy as np

from ink.chance import SIDE, Chance, Image, X, Y, blank


def inside(distance: Image) -> Image:
    """The coverage of the region where a distance in pixels is positive."""
    return np.clip(distance + 0.5, 0, 1)


def box(left: float, top: float, right: float, bottom: float) -> Image:
    columns = inside(np.minimum(X[:1] - left, right - X[:1]))
    covered: Image = columns * inside(np.minimum(Y[:, :1] - top, bottom - Y[:, :1]))
    return covered


def stripes(position: Image, pitch: float, width: float) -> Image:
    """Lines at each multiple of `pitch`."""
    offset = np.abs(position - np.round(position / pitch) * pitch)
    return np.minimum(inside(width / 2 - offset), width)


def screen(chance: Chance, pitch: float, tone: Image | float) -> Image:
    """Halftone dots that cover about the share `tone` of the paper."""
    angle = math.pi / 4 if chance.happens(0.6) else chance.pick([0, chance.between(0, 1.5)])
    along = 2 * math.pi / pitch * (X * math.cos(angle) + Y * math.sin(angle))
    across = 2 * math.pi / pitch * (Y * math.cos(angle) - X * math.sin(angle))
    return inside(((np.cos(along) + np.cos(across)) / 4 - 0.5 + tone) * 0.8 * pitch)


def drawn(draw: Callable[[Image], object]) -> Image:
    """What OpenCV draws in 255 on a page of twice the size."""
    page = np.zeros((2 * SIDE, 2 * SIDE), np.uint8)
    draw(page)
    return cv2.resize(page, (SIDE, SIDE), interpolation=cv2.INTER_AREA).astype(np.float32) / 255


def polygon(chance: Chance, radius: float) -> Image:
    """A disc, a star or a blob somewhere on the page."""
    corners = chance.pick([3, 4, 4, 6, 12, 90, 90])
    angles = np.arange(corners) * 2 * math.pi / corners + chance.pick([math.pi / 4, 0.3, 1])
    radii = radius * (1 - chance.between(0, 0.6) * chance.numbers.random(corners) * (corners < 20))
    outline = np.stack([np.cos(angles), np.sin(angles) * chance.between(0.5, 1)], axis=1)
    points = 2 * (chance.numbers.uniform(0, SIDE, 2) + radii[:, None] * outline)
    return drawn(lambda page: cv2.fillPoly(page, [points.astype(np.int32)], (255,)))


def scratches(chance: Chance, count: int, length: float, width: float) -> Image:
    """Short bent lines all over the page."""
    starts = chance.numbers.uniform(0, SIDE, (count, 1, 2))
    steps = chance.numbers.normal(0, length / 4, (count, 1, 2))
    bends = chance.numbers.normal(0, length / 12, (count, 4, 2))
    lines = list((2 * (starts + np.cumsum(steps + bends, axis=1))).astype(np.int32))
    return drawn(lambda page: cv2.polylines(page, lines, False, (255,), max(1, round(2 * width))))


def code(chance: Chance, module: float) -> Image:
    """A bar code or a square code, whose narrowest bar is `module` pixels."""
    count = int(SIDE / module) + 1
    cells = chance.numbers.random((chance.pick([1, count, count]), count)) < 0.5
    marks = cells.astype(np.uint8) * 255
    size = 2 * SIDE, 2 * SIDE
    return drawn(lambda page: cv2.resize(marks, size, page, interpolation=cv2.INTER_NEAREST))


def staves(chance: Chance, space: float, line: float) -> Image:
    """Music, whose staff lines are `space` pixels apart."""
    period = space * chance.whole(8, 13)
    rows = Y + chance.between(-0.01, 0.01) * X + chance.between(0, 1)
    lines = stripes(rows, space, line) * (np.mod(rows + space / 2, period) < 5 * space)

    def notes(page: Image) -> None:
        for top in np.arange(0, SIDE, period):
            for x in np.arange(0, SIDE, space * chance.between(2.5, 9)):
                column, row = int(2 * x), int(2 * top + space * chance.whole(0, 9))
                axes = int(1.3 * space), int(0.95 * space)
                cv2.ellipse(page, (column, row), axes, -20, 0, 360, (255,), -1)
                tip = column + axes[0], row - int(7 * space)
                cv2.line(page, (tip[0], row), tip, (255,), max(2, round(2 * line)))
                if chance.happens(0.4):
                    cv2.line(page, tip, (tip[0] + int(6 * space), tip[1]), (255,), int(space))

    music: Image = np.maximum(lines, drawn(notes))
    return music


def hatching(chance: Chance, pitch: float) -> Image:
    """An engraving: patches of wavy lines that swell and thin out."""
    regions = chance.field(chance.scale(3, 15) * pitch)
    page = blank()
    for low, high in ((-9, -0.6), (-0.6, 0.2), (0.6, 9)):
        waves = np.cos((chance.axis(0) + pitch * chance.field(8 * pitch)) * 2 * math.pi / pitch)
        lines = inside((waves + 0.35 * chance.field(6 * pitch) - 0.2) * pitch / 5)
        page = np.maximum(page, lines * ((regions > low) & (regions <= high)))
    return np.maximum(page, inside((0.06 - np.abs(regions - 0.2)) * 30))
