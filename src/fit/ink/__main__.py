"""Fits the weights, writes them, and scores them on the real pages."""

import argparse
from collections import defaultdict
from pathlib import Path

import cv2
import numpy as np
import torch

from ink.chance import Chance, Image
from ink.features import COARSE, FINE
from ink.generator import generate
from ink.network import Network
from ink.pool import cut, read_pool, set_of
from ink.sheet import Page
from ink.training import Example, example, find_ink, train

WEIGHTS = Path(__file__).parents[2] / "main/resources/io/fragdist/ingest/ink/network.bin"
REAL_SHARE = 0.33
LARGE_SET = 20
USES = 12
"""Each training page is made once and used about so many times, turned and shifted."""

KEPT = 4000
"""The training pages in memory, of half a megabyte each."""


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("./fit ink", description=__doc__)
    add = parser.add_argument
    add("--pool", type=Path, help="a folder of real pages: SET_NAME.jpg and SET_NAME.truth.png")
    add("--leave-out", default="", help="sets that are scored but not fitted on, or 'all'")
    add("--steps", type=int, default=40_000)
    add("--seed", type=int, default=1)
    add("--out", type=Path, default=WEIGHTS, help="by default, the weights that the build ships")
    add("--show", type=Path, help="only write 100 generated pages and their ink to this folder")
    return parser.parse_args()


def fit(seed: int, steps: int, real: list[Page]) -> Network:
    torch.manual_seed(seed)
    network = Network()
    chance = Chance(seed)
    kept: list[Example] = []

    def draw() -> Example:
        if len(kept) > KEPT / 10 and not chance.happens(1 / USES):
            return chance.pick(kept)
        is_real = real and chance.happens(REAL_SHARE)
        kept.append(example(cut(chance, real) if is_real else generate(chance)))
        del kept[: -min(KEPT, max(KEPT // 5, steps // 6))]
        return kept[-1]

    train(network, chance, draw, steps)
    return network


def repeated(pages: list[Page]) -> list[Page]:
    return pages * (1 if len(pages) > LARGE_SET else 2)


def report(network: Network, pool: dict[str, Page], left_out: set[str]) -> None:
    scores = defaultdict(list)
    for name, page in pool.items():
        results = (find_ink(network, page.grey, side) & ~page.unjudged for side in (FINE, COARSE))
        scores[set_of(name)].append([_f_measure(found, page.ink) for found in results])
    for name, each in scores.items():
        role = "left out" if name in left_out else "fitted on"
        fine, coarse = np.mean(each, axis=0)
        print(f"{name}, {role}: F-measure {fine:.2f} with fine blocks, {coarse:.2f} with coarse")


def _f_measure(found: Image, ink: Image) -> float:
    return float(200 * (found & ink).sum() / (found.sum() + ink.sum()))


def show(seed: int, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for number in range(100):
        page = generate(Chance(seed, number))
        cv2.imwrite(str(folder / f"generated_{number:02}.png"), page.grey)
        cv2.imwrite(str(folder / f"generated_{number:02}.truth.png"), ~page.ink * np.uint8(255))


def main() -> None:
    given = _arguments()
    if given.show:
        show(given.seed, given.show)
        return
    # One thread makes the sums' order, and so the weights, the same in every run on a machine.
    torch.set_num_threads(1)
    cv2.setNumThreads(0)
    pool = read_pool(given.pool) if given.pool else {}
    sets = set(map(set_of, pool))
    left_out = sets if given.leave_out == "all" else set(filter(None, given.leave_out.split(",")))
    if left_out - sets:
        raise SystemExit(f"The pool has no set {min(left_out - sets)}; it has {sorted(sets)}.")
    # A large set counts half, since each has its own idea of an outline.
    real = [
        page
        for each in sorted(sets - left_out)
        for page in repeated([page for name, page in pool.items() if set_of(name) == each])
    ]
    network = fit(given.seed, given.steps, real)
    network.save(given.out)
    report(network, pool, left_out)


if __name__ == "__main__":
    main()
