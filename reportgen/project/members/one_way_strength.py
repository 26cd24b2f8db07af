"""Flexure and shear of a beam or slab, each where it governs."""

from typing import Any

import numpy as np

from reportgen.errors import Problem
from reportgen.project.demands import Demands, Trials
from reportgen.project.members.one_way_face import FACE_NAMES, Face, first_greatest, missing_bars, peak, tension
from reportgen.project.spans import SpanTrials
from reportgen.project.worksheet import Scope, Worksheet


def check_flexure(sheet: Worksheet, demands: Demands, faces: dict[int, Face]) -> None:
    """Strength does not vary along the member, so the largest moment on each face governs all its limits."""
    trials = demands.strength
    peaks = {sign: trial for sign in FACE_NAMES if (trial := peak(trials, sign)) is not None}
    # With no moment anywhere the section is still shown: its limits are not checked, or pass with a moment of 0.
    for sign, trial in (peaks or {next(iter(faces)): int(trials.given("M").argmax())}).items():
        if face := faces.get(sign):
            face.stressed, face.demand = True, trials.work(trial, "M", magnitudes=True)
            face.flexure = sheet.derive("flexure", face.scope | face.demand, face.strength_case(trials, trial))
        elif sheet.includes("flexure"):
            name = FACE_NAMES[sign]
            demand = trials.work(trial, "M", magnitudes=True)
            sheet.derive("members/beam-bare-face", demand, f"{trials.case(trial)}, no {name} bars")
            key = "top_bars" if sign < 0 else "bars"
            sheet.notes.append(f"A moment puts the {name} in tension, and the member has no {name} bars.")
            sheet.warnings.append(Problem(f"a moment puts the {name} in tension. Give `{key}`."))
    for face in faces.values():
        if not face.stressed and any(tension(each, face.sign).any() for each in (demands.service, demands.sustained)):
            face.stressed, face.flexure = True, sheet.check("flexure", face.scope, face.label, limits=())
    for sign in FACE_NAMES.keys() - faces.keys() - peaks.keys():
        if (trial := peak(demands.service, sign)) is not None and sheet.includes("flexure"):
            demand = {"M_u": demands.service.work(trial, "M", magnitudes=True)["M_a"]}
            sheet.derive("members/beam-bare-face", demand, f"{demands.service.case(trial)}, no {FACE_NAMES[sign]} bars")


def reads_moment(sheet: Worksheet) -> bool:
    return "M_f" in sheet.definition("shear").inputs


def shear_side(trials: Trials, sign: int, faces: dict[int, Face]) -> Any:
    """Where a face's bars are those that resist shear. Where the sign of the moment is unknown, both faces do."""
    stretched, other = tension(trials, sign), tension(trials, -sign)
    if isinstance(trials, SpanTrials):
        # Where the moment is zero, it is a face that is in tension just beside the section.
        rising = sign * trials["V"]
        length = np.array(trials.layout.beam.spans)[trials.span]
        return stretched | (~other & (((rising > 0) & (trials.x < length)) | ((rising < 0) & (trials.x > 0))))
    unsure = ~trials.given("M") | (trials.envelope & stretched.any())
    usual = sign == (1 if 1 in faces and (tension(trials, 1).any() or not tension(trials, -1).any()) else min(faces))
    return stretched | (unsure & (sign in faces)) | (~other & usual)


def check_shear(sheet: Worksheet, demands: Demands, faces: dict[int, Face], stirrups: Scope) -> Scope:
    """Returns the largest factored shear that was worked."""
    if not sheet.includes("shear"):
        return {}
    trials, concurrent = demands.strength, reads_moment(sheet)
    sections = trials.shear_sections() if isinstance(trials, SpanTrials) else trials.given("V")
    worked: dict[int, Scope] = {}
    bare = False
    for sign in FACE_NAMES:
        [where] = np.nonzero(sections & shear_side(trials, sign, faces))
        if not where.size:
            continue
        if sign not in faces:
            bare |= bool(trials["V"][where].any())
            continue
        face = faces[sign]
        scope = face.scope | stirrups
        chosen: dict[int, Any] = {first_greatest(abs(trials["V"][where])): None}
        if concurrent:
            arrays = trials.arrays("M", "V", magnitudes=True, where=where)
            arrays["M_f"] = np.where(trials.given("M")[where], arrays["M_f"], np.nan)
            chosen = sheet.governing("shear", scope, arrays)
        for index, limits in chosen.items():
            trial = int(where[index])
            worked[trial] = trials.work(trial, *(("V", "M") if concurrent else ("V",)), magnitudes=True)
            sheet.check("shear", scope | worked[trial], face.strength_case(trials, trial), limits)
    if bare:
        reason = f"The strength in shear relies on bars in tension. Give `{missing_bars(faces)}`."
        sheet.not_checked("Shear where there are no tension bars", reason)
    elif not worked:
        face = next(iter(faces.values()))
        still = trials.work(int(sections.argmax()), "V", "M", magnitudes=True) if sections.any() else {}
        sheet.check("shear", face.scope | stirrups | still, face.label)
    if concurrent:
        demands.require_concurrent("Shear")
    largest = worked[max(worked, key=lambda trial: abs(trials["V"][trial]))] if worked else {}
    return {name: largest[name] for name in ("V_u", "V_f") if name in largest}
