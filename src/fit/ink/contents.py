"""What may be printed or written on a page. Each kind fills the rows from `top` to `bottom`."""

from collections.abc import Callable

import numpy as np

from ink import figures, lettering
from ink.chance import SIDE, Chance, Image, Y, blurred
from ink.sheet import Sheet

type Content = Callable[[Sheet, int, int, float], None]


def _fading(chance: Chance, depth: float) -> float:
    return chance.between(0.1, 0.75 if depth > 0.5 else 0.45) if chance.happens(0.5) else 0


def text(sheet: Sheet, top: int, bottom: int, depth: float, red: float = 0.2) -> None:
    chance = sheet.chance
    sheet.em = em = chance.scale(16, 48) if chance.happens(0.6) else chance.scale(14, 110)
    coverage = lettering.typeset(chance, em, top, bottom, lettering.BOOK_FONTS)
    old = em > 18 and chance.happens(0.4)
    if old:
        coverage = lettering.worn(chance, coverage, em)
    _partly_red(sheet, coverage, depth, _fading(chance, depth) if old else 0, red)
    if old and em > 30:
        sheet.widen_ink(0.7 * coverage)


def _partly_red(sheet: Sheet, coverage: Image, depth: float, fading: float, share: float) -> None:
    """Adds print. On a share of the pages, some is in a colour that is pale in grey."""
    chance = sheet.chance
    if depth > 0.6 and chance.happens(share):
        red = (chance.field(chance.between(1.5, 4) * sheet.em, 5) > 0.3).astype(np.float32)
        sheet.add_ink(coverage * red, depth * chance.between(0.3, 0.65), sheet.em / 12)
        coverage = coverage * (1 - red)
    sheet.add_ink(coverage, depth, sheet.em / 12, fading)


def fine_print(sheet: Sheet, top: int, bottom: int, depth: float, red: float = 0.2) -> None:
    """Text as at 75 to 150 dpi, whose strokes are about a pixel wide."""
    chance = sheet.chance
    sheet.em = chance.scale(8.5, 20)
    coverage = lettering.typeset(chance, sheet.em, top, bottom, lettering.BOOK_FONTS)
    coverage = coverage ** chance.between(0.65, 1)
    _partly_red(sheet, coverage, max(depth, 0.25), _fading(chance, depth) / 2, red)


def heading(sheet: Sheet, top: int, bottom: int, depth: float) -> None:
    """Large letters, which in colour may be far paler than the text."""
    em = sheet.chance.scale(45, 420)
    coverage = lettering.typeset(sheet.chance, em, top, bottom, lettering.BOOK_FONTS)
    depth = sheet.chance.pick([depth, sheet.chance.between(0.18, 0.6)])
    sheet.add_ink(coverage, depth, em / 12)


def handwriting(sheet: Sheet, top: int, bottom: int, depth: float) -> None:
    chance = sheet.chance
    sheet.em = em = chance.scale(22, 150)
    pen = max(1.3, em / chance.scale(7, 30))
    if chance.happens(0.5):
        coverage = lettering.handwritten(chance, em, pen, top, bottom)
    else:
        coverage, pen = lettering.typeset(chance, em, top, bottom, lettering.SCRIPT_FONTS), em / 18
        coverage = np.sqrt(coverage) if em < 50 else lettering.worn(chance, coverage, em)
    if chance.happens(0.6):
        # A nib leaves less ink in hairlines than in downstrokes, and the ink creeps into the paper.
        body = np.clip(1.3 * blurred(coverage, 0.8 * pen), 0, 1)
        sheet.darken(blurred(coverage, pen), chance.between(0, 0.25) * depth)
        sheet.darken(coverage * body**2, 0.7 * depth)
        depth *= chance.between(0.5, 0.9)
    if chance.happens(0.2):  # Pencil catches on the grain.
        sheet.darken(coverage * np.clip(chance.field(1.5), -1, 1), 0.35 * depth)
    sheet.add_ink(coverage, depth, pen, _fading(chance, depth))
    sheet.widen_ink(coverage)


def dot_matrix(sheet: Sheet, top: int, bottom: int, depth: float) -> None:
    pitch = sheet.chance.whole(3, 9)
    coverage = lettering.typeset(sheet.chance, 11 * pitch, top, bottom, ("LiberationMono-Regular",))
    sheet.add_ink(lettering.dotted(coverage, pitch), depth, 0.6 * pitch)


def form(sheet: Sheet, top: int, bottom: int, depth: float) -> None:
    """Dark rules, with entries in another ink."""
    chance = sheet.chance
    width = chance.scale(1, 5)
    rules = figures.stripes(Y + 0.01 * chance.axis(), chance.scale(28, 130), width)
    if chance.happens(0.5):
        rules = np.maximum(rules, figures.stripes(Y.T + 0.3, chance.scale(80, 400), width))
    sheet.add_ink(rules * figures.box(-1, top, SIDE, bottom), max(depth, 0.6), width)
    chance.pick([text, handwriting])(sheet, top, bottom, chance.between(0.25, 0.9))


def music(sheet: Sheet, top: int, bottom: int, depth: float) -> None:
    space = sheet.chance.scale(7, 28)
    line = max(0.9, space / sheet.chance.between(7, 16))
    staves = figures.staves(sheet.chance, space, line) * figures.box(-1, top, SIDE, bottom)
    sheet.add_ink(staves, max(depth, 0.7), 1.5 * line)


def code(sheet: Sheet, top: int, bottom: int, depth: float) -> None:
    module = sheet.chance.scale(2, 90)
    margin = sheet.chance.between(-150, 100)
    marks = figures.code(sheet.chance, module) * figures.box(margin, top, SIDE - margin, bottom)
    sheet.add_ink(marks, max(depth, 0.55), 0.7 * module)
    if bottom - top == SIDE:
        sheet.thinnest = 0.5 * module


def solids(sheet: Sheet, top: int, bottom: int, depth: float) -> None:
    chance = sheet.chance
    shapes = np.max(
        [figures.polygon(chance, chance.scale(12, 450)) for _ in range(chance.whole(1, 5))], axis=0
    )
    if chance.happens(0.3):  # A banner with light letters.
        shapes *= 1 - lettering.typeset(
            chance, chance.scale(24, 120), 0, SIDE, lettering.BOOK_FONTS
        )
        depth, sheet.thinnest = max(depth, 0.65), 3
    shapes *= figures.box(-1, top - 1, SIDE, bottom)
    sheet.add_ink(shapes, max(depth, 0.42), 10, chance.pick([0, 0, 0.15]))


def engraving(sheet: Sheet, top: int, bottom: int, depth: float) -> None:
    pitch = sheet.chance.scale(3, 14)
    lines = figures.hatching(sheet.chance, pitch) * figures.box(-1, top, SIDE, bottom)
    sheet.add_ink(lines, max(depth, 0.6), pitch / 2.5)


def picture(sheet: Sheet, top: int, bottom: int, depth: float) -> None:
    """A halftone, whose dots are ink if they are large, or a photograph."""
    chance = sheet.chance
    frame = figures.box(chance.between(-99, 99), top + 12, chance.between(400, 600), bottom - 12)
    tone = np.clip(0.5 + 0.25 * chance.clouds(chance.scale(60, 300)), 0.05, 0.95)
    pitch = chance.scale(2, 12)
    if pitch > 6.5:
        sheet.add_ink(frame * figures.screen(chance, pitch, tone), max(depth, 0.7), pitch / 2.5)
    else:
        sheet.darken(frame * (figures.screen(chance, pitch, tone) if pitch > 2.7 else tone), 0.9)
        sheet.unjudged |= frame > 0


def sparse_marks(sheet: Sheet, top: int, bottom: int, depth: float) -> None:
    """A few dots or strokes, far from any text."""
    chance = sheet.chance
    width = chance.scale(2, 9)
    length = chance.pick([0.5, 0.5, chance.scale(20, 500)])
    width = max(width, 3.5) if length < 1 else width
    marks = figures.scratches(chance, int(chance.scale(2, 60 if length < 99 else 9)), length, width)
    sheet.add_ink(marks * figures.box(-1, top, SIDE, bottom), max(depth, 0.5), width)


def nothing(_sheet: Sheet, _top: int, _bottom: int, _depth: float) -> None:
    pass


CONTENTS: dict[Content, float] = {
    text: 30,
    fine_print: 10,
    heading: 6,
    handwriting: 24,
    dot_matrix: 1,
    form: 4,
    music: 2,
    code: 5,
    solids: 5,
    engraving: 1.5,
    picture: 1.5,
    sparse_marks: 2.5,
    nothing: 17,
}
"""How often each kind fills a part of a page, relative to the others."""
