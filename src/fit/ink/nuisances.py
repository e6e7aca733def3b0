"""What a page may have that is not ink. Each kind is applied after the ink."""

from collections.abc import Callable

import numpy as np

from ink import figures, lettering
from ink.chance import SIDE, Image, X, Y, blank, blurred
from ink.sheet import Sheet


def _near_ink(sheet: Sheet) -> Image:
    """Where a tint has print on it. Elsewhere a dark one could as well be a solid shape."""
    return blurred(sheet.coverage, 30) > 0.005


def show_through(sheet: Sheet) -> None:
    """The other side's text: softer than the front's, and paler."""
    chance = sheet.chance
    em = sheet.em * chance.between(0.8, 1.25)
    top, bottom = (0, SIDE) if chance.happens(0.7) else (chance.whole(0, 256), 400)
    if em > 30 and chance.happens(0.3):
        back = lettering.handwritten(chance, em, em / chance.scale(7, 18), top, bottom)
    else:
        back = lettering.typeset(chance, em, top, bottom, lettering.BOOK_FONTS)
    softness = max(1.0, em * chance.scale(0.026, 0.1))
    if not sheet.has_ink():  # Or it could as well be faded print.
        softness = max(softness, 1.8, 0.052 * em)
    back = blurred(back[:, ::-1], softness)
    if chance.happens(0.5):
        back *= np.clip(0.8 + 0.3 * chance.clouds(chance.scale(4, 150)), 0, 1.3)
    strongest = 0.55 * sheet.palest if sheet.has_ink() else 0.25
    sheet.darken(back, strongest * chance.between(0.25, 1))
    sheet.thinnest = min(sheet.thinnest, max(2, 1.5 * softness))


def stains(sheet: Sheet) -> None:
    """Water and browning, sometimes with a tide line."""
    chance = sheet.chance
    height = chance.clouds(chance.scale(40, 400)) - chance.between(0, 1.3)
    steepness = chance.scale(0.6, 14)
    sheet.shade(
        np.clip(height * steepness, 0, 1), chance.between(0.08, 0.5 * min(0.8, sheet.palest) + 0.05)
    )
    if chance.happens(0.25):
        tide = blurred(np.clip(1 - np.abs(height) * 12, 0, 1), 1.5)
        sheet.darken(tide, chance.between(0.05, 0.25) * sheet.palest)


def foxing(sheet: Sheet) -> None:
    """Soft spots."""
    chance = sheet.chance
    width = chance.scale(4, 24)
    spots = blurred(figures.scratches(chance, int(chance.scale(3, 60)), width, width), width / 3.5)
    sheet.darken(spots, chance.between(0.1, 0.45) * sheet.palest)


def grain(sheet: Sheet) -> None:
    """The paper's own texture."""
    chance = sheet.chance
    texture = chance.field(chance.scale(1.2, 6), chance.pick([1, 1, 1, 4]))
    texture += chance.between(0, 1) * chance.clouds(chance.scale(8, 60))
    sheet.darken(texture, chance.scale(0.012, 0.09) * min(0.8, sheet.palest))


def fibres(sheet: Sheet) -> None:
    """Hairs and flecks in the paper."""
    chance = sheet.chance
    length = chance.scale(1, 18)
    width = chance.scale(0.5, 1.3 if length > 4 else 3.5)
    hairs = figures.scratches(chance, int(chance.scale(10, 400)), length, width)
    sheet.darken(hairs, chance.between(0.1, 0.4) * min(0.75, sheet.palest))


def fold(sheet: Sheet) -> None:
    chance = sheet.chance
    across = chance.axis(0.8) + chance.between(-200, 200) + 2 * chance.field(60)
    crease = np.exp(-np.abs(across) / chance.scale(1.5, 10)) * (0.8 + 0.2 * chance.field(20))
    sheet.darken(crease + 0.3 * (across > 0), chance.between(0.1, 0.35) * sheet.palest)


def uneven_light(sheet: Sheet) -> None:
    chance = sheet.chance
    slope = chance.axis(0) / SIDE + 0.15 * chance.field(250) + 0.5
    sheet.shade(np.clip(slope, 0, 1), chance.scale(0.1, 0.8))


def gutter(sheet: Sheet) -> None:
    """The paper darkens, and the letters blur, towards the binding."""
    chance = sheet.chance
    reach = np.abs(chance.axis(0.95) - chance.between(50, 280)) / chance.scale(30, 220)
    near = np.exp(-(reach ** chance.between(1, 2)))
    soft = blurred(sheet.light, min(3.5, sheet.thinnest * chance.between(0.3, 0.8)))
    sheet.light += near * (soft - sheet.light)
    sheet.shade(near, chance.between(0.3, 0.85))


def hard_shadow(sheet: Sheet) -> None:
    """Of a hand or a phone. It always has a penumbra, which a printed shape has not."""
    chance = sheet.chance
    shadow = figures.polygon(chance, chance.scale(120, 700))
    depth = chance.between(0.2, 0.72)
    sheet.shade(blurred(shadow, chance.scale(1.5, 20)), depth)
    if depth > 0.45 and not (_near_ink(sheet) & (shadow > 0)).any():
        sheet.unjudged |= blurred(shadow, 8) > 0.05


def highlights(sheet: Sheet) -> None:
    """A marker pen, or shaded cells."""
    chance = sheet.chance
    marks = blank()
    rows, columns = np.nonzero(sheet.coverage[::4, ::4] > 0.5)
    if len(rows) == 0 or sheet.palest < 0.5 or sheet.coverage.mean() > 0.25:
        return
    for _ in range(chance.whole(1, 14)):
        at = chance.whole(0, len(rows))
        x, y = 4.0 * columns[at], 4.0 * rows[at]
        wide, high = sheet.em * chance.scale(1, 6), sheet.em * chance.between(0.5, 0.9)
        marks = np.maximum(marks, figures.box(x - wide, y - high, x + wide, y + high))
    sheet.shade(blurred(marks, chance.scale(0.2, 1.5)), chance.between(0.1, 0.6) * sheet.palest)


def shaded_box(sheet: Sheet, flat: float = 0.35) -> None:
    """A tint under the text: flat, or printed as a dot screen."""
    chance = sheet.chance
    if not sheet.has_ink() or sheet.palest < 0.5 or sheet.coverage.mean() > 0.25:
        return
    area = figures.box(*chance.numbers.uniform([-99, -99, 300, 300], [200, 200, 600, 600]))
    if chance.happens(0.4):
        pitch = sheet.em * chance.scale(2.5, 8)
        area *= figures.stripes(Y + chance.between(0, pitch), pitch, pitch / 2)
    if chance.happens(flat):
        sheet.shade(area, chance.between(0.08, 0.4) * sheet.palest)
    else:
        pitch = chance.between(2.5, max(3.5, min(9, sheet.em / 3.5)))
        dots = figures.screen(chance, pitch, chance.between(0.14, 0.42))
        sheet.darken(area * dots, chance.between(0.5, 1.05) * sheet.palest)


def ruling(sheet: Sheet) -> None:
    """Graph paper, lined paper or a security pattern, under far darker writing."""
    chance = sheet.chance
    if not sheet.has_ink() or sheet.palest < 0.45:
        return
    width, skew = chance.scale(0.8, 2.4), chance.between(-0.02, 0.02)
    pitch = chance.scale(max(5, 4 * width), 70)
    rows, columns = Y + skew * X, X - skew * Y
    if chance.happens(0.3):
        pitch, wave = chance.scale(3 * width + 2, 24), chance.scale(6, 40)
        sway = chance.between(0.2, 0.8) * wave
        rows, columns = Y + sway * np.sin(X / wave), chance.pick([X, Y]) + sway * np.cos(X / wave)
    lines = figures.stripes(rows, pitch, width)
    if chance.happens(0.7):
        lines = np.maximum(lines, figures.stripes(columns, pitch, width))
        if chance.happens(0.3):
            for axis in (rows, columns):
                lines = np.maximum(0.85 * lines, figures.stripes(axis, 5 * pitch, 1.5 * width))
    sheet.darken(lines, chance.between(0.12, 0.52) * sheet.palest)


def surround(sheet: Sheet, only: str = "") -> None:
    """Beyond the paper: a black lid, which is ink, or a white lid, a table or a carpet."""
    chance = sheet.chance
    axis = chance.axis(0.7)
    beyond = axis - chance.between(-180, 235)
    if chance.happens(0.5):
        beyond = np.maximum(beyond, np.rot90(axis) - chance.between(-50, 235))
    outside = figures.inside(beyond + chance.pick([0, 0, 2]) * chance.clouds(40))
    kind = only or chance.weighted({"black lid": 4, "white lid": 2, "carpet": 3, "table": 1})
    if kind == "black lid":
        sheet.lay_on(outside, chance.between(0, 0.2) * (1 + 0.1 * chance.field(200)), is_ink=True)
    elif kind == "white lid":
        sheet.shade(1 - outside, chance.between(0.03, 0.33))
        sheet.lay_on(outside, 1.0, is_ink=False)
    elif kind == "carpet":
        pile = chance.field(chance.scale(1.2, 9), chance.pick([1, 1, 1, 8]))
        pile += chance.between(0, 0.7) * chance.field(chance.scale(3, 30))
        ground = chance.between(0.25, 0.7) * (1 + chance.between(0.12, 0.45) * pile)
        sheet.lay_on(outside, np.clip(ground, 0, 1.1), is_ink=False)
    else:
        sheet.lay_on(outside, chance.between(0.25, 0.7) + 0.02 * chance.clouds(50), is_ink=False)
        sheet.unjudged |= outside > 0


NUISANCES: dict[Callable[[Sheet], None], float] = {
    highlights: 0.1,
    shaded_box: 0.2,
    ruling: 0.2,
    show_through: 0.4,
    stains: 0.25,
    foxing: 0.12,
    grain: 0.5,
    fibres: 0.12,
    fold: 0.06,
    gutter: 0.06,
    hard_shadow: 0.08,
    surround: 0.2,
    uneven_light: 0.25,
}
"""The share of the pages that each kind is tried on, in this order."""
