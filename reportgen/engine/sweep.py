"""The figures that a definition declares, worked out by running it over a range or the choices of one input."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from reportgen.engine.batch import run_batch
from reportgen.engine.definition import Sweep
from reportgen.engine.figures import Axis, Bars, Plot, Series
from reportgen.engine.result import Result, Supplied
from reportgen.units.display import format_value

_POINTS = 121


def supplied_to(result: Result) -> Mapping[str, Any]:
    """What the run was given, to give it again with a change."""
    names = [name for name in result.definition.inputs if name in result.numbers and name not in result.defaulted]
    names += [line.step.symbol.name for line in result.lines if type(line) is Supplied]
    return {name: result.numbers[name] for name in names}


def plot_sweep(sweep: Sweep, result: Result) -> Plot | Bars | None:
    """None where the run lacks a value that the figure needs."""
    if sweep.low is None or sweep.high is None:
        return _bars(sweep, result)
    if any(name not in result.numbers for name in (*sweep.low.operands, *sweep.high.operands)):
        return None
    with np.errstate(all="ignore"):
        low, high = (float(end.on_arrays(result.environment)) for end in (sweep.low, sweep.high))
        grid = np.linspace(low, high, _POINTS)
    return _curves(sweep, result, grid)


def _swept(sweep: Sweep, result: Result, grid: Any) -> Mapping[str, Any]:
    """An input that the run lacked stays lacking, or its default would take its place."""
    inputs = result.definition.inputs
    lacking = {name: lack for name, lack in result.lacks.items() if name in inputs and inputs[name].default}
    return run_batch(result.definition, {**lacking, **supplied_to(result), sweep.vary: grid}).values


def _curves(sweep: Sweep, result: Result, grid: Any) -> Plot | None:
    numbers: Mapping[str, Any] = result.numbers
    symbols, swept = result.definition.symbols, _swept(sweep, result, grid)
    series: list[Series] = []
    for x, y in ((x, y) for x in sweep.x for y in sweep.y):
        xs, ys, _ = np.broadcast_arrays(swept[x], swept[y], grid)
        known = np.isfinite(xs) & np.isfinite(ys)
        label = symbols[x if len(sweep.x) > 1 else y].text if len(sweep.x) + len(sweep.y) > 2 else ""
        if known.sum() > 1:
            series.append(Series(label, tuple(xs[known].tolist()), tuple(ys[known].tolist())))
    if not series:
        return None
    first, x_symbol, y_symbol = series[0], symbols[sweep.x[0]], symbols[sweep.y[0]]
    for name in (name for name in sweep.marks if name in numbers):
        level = (numbers[name],) * 2
        if symbols[name].kind.dimension == y_symbol.kind.dimension:
            series.append(Series(symbols[name].text, (min(first.x), max(first.x)), level, "limit"))
        else:
            series.append(Series(symbols[name].text, level, (min(first.y), max(first.y)), "limit"))
    if x_symbol.name in numbers and y_symbol.name in numbers:
        series.append(Series("As calculated", (numbers[x_symbol.name],), (numbers[y_symbol.name],), "point"))
    axes = Axis(x_symbol.text, x_symbol.kind), Axis(y_symbol.text, y_symbol.kind)
    return Plot(sweep.title, *axes, tuple(series), sweep.caption)


def _bars(sweep: Sweep, result: Result) -> Bars | None:
    """A bar for each choice of a word, in order of size, with the marks in their places among them."""
    numbers: Mapping[str, Any] = result.numbers
    symbols = result.definition.symbols
    shown, choices = symbols[sweep.x[0]], np.array(symbols[sweep.vary].choices)
    swept = _swept(sweep, result, choices)
    columns = np.broadcast_arrays(choices, *(swept[name] for name in (shown.name, *sweep.beside)))
    bars, missing = [], []
    for word, length, *beside in zip(*(column.tolist() for column in columns), strict=True):
        if np.isfinite(length):
            pairs = zip(beside, sweep.beside, strict=True)
            extra = ", ".join(format_value(value, symbols[name].kind, result.units) for value, name in pairs)
            bars.append((f"{word} ({extra})" if extra else word, length))
        else:
            missing.append(word)
    if not bars:
        return None
    bars += [(symbols[name].text.upper(), numbers[name]) for name in sweep.marks if name in numbers]
    caption = f"{sweep.caption} No value for: {', '.join(missing)}." if missing else sweep.caption
    bars.sort(key=lambda bar: bar[1])
    return Bars(sweep.title, Axis(shown.text, shown.kind), tuple(bars), caption.strip())
