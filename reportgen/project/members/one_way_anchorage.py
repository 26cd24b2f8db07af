"""Development, hooks and laps of one face's bars, which are taken to run the whole length of the member."""

import numpy as np

from reportgen.engine.definition import Symbol
from reportgen.project.adhoc import Formulated
from reportgen.project.demands import Demands
from reportgen.project.members.one_way_face import FACE_NAMES, Face, first_greatest, fixed_flag, peak, tension
from reportgen.project.spans import SpanTrials
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

_TO_END = Symbol("x_e", "Peak moment to the nearest end of the member", KINDS["span"])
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
    trials = demands.strength
    if isinstance(trials, SpanTrials):
        sheet.notes.append("All bars run the whole length of the member: cut-off points are not checked.")
        _along_span(sheet, trials, face, scope)
        if face.sign > 0 and not trials.layout.determinate:
            _at_inflection(sheet, trials, face, scope)
    elif "l_emb" in scope:
        sheet.check("development", scope | {"l_e": scope["l_emb"]}, face.label)
    elif "l_hook" not in scope:
        _leave_unchecked(sheet, face, "past the section of peak stress")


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
    step = Formulated("l_e", formula, "Embedment from the section of peak stress", "length")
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
    total, reaches = beam.supports[-1], []
    for span in {0, len(beam.spans) - 1}:
        if (trial := peak(trials, face.sign, trials.span == span)) is not None:
            reaches += [each for each in (trials.place[trial], total - trials.place[trial]) if each > 0]
    # Where only inner spans are in tension, the bars still run through the end spans.
    reach = min(reaches, default=min(beam.spans[0], beam.spans[-1]))
    pinned = beam.left == beam.right == "pinned"
    return f"x_e{past if pinned else ''}", trials.demands.analysed(_TO_END, reach, face.label)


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
