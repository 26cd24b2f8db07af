"""What both kinds of column share: the section, its cage, its length, and the search over combinations."""

from collections.abc import Collection
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import Field, model_validator

from reportgen.engine.definition import Symbol
from reportgen.engine.result import Result, Value, severity
from reportgen.errors import InputError, Problem
from reportgen.project.adhoc import Formulated
from reportgen.project.bars import Bars
from reportgen.project.demands import Trials
from reportgen.project.fields import Typed
from reportgen.project.forces import ForceDemands, LoadedMember
from reportgen.project.results import Ref, Run
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.display import TYPED_DIGITS, format_value
from reportgen.units.kinds import KINDS

_MOST_BARS = 200
_TRANSVERSE = Symbol("transverse", "Transverse reinforcement", KINDS["text"], choices=("ties", "spiral"))
_TURNED = Symbol("turned", "The extreme tension fibre lies midway between two bars", KINDS["flag"])
# A tie's material must not take the names of the longitudinal bars'.
_TIE_NAMES = {
    "d_b": "d_bv",
    "A_b": "A_bv",
    "f_y": "f_yt",
    "E_s": "E_sv",
    "fiber": "fiber_v",
    "E_f": "E_fv",
    "f_fu_star": "f_fuv_star",
    "eps_fu_star": "eps_fuv_star",
    "surface": "surface_v",
    "k_b": "k_bv",
}


class ColumnBars(Bars):
    count: Annotated[float, Typed("count", "Number of longitudinal bars", name="bars", typeset="n_b")]
    per_face: Annotated[
        float | None, Typed("count", "Bars along each face of width b", name="bars_per_face", typeset="n_w")
    ] = None


class Ties(Bars):
    what: ClassVar[str] = "Tie"

    spacing: Annotated[float, Typed("length", "Spacing of the ties or pitch of the spiral", name="s")]
    legs: Annotated[float | None, Typed("count", "Legs of a tie in the direction of the shear", typeset="n_l")] = None


class Column(LoadedMember):
    b: Annotated[float | None, Typed("length", "Width of the section")] = None
    h: Annotated[float | None, Typed("length", "Depth in the direction of bending")] = None
    D: Annotated[float | None, Typed("length", "Diameter")] = None
    cover: Annotated[float, Typed("length", "Clear cover")]
    bars: ColumnBars
    ties: Ties | None = Field(None, description="Closed ties or circular hoops")
    spiral: Ties | None = Field(None, description="A spiral in a circular column; `spacing` is its pitch")
    length: Annotated[float | None, Typed("span", "Unsupported length", name="l_u")] = None
    k: Annotated[float | None, Typed("number", "Effective length factor", name="k_e", typeset="k")] = None
    braced: Annotated[bool | None, Typed("flag", "Braced against sway")] = None
    end_moment_ratio: Annotated[
        float | None,
        Typed("number", "End moment ratio, negative in single curvature", "end_ratio", "any", typeset="M_1/M_2"),
    ] = None

    @model_validator(mode="after")
    def _can_be_built(self) -> "Column":
        if problems := [*self._shape_problems(), *self._cage_problems()]:
            raise InputError(*problems)
        return self

    def _shape_problems(self) -> list[Problem]:
        if self.D is None:
            message = "it is missing. Give `b` and `h` for a rectangle, or `D` for a circle."
            return [Problem(message, side) for side in ("b", "h") if getattr(self, side) is None]
        if self.b is not None or self.h is not None:
            return [Problem("a column is circular (`D`) or rectangular (`b` and `h`). Give one shape.", "D")]
        return []

    def _cage_problems(self) -> list[Problem]:
        count, per_face, round_ = self.bars.count, self.bars.per_face, self.D is not None
        legs = self.transverse.legs if self.ties or self.spiral else None
        rules = (
            (bool(self.ties) == bool(self.spiral), "ties", "give either `ties` or `spiral`."),
            (self.spiral and not round_, "spiral", "a spiral needs a circular column. Give `ties`."),
            (legs and round_, "ties.legs" if self.ties else "spiral.legs", "a hoop has two legs. Remove the key."),
            (not 4 <= count <= _MOST_BARS, "bars.count", f"give from 4 to {_MOST_BARS} bars."),
            (round_ and per_face, "bars.per_face", "a circle has no faces. Remove the key."),
            (not round_ and count % 2, "bars.count", "a rectangle needs an even number of bars."),
            (
                not round_ and not per_face and count % 4 == 2,
                "bars.count",
                f"{count:g} bars cannot be shared equally by four faces. Give `per_face`, the bars along each width b.",
            ),
            (
                not round_ and per_face and not 2 <= per_face <= count / 2,
                "bars.per_face",
                f"with {count:g} bars, a face holds from 2 to {count // 2:g}, its corner bars included.",
            ),
        )
        return [Problem(message, field) for broken, field, message in rules if broken]

    @property
    def transverse(self) -> Ties:
        found = self.ties or self.spiral
        assert found is not None
        return found

    @property
    def jacket(self) -> str:
        """The callout of its wrap, if it has one."""
        return ""

    def size(self, sheet: Worksheet) -> str:
        """ "400 × 600 mm", or "500 mm diameter"."""
        *first, last = (
            format_value(side, KINDS["length"], sheet.units, TYPED_DIGITS)
            for side in (self.b, self.h, self.D)
            if side is not None
        )
        return f"{first[0].split()[0]} × {last}" if first else f"{last} diameter"

    def enter_column(self, sheet: Worksheet) -> Scope:
        """The section and its cage, with the place and the area of the bars worked."""
        key = "spiral" if self.spiral else "ties"
        scope = sheet.enter_fields(self) | sheet.enter_material(self.concrete, "concrete")
        scope |= self.bars.enter(sheet, "bars")
        scope.pop("f_fb_star", None)  # only the ties are bent
        scope |= self.transverse.enter(sheet, key, **_TIE_NAMES) | fixed(sheet, _TRANSVERSE, key)
        return scope | sheet.derive("members/column-bars", scope)

    def column_demands(self, sheet: Worksheet) -> ForceDemands:
        demands = self.force_demands(sheet, zero=("P", "M"))
        demands.leave_unchecked(*(("T",) if self.D else ("M_y", "T")))
        if demands.strength["P"].any() and (self.moments(demands.strength).any() or demands.strength["V"].any()):
            demands.require_concurrent("A column's check")
        if not demands.strength["V"].any():
            sheet.notes.append("The forces include no shear, so shear is not checked.")
        sheet.not_covered += ["Slender columns", "Bending of a rectangular column about both axes"]
        return demands

    def check_detailing(self, sheet: Worksheet, check: str, scope: Scope) -> None:
        """The rules for ties or those for a spiral: the others would only lengthen the table."""
        other = "tie" if self.spiral else "spiral"
        names = [each.name for each in sheet.definition(check).limits]
        sheet.check(check, scope, limits=[name for name in names if other not in name.lower().split()])

    def moments(self, trials: Trials) -> Any:
        """The section is symmetric, so their signs do not matter. A circle takes the resultant of the two."""
        return np.hypot(trials["M"], trials["M_y"]) if self.D else abs(trials["M"])

    def loads(self, trials: Trials) -> dict[str, Any]:
        return trials.arrays("P") | dict.fromkeys(trials.arrays("M"), self.moments(trials))

    def work_moment(self, sheet: Worksheet, trials: Trials, trial: int) -> Scope:
        moment = trials.work(trial, "M", magnitudes=True)
        if not (self.D and trials["M_y"][trial]):
            return moment
        parts = {"M_x": next(iter(moment.values())), "M_y": next(iter(trials.work(trial, "M_y").values()))}
        step = Formulated(
            next(iter(moment)), "sqrt(M_x**2 + M_y**2)", "Resultant of the moments about both axes", "moment"
        )
        return dict.fromkeys(
            moment, sheet.formulate("Resultant moment", parts, step, case=trials.case(trial))[step.name]
        )

    def check_combinations(
        self, sheet: Worksheet, check: str, scope: Scope, trials: Trials, without: Collection[str] = ()
    ) -> list[Run]:
        """Work a check of P with M for the trials that govern it. `without` names limits that another check has."""
        if not (sheet.includes(check) and len(trials)):
            return []
        loads, runs = self.loads(trials), []
        if self.D and self.moments(trials).any():
            scope = scope | _weaker_turn(sheet, check, scope, loads)
        for trial, limits in sheet.governing(check, scope, loads).items():
            if (kept := [name for name in limits if name not in without]) or not limits:
                demand = trials.work(trial, "P") | self.work_moment(sheet, trials, trial)
                sheet.check(check, scope | demand, trials.case(trial), kept)
                runs.append(sheet.runs[-1])
        return runs


def fixed(sheet: Worksheet, symbol: Symbol, value: Value, key: str = "") -> Scope:
    return sheet.enter(key or symbol.name, symbol, value, "fixed")


def worst(runs: list[Run]) -> Result:
    return max(runs, key=lambda run: max(map(severity, run.limits), default=(0, 0.0))).result


def steps_of(sheet: Worksheet, runs: list[Run]) -> Scope:
    """The values of the first of some runs, for attached checks."""
    return {name: Ref(sheet.runs.index(run), name) for run in runs[:1] for name in run.result.numbers}


def _weaker_turn(sheet: Worksheet, check: str, scope: Scope, loads: dict[str, Any]) -> Scope:
    """Nobody sets how a round cage is turned, so take a bar, or a gap, at the extreme fibre: whichever is worse."""

    def utilizations(turned: bool) -> list[float]:
        limits = sheet.try_out(check, scope, loads | {"turned": turned}).limits
        rated = (limit.name for limit in sheet.definition(check).limits if limit.rated)
        return sorted((float(np.nan_to_num(limits[name].utilization).max()) for name in rated), reverse=True)

    return fixed(sheet, _TURNED, utilizations(True) >= utilizations(False), f"turned.{check}")
