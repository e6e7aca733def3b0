"""A page in the making, and the scanner that turns it into greys."""

from dataclasses import dataclass

import cv2
import numpy as np

from ink.chance import SIDE, Chance, Image, blank, blurred

INKED = 0.42
"""The coverage from which a pixel is ink. It is under a half, so that hairlines stay whole."""


@dataclass(frozen=True)
class Page:
    """Greys from 0 to 255, which pixels are truly ink, and which have no right answer."""

    grey: Image
    ink: Image
    unjudged: Image


class Sheet:
    """A depth is the share of the light that a mark takes: 1 is black."""

    def __init__(self, chance: Chance) -> None:
        self.chance = chance
        self.light = blank() + 1
        self.coverage = blank()
        self.unjudged = np.zeros((SIDE, SIDE), bool)
        # These keep stains, blur and noise from making the page unreadable.
        self.palest = 1.0
        self.deepest = 0.0
        self.thinnest = 12.0
        self.dimmest = 1.0
        self.em = 30.0
        self.soft_share = 0.22
        self.defocus_share = 0.2

    def has_ink(self) -> bool:
        return bool(self.coverage.any())

    def add_ink(self, coverage: Image, depth: float, stroke: float, fading: float = 0) -> None:
        """Marks to be found, with strokes of that width. Up to `fading` of the depth goes."""
        self.palest = min(self.palest, depth * (1 - fading / 2) * min(1, stroke / 1.6))
        self.deepest = max(self.deepest, depth)
        self.thinnest = min(self.thinnest, stroke)
        self.coverage = np.maximum(self.coverage, coverage)
        if fading:
            patches = self.chance.clouds(self.chance.scale(2 * stroke + 2, 200))
            coverage = coverage * (1 - fading * np.clip(0.4 + 0.4 * patches, 0, 1))
        self.light *= 1 - depth * coverage

    def widen_ink(self, coverage: Image) -> None:
        """Takes the truth half a pixel beyond these marks, as people do who trace a thin stroke."""
        self.coverage = np.maximum(self.coverage, np.minimum(1, 2 * blurred(coverage, 0.75)))

    def darken(self, coverage: Image, depth: float) -> None:
        """Something that is not ink."""
        self.light *= 1 - depth * coverage

    def shade(self, coverage: Image, depth: float) -> None:
        """Likewise, but so wide that the ink under it has less contrast against the noise."""
        self.dimmest *= 1 - depth
        self.darken(coverage, depth)

    def lay_on(self, outside: Image, ground: Image | float, is_ink: bool) -> None:
        """Replaces the part of the page beyond the paper's edge."""
        self.light += outside * (ground - self.light)
        self.coverage += outside * (is_ink - self.coverage)

    def turn(self, degrees: float) -> None:
        turn = cv2.getRotationMatrix2D((SIDE / 2, SIDE / 2), degrees, 1)
        self.light, self.coverage = (
            cv2.warpAffine(layer, turn, (SIDE, SIDE), borderMode=cv2.BORDER_REFLECT)
            for layer in (self.light, self.coverage)
        )

    def scan(self) -> Page:
        chance = self.chance
        grey = self._focused()
        white = chance.weighted({chance.between(170, 250): 7, 258: 1, chance.scale(30, 170): 2})
        black = white * (chance.between(0, 0.12) if chance.happens(0.9) else chance.between(0, 0.6))
        if self.dimmest < 0.5 or self.palest < 0.25:
            white, black = max(white, 150), min(black, 20)
        grey = black + (white - black) * grey
        contrast = (white - black) * self.palest * self.dimmest
        if chance.happens(0.93):
            most = min(28, max(0.8, contrast * min(0.16, 0.05 * self.thinnest)))
            noise = chance.field(1 if chance.happens(0.7) else chance.scale(1, 5))
            grey += chance.scale(0.4, most) * noise
        if chance.happens(0.15):
            grey += chance.between(0.3, 1.5) * (grey - blurred(grey, chance.between(0.7, 2)))
        levels = np.clip(grey + 0.5, 0, 255).astype(np.uint8)
        if chance.happens(0.75):
            levels = compressed(levels, chance.whole(35 if contrast > 60 else 70, 96))
        return Page(levels, self.coverage > INKED, self.unjudged)

    def _focused(self) -> Image:
        chance = self.chance
        softest = max(0.6, min(9, 0.55 * self.thinnest))
        blur = chance.between(0.3, min(softest, 1.2))
        if chance.happens(self.soft_share):
            blur = softest * chance.between(0.5, 1)
        if self.palest < 0.4 * self.deepest:  # Or the pale ink could as well be show-through.
            blur = min(blur, chance.between(0.5, 1) * max(1, self.thinnest / 4))
        sharp = blurred(self.light, blur)
        if not (self.palest > 0.55 and chance.happens(self.defocus_share)):
            return sharp
        # A photo that is out of focus on one side, or a page that curls away from the glass.
        far = np.clip((chance.axis() + chance.between(-100, 300)) / chance.scale(100, 500), 0, 1)
        soft = blurred(self.light, max(blur, min(6, softest * chance.between(1, 2.1))))
        mixed: Image = sharp + far * (soft - sharp)
        return mixed


def compressed(grey: Image, quality: int) -> Image:
    _, file = cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, quality])
    return np.asarray(cv2.imdecode(file, cv2.IMREAD_GRAYSCALE))
