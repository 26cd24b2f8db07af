import math
from dataclasses import replace
from itertools import combinations

import matplotlib
import pytest

from reportgen.engine import figures as f
from reportgen.report.figures.exhibit import exhibit
from reportgen.report.maths.picture import Path, Text
from tests.report.handmade import BARS, DRAWING, PLOT, STRAIN

CROWDED = replace(STRAIN, layers=tuple(f.Layer(f"Layer {n}", 600 + 9 * n, 0.008, 1e5) for n in range(10)))
SQUASHED = replace(STRAIN, neutral_axis=900, layers=(f.Layer("Top", 60, -0.0028, -2e5),))
LONG = "A very long label that no figure has the room for, " * 2
FIGURES = {
    "drawing": DRAWING,
    "long callouts": replace(DRAWING, parts=(*DRAWING.parts, *[f.Callout((150, 65), LONG)] * 2)),
    "plot": PLOT,
    "long legend": replace(PLOT, series=tuple(replace(each, label=LONG + each.label) for each in PLOT.series)),
    "flat plot": replace(PLOT, series=(f.Series("Nothing", (0, 6000), (0, 0)),)),
    "empty plot": replace(PLOT, series=(f.Series("Nothing", (0,), (math.nan,)),)),
    "bars": BARS,
    "strain": STRAIN,
    "many layers": CROWDED,
    "all in compression": SQUASHED,
}


def texts(picture):
    return [mark for mark in picture.marks if isinstance(mark, Text)]


def box(mark):
    length, rise = mark.face.width(mark.text) * mark.size, mark.size * 0.7
    if mark.angle:
        return mark.x - rise, mark.y - length, mark.x, mark.y
    return mark.x, mark.y - rise, mark.x + length, mark.y


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("name", FIGURES)
def test_labels_stay_inside_and_apart(name, units):
    picture = exhibit(FIGURES[name], units, 244).picture
    boxes = [(box(mark), mark.text) for mark in texts(picture)]
    for (left, top, right, bottom), text in boxes:
        assert min(left, top, picture.width - right, picture.height - bottom) > -2.5, text
    for (one, first), (other, second) in combinations(boxes, 2):
        overlaps = (min(one[axis + 2], other[axis + 2]) - max(one[axis], other[axis]) for axis in (0, 1))
        assert min(overlaps) < 0.1, (first, second)


def test_a_drawing_is_at_the_scale_that_it_states():
    shown = exhibit(DRAWING, "SI", 244)
    outline = next(mark for mark in shown.picture.marks if isinstance(mark, Path))
    xs, ys = zip(*(point for _, point in outline.commands if point), strict=True)
    millimetres = 25.4 / 72 * shown.scale
    assert ((max(xs) - min(xs)) * millimetres, (max(ys) - min(ys)) * millimetres) == pytest.approx((1200, 600))
    assert "d = 535\N{NO-BREAK SPACE}mm" in [mark.text for mark in texts(shown.picture)]


def test_a_curve_is_drawn_at_its_values_in_display_units():
    level = f.Series("", (0, 3048), (135.5818e6, 135.5818e6), "demand")  # 100 kip·ft
    picture = exhibit(replace(PLOT, series=(level, f.Series("", (0,), (0,)))), "US", 244).picture
    line = next(mark for mark in picture.marks if isinstance(mark, Path) and mark.width == 1.4)
    ticks = {mark.text: mark for mark in texts(picture)}
    assert line.commands[0][1][1] == pytest.approx(ticks["100"].y - 2.6, abs=1)
    assert line.commands[1][1][0] == pytest.approx(ticks["10"].x + 3.75, abs=0.5)


def test_series_differ_without_colour():
    roles = ("demand", "capacity", "capacity", "before", "limit", "curve", "curve", "curve", "faint")
    series = tuple(f.Series(str(n), (0, 1, 2), (n, n, n), role) for n, role in enumerate(roles))
    picture = exhibit(replace(PLOT, series=series), "SI", 244).picture
    lines = [mark for mark in picture.marks if isinstance(mark, Path) and len(mark.commands) == 3]
    looks = {(round(mark.width * 2), tuple(round(length, 1) for length in mark.dash)) for mark in lines}
    assert len(looks) == len(roles)


def test_the_users_matplotlib_settings_change_nothing():
    usual = exhibit(PLOT, "SI", 244).picture.svg
    with matplotlib.rc_context({"grid.linestyle": ":", "lines.marker": "o", "xtick.minor.visible": True}):
        assert exhibit(PLOT, "SI", 244).picture.svg == usual


def test_a_users_name_in_a_callout_prints_as_typed():
    shown = exhibit(replace(DRAWING, parts=(*DRAWING.parts, f.Callout((0, 300), "بتن"))), "SI", 504)
    assert "3 #8 G_60" in [mark.text for mark in texts(shown.picture)]
    assert [each.text for each in shown.overlays] == ["بتن"]
