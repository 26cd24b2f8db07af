"""One face of a beam or slab: the section as it is with that face in tension."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from reportgen.engine.definition import Symbol
from reportgen.project.demands import Trials
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

FACE_NAMES = {1: "bottom", -1: "top"}
_FLAGS = {
    "slab": "One-way slab",
    "top_face": "The bars lie at the top",
    "top_bar": "More than 300 mm (12 in) of concrete cast below the bar",
    "simple_end": "The bars end at a simple support or a point of inflection",
}


@dataclass
class Face:
    sign: int  # of the moment that puts it in tension
    key: str  # of its bars in the project
    label: str  # nothing where the member has bottom bars only
    scope: Scope
    stressed: bool = False  # whether any combination puts it in tension
    demand: Scope = field(default_factory=dict)  # the governing factored moment
    flexure: Scope = field(default_factory=dict)  # the steps of that check

    def case(self, trials: Trials, trial: int | None) -> str:
        return ", ".join(filter(None, ("" if trial is None else trials.case(trial), self.label)))

    def strength_case(self, trials: Trials, trial: int) -> str:
        """For a check whose limits compare forces, which on a strip are per unit width."""
        return ",".join(filter(None, (self.case(trials, trial), trials.demands.per)))


def tension(trials: Trials, sign: int) -> Any:
    """Where a face is in tension."""
    return trials.bending[sign]


def peak(trials: Trials, sign: int, within: Any = None) -> int | None:
    """The trial with the most tension on a face, if any has some. Of equals, the first."""
    where = trials.bending[sign] if within is None else trials.bending[sign] & within
    return first_greatest(where * (sign * trials["M"])) if np.count_nonzero(where) else None


def first_greatest(values: Any) -> int:
    return int((values >= values.max() * (1 - 1e-13)).argmax())


def fixed_flag(sheet: Worksheet, name: str, value: bool) -> Scope:
    key = f"{name}.{'yes' if value else 'no'}"
    return sheet.enter(key, Symbol(name, _FLAGS[name], KINDS["flag"]), value, "fixed")


def missing_bars(faces: dict[int, Face]) -> str:
    """The key of the face that has none."""
    return "top_bars" if 1 in faces else "bars"
