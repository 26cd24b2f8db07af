"""Interaction diagrams, from a column check's own definition run on an array of neutral-axis depths."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from reportgen.engine.batch import FAIL, run_batch
from reportgen.engine.figures import Axis, Plot, Series
from reportgen.engine.result import Result
from reportgen.engine.sweep import supplied_to
from reportgen.project.demands import Trials
from reportgen.project.members.column import Column
from reportgen.units.kinds import KINDS

_PLOTTED = 120
_MOST_TAGS = 8
_FAR = 1e9  # times the depth: the strain is then uniform
# A slight tension with a moment takes the arm of each definition that works from the neutral axis.
_ON_THE_CURVE = {"P_u": -1.0, "P_f": -1.0, "M_u": 1e3, "M_f": 1e3}


class Diagram(NamedTuple):
    """Design strengths in N and N·mm, from pure compression to pure tension."""

    P: Any
    M: Any


def interaction_diagram(result: Result, points: int = 24, *, bare: bool = False) -> Diagram:
    """The diagram of the section that a column check was run on; NaN where an input is lacking.

    `points` is 6 or more. `bare` gives a wrapped column as it was before the wrap.
    """
    supplied: dict[str, Any] = {**supplied_to(result), **_ON_THE_CURVE}
    numbers: Mapping[str, Any] = result.numbers
    if "phi_P_n_A" in result.definition.symbols:
        supplied["plain_points"] = False
        if numbers.get("confined") and not bare:
            return _wrapped(result, supplied, points)
        supplied["plies"] = 0.0
    depth = 2 * numbers.get("y_g", np.nan)
    spread = depth / numbers.get("beta_1", np.nan) * np.linspace(1, 0, points - 2) ** 1.5
    if "c_b" in result.definition.symbols:  # FRP bars; with the axis above the section the diagram is straight
        depths = np.sort([*spread, numbers.get("c_b", np.nan), -_FAR * depth])[::-1]
    else:
        depths = np.array([_FAR * depth, 2 * depth / numbers.get("beta_1", np.nan), *spread[:-1], depth / _FAR])
    found = run_batch(result.definition, supplied | {"c": depths}).values
    most = "phi_P_n_0" if "phi_P_n_0" in found else "phi_P_n_max"
    names = ("P_r", "M_r", "P_r_max") if "P_r" in found else ("phi_P_n", "phi_M_n", most)
    axial, moment, cap = (found[name] + 0 * depths for name in names)
    return Diagram(np.minimum(axial, cap), np.maximum(moment, 0.0))


def _wrapped(result: Result, supplied: Mapping[str, Any], points: int) -> Diagram:
    """The points that the jacket raises, and then the curve without it from its balanced point down."""
    numbers: Mapping[str, Any] = result.numbers
    raised = ("B", "C") if numbers.get("confined_B") else ("B0",)
    d, crushing, yielding = (numbers.get(name, np.nan) for name in ("d", "eps_cu", "eps_sy"))
    shares = np.maximum(np.linspace(1, 0, points - 1 - len(raised)) ** 1.5, 1 / _FAR)
    depths = d * crushing / (crushing + yielding) * shares
    found = run_batch(result.definition, {**supplied, "plies": 0.0, "c": depths}).values
    axial = [*(numbers.get(f"phi_P_n_{point}", np.nan) for point in ("A", *raised)), *(found["phi_P_n"] + 0 * depths)]
    moment = [0.0, *(numbers.get(f"phi_M_n_{point}", np.nan) for point in raised), *(found["phi_M_n"] + 0 * depths)]
    return Diagram(np.array(axial, dtype=float), np.array(moment, dtype=float))


def plot_interaction(column: Column, result: Result, trials: Trials) -> Plot | None:
    """The diagram with every strength combination on it."""
    diagram = interaction_diagram(result, _PLOTTED)
    if not np.isfinite(diagram).all():
        return None
    numbers: Mapping[str, Any] = result.numbers
    caption = "Compression is positive."
    if not ("phi_P_n_A" in numbers and numbers["confined"]):
        curves = [_series("Design strength", diagram, "curve")]
        if "rupture_margin" in numbers:
            caption += " Where the bars rupture first, a demand needs a further margin."
        elif "A_st" in numbers and column.jacket:
            caption += " No gain from a wrap is counted."
    else:
        tags = "ABC" if numbers["confined_B"] else "AB"
        balanced = Diagram((0.0, diagram.P[len(tags)]), (0.0, diagram.M[len(tags)]))
        curves = [
            _series("Existing", interaction_diagram(result, _PLOTTED, bare=True), "before"),
            _series("Wrapped", diagram, "curve", tags),
            _series("Balanced line", balanced, "limit"),
        ]
        caption += " The wrap counts only above the balanced line, and the outer of the two curves applies."
    moment, axial = ("M_f, M_r", "P_f, P_r") if "P_r" in result.definition.symbols else ("M_u, φM_n", "P_u, φP_n")
    axes = Axis(f"Moment {moment}", KINDS["moment"]), Axis(f"Axial force {axial}", KINDS["force"])
    return Plot("Interaction diagram", *axes, (*curves, *_demands(column, result, trials)), caption)


def _series(label: str, points: Diagram, role: Any, tags: Any = ()) -> Series:
    return Series(label, tuple(map(float, points.M)), tuple(map(float, points.P)), role, tuple(tags))


def _demands(column: Column, result: Result, trials: Trials) -> list[Series]:
    limits = run_batch(result.definition, {**supplied_to(result), **column.loads(trials)}).limits
    failed = np.zeros(len(trials), dtype=bool)
    for limit in result.definition.limits:
        failed |= limit.rated & (limits[limit.name].state == FAIL)
    series = []
    for label, role, chosen in (("Combinations", "point", ~failed), ("Failing", "failed", failed)):
        if (at := np.flatnonzero(chosen)).size:
            tags = [trials.case(int(trial)) for trial in at] if len(trials) <= _MOST_TAGS else []
            series.append(_series(label, Diagram(trials["P"][at], column.moments(trials)[at]), role, tags))
    return series
