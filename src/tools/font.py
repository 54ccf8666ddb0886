"""Makes the bundled font from Inter 3.019, by adding the mathematical signs that it lacks.

Usage, with fontTools installed: python3 src/tools/font.py FOLDER_WITH_INTER_OTF_FILES
"""
import math
import sys
from pathlib import Path

from fontTools.pens.reverseContourPen import ReverseContourPen
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont

TARGET = Path(__file__).parent.parent / "main/resources/rankone/render/fonts"
CAP = 2048  # The height of Inter's capitals.
AXIS = 860  # The height of its minus sign.


def polygon(pen, points):
    pen.moveTo(points[0])
    for point in points[1:]:
        pen.lineTo(point)
    pen.closePath()


def circle(pen, x, y, r):
    k = 0.5523 * r
    pen.moveTo((x + r, y))
    pen.curveTo((x + r, y + k), (x + k, y + r), (x, y + r))
    pen.curveTo((x - k, y + r), (x - r, y + k), (x - r, y))
    pen.curveTo((x - r, y - k), (x - k, y - r), (x, y - r))
    pen.curveTo((x + k, y - r), (x + r, y - k), (x + r, y))
    pen.closePath()


def signs(font, stem):
    """Each new character, with its advance and a function that draws it."""
    glyphs, names = font.getGlyphSet(), font.getBestCmap()

    def raised(letter):
        glyph = glyphs[names[ord(letter)]]
        return 0.68 * glyph.width, lambda pen: glyph.draw(TransformPen(pen, (0.68, 0, 0, 0.62, 0, 0.48 * CAP)))

    def tensor(pen):
        radius, half = 880, 0.42 * stem
        circle(pen, 1100, AXIS, radius)
        circle(ReverseContourPen(pen), 1100, AXIS, radius - 2 * half)
        arm, turn = radius - half, math.sqrt(0.5)
        cross = [(arm, -half), (arm, half), (half, half), (half, arm), (-half, arm), (-half, half)]
        polygon(TransformPen(pen, (turn, turn, -turn, turn, 1100, AXIS)), cross + [(-x, -y) for x, y in cross])

    def angle(pen):
        top, bottom = 2200, -480
        polygon(pen, [(700 + stem, top), (700, top), (220, AXIS), (700, bottom), (700 + stem, bottom), (220 + stem, AXIS)])

    def dots(pen):
        for x in (450, 1200, 1950):
            circle(pen, x, AXIS, 0.8 * stem)

    delta = glyphs[names[ord("Δ")]]
    return {
        "ᵀ": raised("T"),
        "ᴴ": raised("H"),
        "ᴺ": raised("N"),
        "⊗": (2200, tensor),
        "∇": (delta.width, lambda pen: delta.draw(TransformPen(pen, (-1, 0, 0, -1, delta.width, CAP)))),
        "⟨": (900 + stem, angle),
        "⟩": (900 + stem, lambda pen: angle(TransformPen(pen, (-1, 0, 0, -1, 900 + stem, 2 * AXIS)))),
        "⋯": (2400, dots),
    }


for style, stem in (("Regular", 200), ("Bold", 290)):
    font = TTFont(Path(sys.argv[1]) / f"Inter-{style}.otf", recalcTimestamp=False)
    cff = font["CFF "].cff
    top, order = cff[0], list(font.getGlyphOrder())
    for character, (width, draw) in signs(font, stem).items():
        name, width = f"uni{ord(character):04X}", round(width)
        pen = T2CharStringPen(width - top.Private.nominalWidthX, None)
        draw(pen)
        top.CharStrings.charStringsIndex.append(pen.getCharString(top.Private, cff.GlobalSubrs))
        top.CharStrings.charStrings[name] = len(order)
        order.append(name)
        font["hmtx"][name] = (width, 0)
        for table in font["cmap"].tables:
            if table.isUnicode():
                table.cmap[ord(character)] = name
    top.charset = order
    font.setGlyphOrder(order)
    # Under its own name, so that an installed Inter cannot take its place.
    cff.fontNames[0] = f"RankOneSans-{style}"
    for record in font["name"].names:
        if record.nameID in (1, 3, 4, 6, 16):
            record.string = str(record).replace("Inter", "RankOne Sans" if record.nameID in (1, 4, 16) else "RankOneSans")
    font.save(TARGET / f"RankOneSans-{style}.otf")
