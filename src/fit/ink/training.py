"""The loss, and the steps that lower it."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import cv2
import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from ink.chance import Chance, Image
from ink.features import COARSE, FINE, describe
from ink.network import Network
from ink.sheet import Page

BATCHES = {FINE: 6, COARSE: 9}
"""The pages in a step, by the side of the blocks. Steps take turns between the two."""

SHARPENING = (-1.0, 2.0)
"""The least gives the smoothed page, and 0 the page itself."""

DOT_AREA = 30
THIN_COST, DOT_COST, GAP_COST, STRAY_COST = 2, 3, 6, 2
"""What a wrong pixel costs in a hairline, in a dot, between two patches, and far from ink."""


@dataclass(frozen=True)
class Example:
    """A page, and each pixel's cost if it is wrong: positive for ink, and negative for paper."""

    grey: Image
    costs: Image


def example(page: Page) -> Example:
    """Errors that break, join or add a fragment cost more than those that move an outline."""
    ink = page.ink.astype(np.uint8)
    near = np.ones((3, 3), np.uint8)
    costs = np.where(page.ink, 1, -1).astype(np.int8)
    costs[cv2.dilate(ink, near, iterations=3) == 0] = -STRAY_COST
    costs[ink > cv2.morphologyEx(ink, cv2.MORPH_OPEN, near)] = THIN_COST
    _, patches, sizes, _ = cv2.connectedComponentsWithStats(ink)
    costs[page.ink & (sizes[:, cv2.CC_STAT_AREA] < DOT_AREA)[patches]] = DOT_COST
    labels = patches.astype(np.float32)
    lowest = cv2.erode(np.where(page.ink, labels, np.float32(1e9)), near)
    costs[~page.ink & (cv2.dilate(labels, near) > lowest)] = -GAP_COST
    costs[page.unjudged] = 0
    return Example(page.grey, costs)


def _inputs(greys: Sequence[Image], side: int) -> list[Tensor]:
    """The features; the middle and range of each block; the greys; and the smoothed greys."""
    blocks = [describe(grey, side) for grey in greys]
    features = torch.from_numpy(np.stack([page.features for page in blocks]))
    return [
        features.permute(0, 2, 3, 1).contiguous(),
        torch.from_numpy(np.stack([(page.middle, page.range) for page in blocks])),
        torch.from_numpy(np.stack(greys)),
        torch.from_numpy(np.stack([page.smooth for page in blocks])),
    ]


def _surfaces(outputs: Tensor, scales: Tensor) -> Tensor:
    """The threshold in greys, the sharpening, and the greys for each unit of log odds."""
    middle, spread = scales.unbind(1)
    level, sharpening, certainty = outputs.unbind(3)
    doubt = spread / (22 + 18 * functional.softsign(certainty))
    return torch.stack([middle + level * spread, sharpening.clamp(*SHARPENING), doubt], 1)


def _log_odds(surfaces: Tensor, grey: Tensor, smooth: Tensor) -> Tensor:
    threshold, sharpening, doubt = surfaces.unbind(1)
    return (threshold - grey - sharpening * (grey.float() - smooth)) / doubt


def _loss(surfaces: Tensor, pixels: Sequence[Tensor], columns: Sequence[int]) -> Tensor:
    """Cross-entropy, Dice's loss and stray ink, on the given pixel of each row of a block."""
    side = len(columns)
    padded = functional.pad(surfaces, [1] * 4, "replicate")
    odds, costs = [], []
    for row, column in enumerate(columns):
        enlarged = _between(_between(padded, 2, (row + 0.5) / side), 3, (column + 0.5) / side)
        grey, smooth, cost = (layer[:, row::side, column::side] for layer in pixels)
        odds.append(_log_odds(enlarged, grey, smooth))
        costs.append(cost)
    found, signed = torch.cat(odds, 1), torch.cat(costs, 1).float()
    weight, ink = signed.abs(), (signed > 0).float()
    # The logarithm keeps a few wrong labels from outweighing a batch.
    errors = functional.softplus(-found * signed.sign())
    entropy = (weight * 4 * torch.log1p(errors / 4)).mean()
    likely = found.sigmoid()
    wrong = side * (weight * (likely - ink).abs()).sum((1, 2))
    total = side * (weight * (likely + ink)).sum((1, 2))
    # And this one makes the last specks of a clean page worth removing.
    stray = torch.log1p(side / 10 * (likely * (signed == -STRAY_COST)).sum((1, 2)))
    return 3 * entropy + (wrong / (total + 2400) + 0.01 * stray).mean()


def _between(padded: Tensor, axis: int, place: float) -> Tensor:
    """Interpolates between the blocks' centres along one axis, at a share of a block's side."""
    offset = place - 0.5
    length = padded.shape[axis] - 2
    neighbour = padded.narrow(axis, 2 if offset > 0 else 0, length)
    return torch.lerp(padded.narrow(axis, 1, length), neighbour, abs(offset))


def _varied(chance: Chance, source: Example) -> Example:
    """Turned or mirrored, and shifted against the blocks."""
    turns, mirror = chance.whole(0, 4), chance.pick([1, -1])
    top, left = chance.whole(0, 8), chance.whole(0, 8)

    def moved(layer: Image) -> Image:
        shifted = cv2.copyMakeBorder(layer[top:, left:], 0, top, 0, left, cv2.BORDER_REFLECT)
        return np.ascontiguousarray(np.rot90(shifted[::mirror], turns))

    return Example(moved(source.grey), moved(source.costs))


def train(network: Network, chance: Chance, draw: Callable[[], Example], steps: int) -> None:
    """Muon for the inner weights and AdamW for the rest, at a rate that falls to 0."""
    outer = {network.stem.weight, network.head.weight}
    inner = [each for each in network.parameters() if each.ndim == 2 and each not in outer]
    rest = [each for each in network.parameters() if each.ndim == 1 or each in outer]
    optimizers = [
        torch.optim.Muon(inner, 0.004, weight_decay=0.03, adjust_lr_fn="match_rms_adamw"),
        torch.optim.AdamW(rest, 0.004, (0.9, 0.99), weight_decay=0),
    ]
    schedules = [
        torch.optim.lr_scheduler.LambdaLR(each, lambda at: min((at + 1) / 100, 1 - at / steps))
        for each in optimizers
    ]
    start, total = time.monotonic(), 0.0
    for step in range(1, steps + 1):
        side = FINE if step % 2 else COARSE
        batch = [_varied(chance, draw()) for _ in range(BATCHES[side])]
        features, scales, grey, smooth = _inputs([each.grey for each in batch], side)
        costs = torch.from_numpy(np.stack([each.costs for each in batch]))
        columns = chance.numbers.permutation(side).tolist()
        with torch.autocast("cpu", torch.bfloat16):
            outputs = network(features)
        loss = _loss(_surfaces(outputs.float(), scales), [grey, smooth, costs], columns)
        network.zero_grad()
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1)
        for optimizer, schedule in zip(optimizers, schedules, strict=True):
            optimizer.step()
            schedule.step()
        total += loss.item()
        if step % 500 == 0:
            print(
                f"step {step}: loss {total / 500:.4f}, {time.monotonic() - start:.0f} s", flush=True
            )
            total = 0


@torch.no_grad()
def find_ink(network: Network, grey: Image, side: int) -> Image:
    height, width = grey.shape
    whole = np.pad(grey, [(0, -height % side), (0, -width % side)], "edge")
    features, scales, greys, smooth = _inputs([whole], side)
    surfaces = _surfaces(network(features), scales)
    enlarged = functional.interpolate(surfaces, scale_factor=side, mode="bilinear")
    return (_log_odds(enlarged, greys, smooth) > 0)[0, :height, :width].numpy()
