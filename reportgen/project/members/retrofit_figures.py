"""What the FRP gains: strengths side by side, the strains at failure, and moment against curvature."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

import numpy as np

from reportgen.engine.batch import run_batch
from reportgen.engine.figures import Axis, Bars, Figure, Layer, Plot, Series, StrainState
from reportgen.project.demands import Trials
from reportgen.project.members.retrofit_demands import Worked
from reportgen.project.members.retrofit_ends import Layout
from reportgen.project.members.retrofit_faces import Face
from reportgen.project.span_figures import along_span
from reportgen.project.spans import SpanTrials
from reportgen.project.worksheet import Worksheet
from reportgen.units.kinds import KINDS

Numbers = Mapping[str, Any]
_POINTS = 400
_STEEL_RUPTURE = 0.05  # a strain at the tension face that no curve passes
_PAST_THE_FRP = 2.5  # the existing curve is cut short, so that its plateau does not dwarf the strengthened one


def makers(
    sheet: Worksheet, trials: Trials, bent: list[tuple[Face, Worked]], layouts: list[Layout], sheared: list[Worked]
) -> Iterator[Callable[[], Figure | None]]:
    for face, found in bent:
        numbers, suffix = found.result.numbers, "" if face.sign > 0 else " in hogging"
        if face.frp:
            yield partial(strengths, numbers, "M", f"Flexural strength{suffix}")
            yield partial(strain_state, numbers, f"Strains at failure{suffix and ' in hogging, drawn upside down'}")
            yield partial(moment_curvature, sheet, numbers, f"Moment against curvature{suffix}")
    if bent and isinstance(trials, SpanTrials):
        yield lambda: along_span(trials, "M", dict(_capacities(trials, bent, layouts)))
    for found in sheared[:1]:
        if found.result.numbers["scheme"] != "none":
            yield partial(strengths, found.result.numbers, "V", "Shear strength")


def _names(numbers: Numbers, letter: str) -> tuple[str, str, str]:
    """The existing strength, the strengthened one and the demand."""
    if f"{letter}_r_existing" in numbers:
        return f"{letter}_r_existing", f"{letter}_r", f"{letter}_f"
    return f"phi_{letter}_n_existing", f"phi_{letter}_n", f"{letter}_u"


def _capacities(
    trials: SpanTrials, bent: list[tuple[Face, Worked]], layouts: list[Layout]
) -> Iterator[tuple[str, Any]]:
    """The strengthened value where every ply is developed, and the existing one elsewhere."""
    places = trials.place[: len(trials.demands.stations.x)]
    for face, found in bent:
        numbers = found.result.numbers
        existing, strengthened, _ = _names(numbers, "M")
        levels = np.full(len(places), numbers.get(existing, np.nan))
        for layout in (each for each in layouts if each.face is face):
            reach = layout.development or 0.0
            for start, stop in (piece[-1] for piece in layout.pieces):
                levels[(places >= start + reach) & (places <= stop - reach)] = numbers.get(strengthened, np.nan)
        yield f"{face.bending.capitalize()} strength", face.sign * levels


def strengths(numbers: Numbers, letter: str, title: str) -> Bars | None:
    names = _names(numbers, letter)
    if any(name not in numbers for name in names):
        return None
    bars = tuple(zip(("Existing", "Strengthened", "Required"), (numbers[name] for name in names), strict=True))
    axis = Axis("Moment", KINDS["moment"]) if letter == "M" else Axis("Shear", KINDS["force"])
    return Bars(title, axis, bars, "Design strengths, and the factored demand at the governing section.")


def strain_state(numbers: Numbers, title: str) -> StrainState | None:
    if "y_c" not in numbers:
        return None
    c, top, fc = numbers["c"], numbers["eps_c"], numbers["fc"]
    if numbers["block"] == "parabolic":
        depths = np.linspace(0, c, 25)
        ratios = top * (1 - depths / c) / numbers["eps_c0"]
        stress = tuple(zip(depths.tolist(), (fc * ratios * (2 - ratios)).tolist(), strict=True))
    else:
        stress = ((0.0, numbers["alpha_1"] * fc), (numbers["a"], numbers["alpha_1"] * fc))
    known = (
        ("Bars", "d", "eps_s", "T_s", 1),
        ("Compression bars", "d_top", "eps_s_top", "C_s", -1),
        ("Strand", "d_p", "eps_pnet", "T_p", 1),
        ("FRP", "d_f", "eps_fe", "T_f", 1),
    )
    layers = tuple(
        Layer(label, numbers[depth], sign * numbers[strain], sign * numbers[force])
        for label, depth, strain, force, sign in known
        if strain in numbers
    )
    caption = f"Failure is by {numbers['mode']}. Forces are nominal. The FRP's strain is that added after bonding"
    caption += ", and the strand's is net of its prestrain." if "eps_pnet" in numbers else "."
    return StrainState(title, numbers["h"], c, top, stress, numbers["C_c"], layers, caption)


def curvature_curve(sheet: Worksheet, numbers: Numbers, with_frp: bool, end: float) -> tuple[Any, Any]:
    """Curvatures and moments up to the first failure, or to the curvature `end`."""
    definition = sheet.definition("members/retrofit-curvature")
    given = {name: numbers[name] for name in definition.inputs if name in numbers} | ({} if with_frp else {"A_f": 0.0})
    limit = numbers["eps_fd"] if with_frp else np.inf
    for _ in range(2):  # the first pass finds the end of the curve
        kappa = np.linspace(0, end, _POINTS + 1)[1:]
        found = run_batch(definition, given | {"kappa": kappa}).values
        sound = np.isfinite(found["M"]) & (found["eps_f"] <= limit)
        if not sound.any():
            break
        end = kappa[min(np.flatnonzero(sound)[-1] + 1, _POINTS - 1)]
    return kappa[sound], found["M"][sound]


def moment_curvature(sheet: Worksheet, numbers: Numbers, title: str) -> Plot | None:
    if "y_c" not in numbers:
        return None
    series = []
    after = curvature_curve(sheet, numbers, True, _STEEL_RUPTURE / numbers["h"])
    reach = _PAST_THE_FRP * float(after[0].max(initial=0.0))
    before = curvature_curve(sheet, numbers, False, reach)
    for label, role, (kappa, moments) in (("Existing", "before", before), ("Strengthened", "curve", after)):
        series.append(Series(label, tuple(kappa.tolist()), tuple(moments.tolist()), role))  # type: ignore[arg-type]
    caption = "Nominal and cracked, with parabolic concrete and no reduction factors. No check relies on it."
    if before[0].max(initial=0.0) >= reach:
        caption += " The existing curve runs on past the plot."
    return Plot(title, Axis("Curvature", KINDS["curvature"]), Axis("Moment", KINDS["moment"]), tuple(series), caption)
