"""Seeded random numbers and random fields, and the array types that the generator shares."""

import math
from collections.abc import Sequence
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

# OpenCV's functions are typed for arrays of any element.
type Image = NDArray[Any]

SIDE = 512
"""The side of a training page in pixels: a little more than the network sees around a point."""

Y, X = np.indices((SIDE, SIDE), dtype=np.float32)


def blurred(image: Image, deviation: float) -> Image:
    """A Gaussian blur of a whole page. A wide one is computed at a quarter of the size."""
    if deviation > 6:
        small = cv2.resize(image, (SIDE // 4, SIDE // 4), interpolation=cv2.INTER_AREA)
        return cv2.resize(cv2.GaussianBlur(small, (0, 0), deviation / 4), (SIDE, SIDE))
    return cv2.GaussianBlur(image, (0, 0), deviation) if deviation > 0.2 else image


def blank() -> Image:
    return np.zeros((SIDE, SIDE), np.float32)


class Chance:
    """One page's source of randomness."""

    def __init__(self, *seed: int) -> None:
        self.numbers = np.random.default_rng(seed)

    def happens(self, probability: float) -> bool:
        return self.numbers.random() < probability

    def between(self, low: float, high: float) -> float:
        return low + (high - low) * self.numbers.random()

    def scale(self, low: float, high: float) -> float:
        """Uniform in the logarithm."""
        return math.exp(self.between(math.log(low), math.log(high)))

    def whole(self, low: float, high: float) -> int:
        """From low to just below high."""
        return math.floor(self.between(low, high))

    def pick[T](self, options: Sequence[T]) -> T:
        return options[self.whole(0, len(options))]

    def weighted[T](self, weights: dict[T, float]) -> T:
        shares = np.array(list(weights.values()))
        return list(weights)[self.numbers.choice(len(shares), p=shares / shares.sum())]

    def field(self, grain: float, stretch: float = 1) -> Image:
        """A page of smooth noise of deviation about 1, whose blobs are `grain` pixels high."""
        shape = int(SIDE / max(1, grain)) + 2, int(SIDE / max(1, grain * stretch)) + 2
        noise = self.numbers.standard_normal(shape, dtype=np.float32)
        return cv2.resize(noise, (SIDE, SIDE), interpolation=cv2.INTER_CUBIC)

    def clouds(self, grain: float) -> Image:
        """Like `field`, with finer detail on top."""
        return 0.9 * self.field(grain) + 0.4 * self.field(grain / 3) + 0.2 * self.field(grain / 9)

    def axis(self, upright: float = 0.5) -> Image:
        """Each pixel's distance from a line through the centre, nearly upright by that chance."""
        angle = self.between(0, 2 * math.pi)
        if self.happens(upright):
            angle = self.whole(0, 4) * math.pi / 2 + self.between(-0.03, 0.03)
        return (X - SIDE / 2) * math.cos(angle) + (Y - SIDE / 2) * math.sin(angle)
