"""Figures that beams and slabs share: demand against capacity along the span, and the section at failure."""

from collections.abc import Callable
from functools import partial

import numpy as np

from reportgen.engine.figures import Layer, Plot, StrainState
from reportgen.project.members.one_way_face import Face
from reportgen.project.members.one_way_strength import shear_side
from reportgen.project.span_figures import along_span
from reportgen.project.spans import SpanDemands, SpanTrials
from reportgen.project.worksheet import Scope, Worksheet

_LABELS = {"phi_M_n": "φM_n", "M_r": "M_r", "phi_V_n": "φV_n", "V_r": "V_r"}


def span_figures(
    sheet: Worksheet, demands: SpanDemands, faces: dict[int, Face], stirrups: Scope
) -> list[Callable[[], Plot]]:
    trials = demands.strength
    assert isinstance(trials, SpanTrials)
    return [partial(_moment_plot, sheet, trials, faces), partial(_shear_plot, sheet, trials, faces, stirrups)]


def _moment_plot(sheet: Worksheet, trials: SpanTrials, faces: dict[int, Face]) -> Plot:
    capacities = []
    for face in faces.values():
        found = sheet.numbers(face.flexure)
        capacities += [(_LABELS[name], face.sign * found[name]) for name in ("phi_M_n", "M_r") if name in found]
    return along_span(
        trials, "M", dict(zip((capacities[0][0], "") if capacities else (), (c for _, c in capacities), strict=False))
    )


def _shear_plot(sheet: Worksheet, trials: SpanTrials, faces: dict[int, Face], stirrups: Scope) -> Plot:
    """The capacity at each station is that beside its largest shear, with the bars that are then in tension."""
    if not sheet.includes("shear"):
        return along_span(trials, "V", {})
    count = len(trials.demands.stations.x)
    largest = abs(trials.grid[:, 1]).argmax(axis=0) * count + np.arange(count)
    name = "V_r" if "V_r" in sheet.definition("shear").symbols else "phi_V_n"
    capacity = np.full(count, np.nan)
    for face in faces.values():
        batch = sheet.try_out("shear", face.scope | stirrups, trials.arrays("M", "V", magnitudes=True, where=largest))
        capacity = np.fmin(
            capacity, np.where(shear_side(trials, face.sign, faces)[largest], batch.values[name], np.nan)
        )
    return along_span(trials, "V", {_LABELS[name]: capacity})


def strain_state(sheet: Worksheet, face: Face) -> StrainState | None:
    section, found = sheet.numbers(face.scope), sheet.numbers(face.flexure)
    axis = found.get("c", found.get("c_b"))
    if axis is None or not found.keys() >= {"f_f", "beta_1"}:
        return None
    depths, areas = section.get("d_i", [section["d"]]), section.get("A_i", [section["A_f"]])
    slope = found["f_f"] / section["E_f"] / (max(depths) - axis)
    layers = []
    for at, (depth, area) in enumerate(zip(depths, areas, strict=True), 1):
        strain = slope * (depth - axis)
        force = found.get("phi_f", 1.0) * area * section["E_f"] * max(strain, 0.0)
        layers.append(Layer(f"Layer {at}" if len(depths) > 1 else "Bars", depth, strain, force))
    block, force = found["beta_1"] * axis, sum(layer.force for layer in layers)
    width = section["b"] * block + (section.get("b_flange", 0) - section["b"]) * min(block, section.get("h_flange", 0))
    caption = "Factored forces." if "phi_f" in found else "Nominal forces."
    if found["f_f"] >= found.get("f_fu", np.inf) * (1 - 1e-9):
        caption += (
            " The bars rupture first. The neutral axis is taken at its balanced depth, which is on the safe side."
        )
    if face.sign < 0:
        caption += " The compression face, drawn at the top, is the underside."
    title = f"Strain and stress at failure{', ' * bool(face.label)}{face.label}"
    stress = ((0.0, force / width), (block, force / width))
    return StrainState(title, section["h"], axis, slope * axis, stress, force, tuple(layers), caption)
