"""Real pages with their true ink, and training pages cut from them."""

from pathlib import Path

import cv2
import numpy as np

from ink.chance import SIDE, Chance, Image, blurred
from ink.sheet import Page, compressed

TRUTH = ".truth.png"


def read_pool(folder: Path) -> dict[str, Page]:
    """Each NAME.jpg or NAME.png that has a NAME.truth.png, in which ink is black."""
    pages = {}
    for truth in sorted(folder.glob("*" + TRUTH)):
        name = truth.name.removesuffix(TRUTH)
        scan = folder / f"{name}.png"
        grey = _read(scan if scan.exists() else scan.with_suffix(".jpg"))
        ink = _read(truth) < 128
        # These truths call a black lid paper, and we call it ink.
        ground = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, np.ones((21, 21), np.uint8))
        lid = (ground < 0.35 * np.quantile(ground, 0.9)).astype(np.uint8)
        pages[name] = Page(grey, ink, cv2.dilate(lid, np.ones((15, 15), np.uint8)) > 0)
    if not pages:
        raise SystemExit(f"{folder} has no files named NAME{TRUTH}.")
    return pages


def set_of(name: str) -> str:
    """The collection that a page is from: its name up to the first underscore."""
    return name.split("_")[0]


def _read(file: Path) -> Image:
    grey = cv2.imread(str(file), cv2.IMREAD_GRAYSCALE)
    if grey is None:
        raise SystemExit(f"{file} cannot be read as an image.")
    return grey


def _part(chance: Chance, page: Page) -> Page:
    """A window at another size, with greys from 0 to 1. A small page is mirrored to fill it."""
    zoom = 1.0 if chance.happens(0.75) else chance.scale(0.55, 1.3)
    span = round(SIDE / zoom)
    top, left = (chance.whole(0, max(0, length - span) + 1) for length in page.grey.shape)

    def resized(layer: Image) -> Image:
        window = layer[top : top + span, left : left + span].astype(np.float32)
        window = np.pad(window, [(0, span - length) for length in window.shape], "symmetric")
        method = cv2.INTER_AREA if zoom < 1 else cv2.INTER_LINEAR
        return cv2.resize(window, (SIDE, SIDE), interpolation=method)

    return Page(resized(page.grey) / 255, resized(page.ink) > 0.45, resized(page.unjudged) > 0)


def _paper(light: Image) -> Image:
    ground = cv2.morphologyEx(light, cv2.MORPH_CLOSE, np.ones((25, 25), np.uint8))
    return cv2.blur(ground, (25, 25)) + 0.01


def cut(chance: Chance, pool: list[Page]) -> Page:
    """A part of a real page in another contrast and light, and perhaps more degraded."""
    page = _part(chance, chance.pick(pool))
    light = page.grey ** chance.scale(0.65, 1.5)
    if chance.happens(0.3):  # Ink fades from place to place.
        fading = np.clip(0.5 + 0.4 * chance.field(150), 0, 1) * chance.between(0.3, 0.75)
        light += fading * (_paper(light) - light)
    elif chance.happens(0.2):  # Some of it is in a colour that is pale in grey.
        words = blurred((chance.field(chance.scale(30, 120), 4) > 0.2).astype(np.float32), 2)
        near = blurred(cv2.dilate(page.ink.astype(np.float32), np.ones((5, 5), np.uint8)), 1)
        light += words * near * chance.between(0.3, 0.6) * (_paper(light) - light)
    if chance.happens(0.3) and page.ink.any():  # Another page shows through.
        back = _part(chance, chance.pick(pool))
        marks = np.clip(1 - back.grey / _paper(back.grey), 0, 1)
        marks = blurred(marks[:, ::-1], chance.scale(1.2, 4))
        depth = float(np.median(1 - (light / _paper(light))[page.ink]))
        light *= 1 - marks * chance.between(0.2, 0.7) * max(0, depth) / max(0.1, marks.max())
    if chance.happens(0.35):
        stain = np.clip(chance.clouds(chance.scale(60, 400)) * chance.scale(0.5, 8), 0, 1)
        light *= 1 - chance.between(0.1, 0.55) * stain
    if chance.happens(0.15):
        light *= 1 + chance.scale(0.01, 0.05) * chance.clouds(chance.scale(3, 30))
    light *= chance.between(140, 262) / max(0.1, float(np.quantile(light[::4, ::4], 0.98)))
    light += chance.scale(0.3, 3) * chance.field(1)
    grey = np.clip(light + 0.5, 0, 255).astype(np.uint8)
    if chance.happens(0.3):
        grey = compressed(grey, chance.whole(60, 95))
    return Page(grey, page.ink, page.unjudged)
