"""Development, hooks and laps of one face's bars, which are taken to run the whole length of the member."""

import numpy as np

from reportgen.engine.definition import Symbol
from reportgen.errors import Problem
from reportgen.project.adhoc import Formulated
from reportgen.project.demands import Demands, demand_names
from reportgen.project.members.one_way_face import FACE_NAMES, Face, first_greatest, fixed_flag, peak, tension
from reportgen.project.results import Run
from reportgen.project.spans import SpanTrials
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

_ROUNDING = 1.05
_LIGHT = 0.5  # of the flexural strength
_UNCUT = "All bars run the whole length of the member: cut-off points are not checked."
_EMBEDMENT = "Embedment from the section of peak stress"
_TO_END = Symbol("x_e", "Peak moment to the nearest end of the member", KINDS["span"])
_FROM_MIDDLE = Symbol("x_e", "Middle of the longest span to the nearest end of the member", KINDS["span"])
_LIGHT_PEAK = (
    "Where an end span's moment is under half the strength, its bars are held to the rule at the simple support, "
    "and need not develop in full at the peak."
)
_PAST_INFLECTION = Formulated("l_a", "max(d, 12 * d_b)", "Length that counts past a point of inflection", "length")


def check_anchorage(sheet: Worksheet, demands: Demands, face: Face) -> None:
    scope = face.scope | {name: face.flexure[name] for name in ("f_f", "phi_M_n", "M_r") if name in face.flexure}
    if "s_least" in scope:
        scope["s_bar"] = scope["s_least"]
    if "l_lap" in scope:
        sheet.check("lap-splice", scope, face.label)
    if "l_hook" in scope:
        sheet.check("hook", scope, face.label)
    if not sheet.includes("development"):
        return
    first = len(sheet.runs)
    _check_development(sheet, demands, face, scope)
    _advise(sheet, face, sheet.runs[first:])


def _advise(sheet: Worksheet, face: Face, runs: list[Run]) -> None:
    """Development often fails on a default, or on a stress that the bars never reach. Say which keys bear on it."""
    unstated = any("k_5" in run.result.numbers and not {"k_5", "surface"} & run.bindings.keys() for run in runs)
    if unstated:
        sheet.notes.append("The bars' surface is not stated, so their development takes the highest factor for it.")
    if any(limit.verdict == "fail" for run in runs for limit in run.limits):
        keys = ["their material's `surface`"] * unstated + ["a longer `extension` or `embedment`", "a `hook`"]
        keys += ["the stress needed as `overrides: {f_fr: ...}`"] * any("f_fr" in run.result.numbers for run in runs)
        message = f"they are not developed. Use smaller bars, or give {', '.join(keys[:-1])} or {keys[-1]}."
        sheet.warnings.append(Problem(message, face.key))


def _check_development(sheet: Worksheet, demands: Demands, face: Face, scope: Scope) -> None:
    trials = demands.strength
    if isinstance(trials, SpanTrials):
        sheet.notes.append(_UNCUT)
        _along_span(sheet, trials, face, scope)
        if face.sign > 0 and not trials.layout.determinate:
            _at_inflection(sheet, trials, face, scope)
    elif "l_emb" in scope:
        sheet.check("development", scope | {"l_e": scope["l_emb"]}, face.label)
    elif "l_hook" in scope:
        return
    elif face.sign > 0 and face.demand and _is_uniform_simple_span(sheet, demands, scope):
        sheet.notes.append(_UNCUT)
        _on_uniform_span(sheet, demands, face, scope)
    else:
        _leave_unchecked(sheet, face, "past the section of peak stress")


def _is_uniform_simple_span(sheet: Worksheet, demands: Demands, scope: Scope) -> bool:
    """As the engineer states, unless a shear is larger than such a load gives."""
    found = sheet.numbers({name: scope[name] for name in ("L", "support", "loading") if name in scope})
    if "L" not in found or (found.get("support"), found.get("loading")) != ("simple", "uniform"):
        return False
    return bool(abs(demands.strength["V"]).max() <= _ROUNDING * 4 * demands.strength["M"].max() / found["L"])


def _on_uniform_span(sheet: Worksheet, demands: Demands, face: Face, scope: Scope) -> None:
    """With `forces`, the moment at midspan gives the shear at the support, whichever sections were listed."""
    moment, shears = demand_names(sheet, "strength", "M")[0], demand_names(sheet, "strength", "V")
    length = Formulated("l_e", "L / 2 + l_a" if "l_a" in scope else "L / 2", _EMBEDMENT, "length")
    shear = Formulated(shears[0], f"4 * {moment} / L", f"Factored shear{demands.per} at the support", "force")
    made = sheet.formulate("Embedment", scope | face.demand, length, shear, case=face.label)
    scope = scope | made | dict.fromkeys(shears, made[shear.name]) | fixed_flag(sheet, "simple_end", True)
    sheet.check("development", scope, face.label)


def _leave_unchecked(sheet: Worksheet, face: Face, where: str) -> None:
    name = f"Anchorage of the {FACE_NAMES[face.sign]} bars"
    sheet.not_checked(name, f"Give `{face.key}.embedment` or `{face.key}.hook`: the length {where}.")


def _along_span(sheet: Worksheet, trials: SpanTrials, face: Face, scope: Scope) -> None:
    beam, hooked = trials.layout.beam, "l_hook" in scope
    total = beam.supports[-1]
    ends = {0.0: beam.left, total: beam.right}
    at_end = {place: trials.place == place for place in ends}
    stretched = tension(trials, face.sign)
    lengths: list[str] = []
    if any(end == "fixed" and (stretched & at_end[place]).any() for place, end in ends.items()):
        if "l_emb" in scope:
            lengths.append("l_emb")
        elif not hooked:
            _leave_unchecked(sheet, face, "into the fixed support, from its face")
    elif "l_emb" in scope:
        lengths.append("l_emb")
    if within := _length_within(trials, face, scope, hooked):
        lengths.append(within[0])
        scope = scope | within[1]
    if not lengths:
        return
    formula = lengths[0] if len(lengths) == 1 else f"min({', '.join(lengths)})"
    step = Formulated("l_e", formula, _EMBEDMENT, "length")
    scope = scope | sheet.formulate("Embedment", scope, step, case=face.label)
    inward = np.where(at_end[0.0], 1, -1) * face.sign * trials["V"]
    pinned = sum(at_end[place] for place, end in ends.items() if end == "pinned") * inward
    trial = first_greatest(pinned) if not hooked and np.any(pinned > 0) else None
    shear = {} if trial is None else trials.work(trial, "V", magnitudes=True)
    scope |= fixed_flag(sheet, "simple_end", trial is not None)
    sheet.check("development", scope | shear, face.case(trials, trial))


def _length_within(trials: SpanTrials, face: Face, scope: Scope, hooked: bool) -> tuple[str, Scope] | None:
    """The formula of the least length from a peak moment to an end of the member where the bars stop straight."""
    layout, beam = trials.layout, trials.layout.beam
    if layout.cantilever:
        trial = peak(trials, face.sign)
        if trial is None or trials.x[trial] == 0:
            return "L - cover", {}
        return "x_e - cover", trials.demands.analysed(_TO_END, beam.spans[0] - trials.x[trial], face.label)
    if hooked:
        return None
    past = " + l_a" if "l_a" in scope else ""
    if layout.plain:
        return f"L / 2{past}", {}
    total, ends = beam.supports[-1], {0, len(beam.spans) - 1}
    peaks = [trial for span in ends if (trial := peak(trials, face.sign, trials.span == span)) is not None]
    heavy = [trial for trial in peaks if not _is_light(trials, face, trial)]
    reaches = [each for trial in heavy for each in (trials.place[trial], total - trials.place[trial]) if each > 0]
    # Where only inner spans are in tension, the bars still run through the end spans.
    symbol, reach = _TO_END, min(reaches, default=min(beam.spans[0], beam.spans[-1]))
    if heavy != peaks:
        trials.sheet.notes.append(_LIGHT_PEAK)
        longest = int(np.argmax(beam.spans))
        middle = beam.supports[longest] + beam.spans[longest] / 2
        if (length := min(middle, total - middle)) < min(reaches, default=np.inf):
            symbol, reach = _FROM_MIDDLE, length
    pinned = beam.left == beam.right == "pinned"
    return f"x_e{past if pinned else ''}", trials.demands.analysed(symbol, reach, face.label)


def _is_light(trials: SpanTrials, face: Face, trial: int) -> bool:
    """Whether a peak is far below the strength, and the rule at the nearest end answers for it.

    At a simple support, that rule develops any moment up to the end shear times the distance from the end.
    """
    beam, moment, place = trials.layout.beam, face.sign * trials["M"][trial], trials.place[trial]
    total, found = beam.supports[-1], trials.sheet.numbers(face.flexure)
    end, at, inward = (beam.left, 0.0, 1) if place <= total / 2 else (beam.right, total, -1)
    shear = (inward * face.sign * trials["V"])[trials.place == at].max()
    covered = end == "pinned" and moment <= shear * abs(place - at) * (1 + 1e-9)
    return bool(covered and moment < _LIGHT * found.get("phi_M_n", found.get("M_r", 0.0)))


def _at_inflection(sheet: Worksheet, trials: SpanTrials, face: Face, scope: Scope) -> None:
    """Bar force builds up fastest where the moment changes sign."""
    inside = (trials.place > 0) & (trials.place < trials.layout.beam.supports[-1])
    shears = abs(trials["V"]) * (inside & (trials["M"] == 0))
    if shears.any():
        trial = first_greatest(shears)
        scope = scope | trials.work(trial, "V", magnitudes=True) | fixed_flag(sheet, "simple_end", True)
        scope |= sheet.formulate("Point of inflection", scope, _PAST_INFLECTION, case=face.label)
        limits = [each.name for each in sheet.definition("development").limits if "l_a" in each.require.operands]
        sheet.check("development", scope, f"{trials.case(trial)}, point of inflection", limits)
