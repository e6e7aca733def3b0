"""Print and handwriting, as pages of coverage from 0 to 1."""

import math
from functools import cache
from pathlib import Path

import cv2
import numpy as np
from PIL import Image as Pillow
from PIL import ImageDraw, ImageFont

from ink.chance import SIDE, Chance, Image, blurred

LATIN = "eeeeettttaaaooiiinnnsshhrrdllcumwfgypbvk" * 3 + "ABCDEFGHIKLMNOPRSTW0123456789.,.,;:-!"
BOOK_FONTS = (
    *("LiberationSerif-" + face for face in ("Regular", "Regular", "Bold", "Italic")),
    *("LiberationSans-" + face for face in ("Regular", "Regular", "Bold")),
    *("OldStandard-" + face for face in ("Regular", "Bold", "Italic")),
    *("LiberationMono-Regular", "LiberationSansNarrow-Bold", "NimbusMonoPS-Regular"),
    *("EBGaramond12-Regular", "C059-Roman", "C059-Bold", "P052-Roman", "URWBookman-Demi"),
    *("DejaVuSerif", "DejaVuSans", "DejaVuSans-Bold", "GNUTypewriter"),
    *("Blankenburg_UNZ1A", "Blankenburg_UNZ1A", "Amiri-Regular", "DroidSansFallbackFull"),
)
SCRIPT_FONTS = (
    *("Kristi", "dkg", "Breip", "Joscelyn-Regular", "DancingScript-Regular"),
    *("TypoScript", "Z003-MediumItalic"),
)
ALPHABETS = {
    "Amiri-Regular": "".join(map(chr, range(0x627, 0x63B))),
    "DroidSansFallbackFull": "".join(map(chr, [*range(0x3042, 0x3090), *range(0x4E00, 0x4E80)])),
}
FONT_FOLDER = Path("/usr/share/fonts")
STRIP_EMS = 160


@cache
def font_file(name: str) -> Path:
    for file in sorted(FONT_FOLDER.rglob(f"{name}.[ot]tf")):
        return file
    raise SystemExit(f"The font {name} is missing: install the packages in src/fit/fonts.txt.")


@cache
def _strip(font: str, em: int) -> Image:
    """One long line of made-up words, two ems high, from which a page's lines are cut."""
    chance = Chance(*font.encode())
    letters = ALPHABETS.get(font, LATIN)
    words = ("".join(chance.pick(letters) for _ in range(chance.whole(1, 9))) for _ in range(120))
    strip = Pillow.new("L", (STRIP_EMS * em, 2 * em))
    face = ImageFont.truetype(font_file(font), em)
    ImageDraw.Draw(strip).text((0, 1.3 * em), " ".join(words), 255, face, "ls")
    return np.asarray(strip)


def typeset(chance: Chance, em: float, top: int, bottom: int, fonts: tuple[str, ...]) -> Image:
    """Lines of one font between two rows, `em` pixels to the em."""
    source_em = 48 if em < 30 else 160
    strip = _strip(chance.pick(fonts), source_em)
    page = np.zeros((SIDE, SIDE), np.uint8)
    leading = em * (chance.between(1, 1.6) if chance.happens(0.75) else chance.between(1.6, 4))
    left = chance.whole(0, SIDE / 2) if chance.happens(0.3) else 0
    right = chance.whole(left + SIDE / 4, SIDE) if chance.happens(0.3) else SIDE
    squeeze = chance.between(0.85, 1.1)
    baseline = top + min(0.8 * em, bottom - top)
    while baseline <= bottom:
        width = right - left if chance.happens(0.85) else chance.whole(20, right - left)
        span = math.ceil(width * source_em / em / squeeze)
        start = chance.whole(0, strip.shape[1] - span)
        line = cv2.resize(
            strip[:, start : start + span],
            (width, round(2 * em)),
            interpolation=cv2.INTER_AREA if em < source_em else cv2.INTER_LINEAR,
        )
        first = round(baseline - 1.3 * em)
        rows = page[max(0, first) : first + len(line), left : left + width]
        np.maximum(rows, line[max(0, -first) :][: len(rows)], out=rows)
        baseline += leading
    return page.astype(np.float32) / 255


def worn(chance: Chance, coverage: Image, em: float) -> Image:
    """Type as a press or a ribbon leaves it: spread or starved, with rough edges."""
    soft = blurred(coverage, em / 50)
    level = chance.between(0.25, 0.5) + chance.between(0.02, 0.09) * chance.field(em / 12)
    return np.clip((soft - np.maximum(level, 0.2)) * max(2.5, em / 16) + 0.5, 0, 1)


def dotted(coverage: Image, pitch: int) -> Image:
    """The same letters from a dot-matrix printer."""
    dot = np.hypot(*(np.indices((pitch, pitch)) - (pitch - 1) / 2))
    pins = (coverage[pitch // 2 :: pitch, pitch // 2 :: pitch] > 0.35).astype(np.float32)
    dots = np.kron(pins, np.clip(0.4 * pitch + 0.5 - dot, 0, 1).astype(np.float32))
    return np.pad(dots, (0, pitch))[:SIDE, :SIDE]


def _word(chance: Chance, letters: int) -> Image:
    """A pen's path through joined loops, in ems, with y upwards."""
    steps = 14
    phase = np.arange(letters * steps) * 2 * math.pi / steps
    heights = chance.numbers.choice([0.3, 0.35, 0.4, 0.45, 0.95, -0.6], letters).repeat(steps)
    swings = chance.numbers.uniform(-0.08, 0.2, letters).repeat(steps)
    advance = np.cumsum(chance.numbers.uniform(0.2, 0.5, letters).repeat(steps)) / steps
    wobble = np.interp(phase, phase[::5], chance.numbers.normal(0, 0.04, len(phase[::5])))
    rise = heights * (1 - np.cos(phase)) / 2 + wobble
    return np.stack([advance + swings * np.sin(phase), rise], axis=1)


def handwritten(chance: Chance, em: float, pen: float, top: int, bottom: int) -> Image:
    """Cursive lines, with dots. Downstrokes are `pen` pixels wide, and others may be thinner."""
    fine = 3
    page = np.zeros((fine * SIDE, fine * SIDE), np.uint8)
    slant = chance.between(-0.2, 0.8)
    hairline = max(1.1, pen * chance.between(0.3, 1))
    for baseline in np.arange(
        top + min(0.8 * em, bottom - top), bottom + 1, em * chance.scale(1, 3)
    ):
        x = chance.between(-em, 2 * em)
        while x < SIDE:
            word = em * _word(chance, chance.whole(1, 9))
            path = np.stack([x + word[:, 0] + slant * word[:, 1], baseline - word[:, 1]], axis=1)
            points = np.round(fine * path).astype(np.int32)
            cv2.polylines(page, [points], False, (255,), max(1, round(fine * hairline) - 1))
            downstrokes = np.stack([points[:-1], points[1:]], axis=1)[np.diff(path[:, 1]) > 0]
            cv2.polylines(page, list(downstrokes), False, (255,), round(fine * pen) - 1)
            dot = round(fine * (x + 0.5 * em)), round(fine * (baseline - 0.7 * em))
            cv2.circle(page, dot, round(0.7 * fine * pen), (255,), -1)
            x += word[-1, 0] + em * chance.between(0.3, 1.2)
    return cv2.resize(page, (SIDE, SIDE), interpolation=cv2.INTER_AREA).astype(np.float32) / 255
