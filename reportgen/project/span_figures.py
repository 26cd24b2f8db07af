"""Figures along a span: its loads, and its moment and shear against capacity."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from reportgen.engine.figures import Axis, Callout, Dimension, Drawing, Plot, Series, Shape
from reportgen.mechanics.beam import MOMENT, SHEAR
from reportgen.project.combinations import LOAD_CASES
from reportgen.project.demands import demand_names
from reportgen.project.layout import Layout, Placed
from reportgen.project.spans import SpanTrials
from reportgen.project.worksheet import Worksheet
from reportgen.units.display import format_value
from reportgen.units.kinds import KINDS

_ALONG = Axis("Distance from the left end", KINDS["span"])
_MOST_DRAWN = 8


def loading_sketch(layout: Layout, sheet: Worksheet, strip: float | None = None) -> Drawing:
    """An elevation with each load on a level of its own. The loads on a `strip` of that width are shown per width."""
    beam, total = layout.beam, float(layout.beam.supports[-1])
    size = total / 45
    parts: list[Any] = [Shape(((0, 0), (total, 0), (total, size), (0, size)), "concrete"), *_supports(layout, size)]
    for span, (left, right) in enumerate(zip(beam.supports[:-1], beam.supports[1:], strict=True)):
        name = sheet.symbol(layout.lengths[span]).name if len(beam.spans) <= 6 else ""
        parts.append(Dimension((float(left), -size), (float(right), -size), "below", name, span=True))
    uniform = [
        Placed(case, f"w_{LOAD_CASES[case].letter}", 0.0, total, sheet.value(load))
        for case, load in layout.uniform.items()
    ]
    loads = [*uniform, *layout.placed]
    for level, load in enumerate(loads):
        low = size * (1.2 + 1.5 * min(level, _MOST_DRAWN))
        point = load.start == load.end
        high = low + size * (1.4 if point else 1.1)
        count = 1 if point else max(2, round(24 * (load.end - load.start) / total))
        for x in np.linspace(load.start, load.end, count).tolist():
            parts.append(Shape(((x, high), (x, low))[:: 1 if load.size >= 0 else -1], "load", closed=False))
        if not point:
            parts.append(Shape(((load.start, high), (load.start, high), (load.end, high)), "load", closed=False))
        if level < _MOST_DRAWN:
            kind = ("force", "line_load", "pressure")[(not point) + bool(strip)]
            value = format_value(load.size / (strip or 1.0), KINDS[kind], sheet.units)
            parts.append(Callout((load.end, high), f"{LOAD_CASES[load.case].text.capitalize()}, {value}"))
    caption = "Service loads. The depth of the member is not to scale."
    caption += " The inputs list the loads that are not labelled." if len(loads) > _MOST_DRAWN else ""
    return Drawing("Spans and loads", tuple(parts), caption, wide=True)


def _supports(layout: Layout, size: float) -> Iterator[Shape]:
    beam = layout.beam
    ends = (beam.left, *("pinned",) * (len(beam.spans) - 1), beam.right)
    for x, end in zip(beam.supports.tolist(), ends, strict=True):
        if end == "pinned":
            yield Shape(((x, 0), (x + 0.6 * size, -size), (x - 0.6 * size, -size)), "support")
        elif end == "fixed":
            outer = x + size * (0.7 if x else -0.7)
            yield Shape(((x, -size), (outer, -size), (outer, 2 * size), (x, 2 * size)), "support")


def along_span(trials: SpanTrials, component: str, capacities: Mapping[str, Any]) -> Plot:
    """The factored envelope of "M" or "V", against each capacity: a signed number, or one for each station."""
    at = trials.demands.stations
    places = trials.layout.beam.supports[at.span] + at.x
    values = trials.grid[:, MOMENT if component == "M" else SHEAR]
    name = demand_names(trials.sheet, "strength", component)[0]
    upper, lower = np.maximum(values.max(axis=0), 0), np.minimum(values.min(axis=0), 0)
    curves = [upper, lower] if component == "M" else [np.maximum(upper, -lower)]
    drawn = [each for each in curves if each.any()] or curves[:1]
    series = [
        Series("" if index else name, tuple(places.tolist()), tuple(each.tolist()), "demand")
        for index, each in enumerate(drawn)
    ]
    for label, capacity in capacities.items():
        levels = capacity + 0 * places
        known = np.isfinite(levels)
        if known.any():
            series.append(Series(label, tuple(places[known].tolist()), tuple(levels[known].tolist()), "capacity"))
    if component == "M":
        caption = "The envelope of the strength combinations. Sagging is positive."
        return Plot("Moment along the span", _ALONG, Axis("Moment", KINDS["moment"]), tuple(series), caption)
    caption = "The envelope of the strength combinations, as a magnitude."
    return Plot("Shear along the span", _ALONG, Axis("Shear", KINDS["force"]), tuple(series), caption)
