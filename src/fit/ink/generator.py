"""Generated pages whose ink is known: a random mixture, or a kind that is easily misread."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from ink import contents, lettering, nuisances
from ink.chance import SIDE, Chance
from ink.sheet import Page, Sheet


def _depth(chance: Chance) -> float:
    return chance.between(0.6, 0.98) if chance.happens(0.65) else chance.scale(0.12, 0.6)


def _black(chance: Chance) -> float:
    return chance.between(0.7, 0.98)


def _aged(sheet: Sheet) -> None:
    for nuisance in (nuisances.grain, nuisances.stains, nuisances.uneven_light):
        if sheet.chance.happens(nuisances.NUISANCES[nuisance]):
            nuisance(sheet)


def mixture(sheet: Sheet) -> None:
    """Up to three parts of any content, in one ink or several, and then any nuisances."""
    chance = sheet.chance
    cuts = sorted(chance.whole(50, SIDE - 50) for _ in range(chance.pick([0, 0, 1, 1, 2])))
    depth = _depth(chance)
    for top, bottom in pairwise([0, *cuts, SIDE]):
        chance.weighted(contents.CONTENTS)(sheet, top, bottom, depth)
        if chance.happens(0.5):
            depth = max(0.15, _depth(chance))
    if not sheet.unjudged.any() and sheet.thinnest > 1.5 and chance.happens(0.3):
        sheet.turn(chance.between(-1, 1) * chance.pick([2, 2, 45]))
    for nuisance, share in nuisances.NUISANCES.items():
        if chance.happens(share):
            nuisance(sheet)


def last_page(sheet: Sheet) -> None:
    """A few lines or none, and the other side showing through the rest."""
    if sheet.chance.happens(0.8):
        contents.text(sheet, 0, sheet.chance.whole(30, 160), _black(sheet.chance), red=0)
    else:
        sheet.em = sheet.chance.scale(20, 70)
    nuisances.show_through(sheet)
    sheet.soft_share = sheet.defocus_share = 0
    _aged(sheet)


def rubricated(sheet: Sheet) -> None:
    """An old book in black and red."""
    write = sheet.chance.pick([contents.text, contents.fine_print, contents.fine_print])
    write(sheet, 0, SIDE, _black(sheet.chance), red=1)
    if sheet.chance.happens(0.6):
        nuisances.show_through(sheet)
    nuisances.grain(sheet)
    _aged(sheet)


def faded(sheet: Sheet) -> None:
    """Nothing but pale, soft print, which may lie on a black lid."""
    contents.text(sheet, 0, SIDE, sheet.chance.scale(0.1, 0.35))
    sheet.soft_share = 0.7
    _aged(sheet)
    if sheet.chance.happens(0.6):
        nuisances.surround(sheet, "black lid")


def out_of_focus(sheet: Sheet) -> None:
    contents.text(sheet, 0, SIDE, _black(sheet.chance), red=0)
    sheet.defocus_share = 1
    _aged(sheet)


def headed(sheet: Sheet) -> None:
    """Large letters or solid shapes in any colour, above black text."""
    chance = sheet.chance
    cut = chance.whole(250, 450)
    chance.pick([contents.heading, contents.heading, contents.solids])(
        sheet, 0, cut, chance.between(0.2, 0.9)
    )
    contents.text(sheet, cut, SIDE, _black(chance))
    _aged(sheet)


def pencilled(sheet: Sheet) -> None:
    """Thin, pale writing on speckled paper."""
    chance = sheet.chance
    em, pen = chance.scale(30, 110), chance.between(1.3, 2.6)
    writing = lettering.handwritten(chance, em, pen, 0, SIDE)
    sheet.add_ink(writing, chance.between(0.25, 0.7), pen, chance.between(0, 0.6))
    sheet.widen_ink(writing)
    flecks = np.clip(chance.field(chance.between(1, 2.2)) - chance.between(0.5, 2), 0, 2)
    sheet.darken(flecks, chance.between(0.1, 0.4) * sheet.palest)
    _aged(sheet)


def screened(sheet: Sheet) -> None:
    contents.text(sheet, 0, SIDE, _black(sheet.chance), red=0)
    nuisances.shaded_box(sheet, flat=0)
    _aged(sheet)


def bare(sheet: Sheet) -> None:
    """A blank sheet on a white lid or a carpet."""
    nuisances.surround(sheet, sheet.chance.pick(["white lid", "white lid", "carpet"]))
    _aged(sheet)


KINDS: dict[Callable[[Sheet], None], float] = {
    mixture: 64,
    last_page: 8,
    rubricated: 6,
    faded: 4,
    out_of_focus: 4,
    headed: 4,
    pencilled: 4,
    screened: 4,
    bare: 2,
}
"""In per cent of the pages. A kind stands here if the mixture makes it too seldom to be learnt."""


def generate(chance: Chance) -> Page:
    sheet = Sheet(chance)
    chance.weighted(KINDS)(sheet)
    return sheet.scan()
