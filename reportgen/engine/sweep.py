"""The figures that a definition declares, worked out by running it over a range of one input."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from reportgen.engine.batch import run_batch
from reportgen.engine.definition import Sweep
from reportgen.engine.figures import Axis, Plot, Series
from reportgen.engine.result import Result, Supplied

_POINTS = 121


def supplied_to(result: Result) -> Mapping[str, Any]:
    """What the run was given, to give it again with a change."""
    names = [name for name in result.definition.inputs if name in result.numbers and name not in result.defaulted]
    names += [line.step.symbol.name for line in result.lines if type(line) is Supplied]
    return {name: result.numbers[name] for name in names}


def plot_sweep(sweep: Sweep, result: Result) -> Plot | None:
    """None where the run lacks a value that the figure needs."""
    numbers: Mapping[str, Any] = result.numbers
    symbols = result.definition.symbols
    if any(name not in numbers for name in (*sweep.x, *sweep.y, *sweep.low.operands, *sweep.high.operands)):
        return None
    with np.errstate(all="ignore"):
        grid = np.linspace(*(float(end.on_arrays(result.environment)) for end in (sweep.low, sweep.high)), _POINTS)
    swept = run_batch(result.definition, {**supplied_to(result), sweep.vary: grid}).values
    series: list[Series] = []
    for x, y in ((x, y) for x in sweep.x for y in sweep.y):
        xs, ys, _ = np.broadcast_arrays(swept[x], swept[y], grid)
        known = np.isfinite(xs) & np.isfinite(ys)
        label = symbols[x if len(sweep.x) > 1 else y].text if len(sweep.x) + len(sweep.y) > 2 else ""
        series.append(Series(label, tuple(xs[known].tolist()), tuple(ys[known].tolist())))
    if not (first := series[0]).x:
        return None
    x_symbol, y_symbol = symbols[sweep.x[0]], symbols[sweep.y[0]]
    for name in (name for name in sweep.marks if name in numbers):
        level = (numbers[name],) * 2
        if symbols[name].kind.dimension == y_symbol.kind.dimension:
            series.append(Series(symbols[name].text, (min(first.x), max(first.x)), level, "limit"))
        else:
            series.append(Series(symbols[name].text, level, (min(first.y), max(first.y)), "limit"))
    series.append(Series("As calculated", (numbers[x_symbol.name],), (numbers[y_symbol.name],), "point"))
    return Plot(sweep.title, Axis(x_symbol.text, x_symbol.kind), Axis(y_symbol.text, y_symbol.kind), tuple(series))
