"""What the network is told of each square block of pixels. Blocks.java computes the same."""

from dataclasses import dataclass

import cv2
import numpy as np

from ink.chance import Image

FINE, COARSE = 4, 8
"""The sides that a block may have, in pixels."""

FEATURES = 12
LEAST_WHITE = 32
WHITE_QUANTILE = 0.98
RANGE_FLOOR = 3
DETAIL_GAIN = 4
WIDEST_STROKE = 32

_NEIGHBOURS = np.ones((3, 3), np.uint8)


@dataclass(frozen=True)
class Blocks:
    """A block's threshold is `middle` plus the network's output times `range`."""

    features: Image
    middle: Image
    range: Image
    smooth: Image


def describe(grey: Image, side: int) -> Blocks:
    """The page's sides must be multiples of the block's."""

    def extremes(image: Image, operation: int) -> Image:
        ahead = cv2.morphologyEx(image, operation, np.ones((side, side), np.uint8), anchor=(0, 0))
        return np.ascontiguousarray(ahead[::side, ::side])

    def means(image: Image) -> Image:
        return cv2.resize(image, None, fx=1 / side, fy=1 / side, interpolation=cv2.INTER_AREA)

    smooth = cv2.GaussianBlur(grey, (3, 3), 0, borderType=cv2.BORDER_REPLICATE)
    least, most, mean = (
        extremes(grey, cv2.MORPH_ERODE),
        extremes(grey, cv2.MORPH_DILATE),
        means(grey),
    )
    smooth_least = extremes(smooth, cv2.MORPH_ERODE)
    detail = means(cv2.convertScaleAbs(cv2.absdiff(grey, smooth), alpha=DETAIL_GAIN))
    slope = extremes(cv2.morphologyEx(smooth, cv2.MORPH_GRADIENT, _NEIGHBOURS), cv2.MORPH_DILATE)
    dark = cv2.erode(least, _NEIGHBOURS).astype(np.float32)
    light = cv2.dilate(most, _NEIGHBOURS).astype(np.float32)
    middle, spread = (dark + light) / 2, light - dark + RANGE_FLOOR

    counts = np.cumsum(np.bincount(mean.ravel()))
    white = max(LEAST_WHITE, int(np.searchsorted(counts, WHITE_QUANTILE * mean.size, "right")))
    reach = np.ones((WIDEST_STROKE // side + 1,) * 2, np.uint8)
    depth = cv2.morphologyEx(smooth_least, cv2.MORPH_BLACKHAT, reach)
    say = np.square(np.square(depth.astype(np.float32) + 1))
    say /= say.sum()
    best_contrast = float(np.log((say * spread).sum() / white))
    best_sharpness = float((say * slope / spread).sum())

    features = [
        *(3 * (level - middle) / spread for level in (least, most, mean, smooth_least)),
        2 * (detail / spread) - 1,
        4 * (slope / spread) - 2,
        np.log(spread / white) + 2,
        2 * np.log((light + RANGE_FLOOR) / white),
        np.log((dark + RANGE_FLOOR) / white + 0.1),
        np.full_like(middle, 2 * best_contrast + 1),
        np.full_like(middle, 6 * best_sharpness - 4),
        np.full_like(middle, side / 2 - 3),
    ]
    return Blocks(np.stack(features, dtype=np.float32), middle, spread, smooth)
