"""An existing steel-reinforced column, with or without a jacket of FRP."""

from collections.abc import Collection
from functools import cache, partial
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field

from reportgen.engine.batch import PASS
from reportgen.engine.definition import Symbol
from reportgen.errors import InputError, Problem
from reportgen.project.combinations import CombinationSet, read_combinations
from reportgen.project.demands import Trials
from reportgen.project.fields import Exposure, Model, Typed
from reportgen.project.forces import ForceDemands, SectionForces
from reportgen.project.materials import FrpSheet, SteelBar, named
from reportgen.project.members.column import Column, ColumnBars, Ties, fixed, steps_of, worst
from reportgen.project.members.column_diagram import plot_interaction
from reportgen.project.members.column_drawings import elevation, section
from reportgen.project.members.column_jacket import axial_strengths, confined_curve, jacket_schedule
from reportgen.project.results import Run
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

_PLIES = Symbol("plies", "Number of plies", KINDS["count"], "n", range="non-negative")
_SCHEME = Symbol("scheme", "Wrapping scheme", KINDS["text"], choices=("none",))
_PLAIN_POINTS = Symbol("plain_points", "Work points B and C where the jacket adds nothing", KINDS["flag"])
_PLAIN_SHEAR = ("Shear strength", "Shear without stirrups", "Minimum stirrups")
_WRAPPED_SHEAR = ("Shear strength", "Substrate strength", "Pull-off strength")
_LIMIT_LOADS = "1.1D + 1.1Ds + {}L + 0.75Lr + 0.75S + 0.75R"


class SteelColumnBars(ColumnBars):
    material: Annotated[SteelBar, named("steel-bar")]


class SteelTies(Ties):
    material: Annotated[SteelBar, named("steel-bar")]


class Jacket(Model):
    """A continuous wrap, with its fibres around the column."""

    material: Annotated[FrpSheet, named("frp-sheet")]
    plies: Annotated[float, Typed("count", "Number of plies", range="non-negative", typeset="n")]
    width: Annotated[float | None, Typed("length", "Width of the roll", name="w_roll")] = None
    overlap: Annotated[float | None, Typed("length", "Lap of each ply along its fibres", name="l_overlap")] = None


class WrappedColumn(Column):
    kind: Literal["wrapped-column"]
    exposure: Exposure = None
    corner_radius: Annotated[
        float | None, Typed("length", "Radius of the wrapped corners", name="r_c", range="non-negative")
    ] = None
    bars: SteelColumnBars
    ties: SteelTies | None = None
    spiral: SteelTies | None = None
    wrap: Jacket | None = Field(None, description="Leave it out, or give `plies: 0`, for the column as it stands")
    storage: Annotated[bool | None, Typed("flag", "The live load is sustained, as in storage")] = None
    service_temperature: Annotated[
        float | None, Typed("temperature", "Highest service temperature", "T_service", "any", typeset="T_s")
    ] = None
    pull_off: Annotated[float | None, Typed("concrete_stress", "Pull-off strength of the substrate", "f_pull")] = None

    @property
    def jacket(self) -> str:
        """Its callout; nothing for a plain column."""
        if self.wrap is None or not self.wrap.plies:
            return ""
        return f"{self.wrap.plies:g} {'ply' if self.wrap.plies == 1 else 'plies'} of {self.wrap.material.name}"

    def describe(self, sheet: Worksheet) -> str:
        return f"Column {self.size(sheet)}, {self.jacket or 'not wrapped'}"

    def work(self, sheet: Worksheet) -> Scope:
        if self.D is not None and self.corner_radius is not None:
            raise InputError(Problem("a circular column has no corners. Remove the key.", "corner_radius"))
        scope = self.enter_column(sheet)
        if self.wrap is None:
            scope |= fixed(sheet, _PLIES, 0.0)
        else:
            scope |= sheet.enter_fields(self.wrap, "wrap") | sheet.enter_material(self.wrap.material, "wrap.material")
        numbers = sheet.numbers(scope)
        sheet.exhibits.append(partial(section, self, numbers, sheet.units, self.jacket))
        if self.jacket:
            sheet.exhibits.append(partial(elevation, self, numbers, self.jacket))
        demands = self.column_demands(sheet)
        unwrapped = self._limit_loads(sheet, demands)
        if self.wrap is not None:
            self._check_existing(sheet, scope, demands, unwrapped)
        steps = self._check_strength(sheet, scope, demands.strength)
        if self.wrap is not None and sheet.includes("column-service"):
            self.check_combinations(sheet, "column-service", scope, demands.service)
            if self.jacket and not all(_by_case(each) or each.service for each in demands.sections.values()):
                sheet.not_checked("Service stresses", "They need forces by load case, or under `service`.")
        if demands.strength["V"].any():
            self._check_shear(sheet, scope, demands.strength, unwrapped)
        rules = "" if self._by_aci else "aci-440.2r-17/"
        if rules:
            sheet.notes.append("The existing bars, ties and slenderness are checked by ACI 318, in place of CSA A23.3.")
        self.check_detailing(sheet, f"{rules}column-detailing", scope)
        if (self.length, self.k, self.braced, self.end_moment_ratio) == (None,) * 4:
            sheet.notes.append("No length is given. The column is assumed to be short, or the moments to be magnified.")
            sheet.warnings.append(Problem("slenderness is not checked. Give the unsupported length.", "length"))
        else:
            sheet.check(f"{rules}column-slenderness", scope)
        if self.jacket:
            sheet.exhibits.append(partial(jacket_schedule, self, numbers, sheet.units))
        sheet.not_covered.append("Fire resistance, cover and the least size of ties in existing columns")
        return steps | scope

    @property
    def _by_aci(self) -> bool:
        return "interaction" in self.code.checks

    def _limit_loads(self, sheet: Worksheet, demands: ForceDemands) -> Trials:
        """What the column must still carry if the wrap is lost."""
        loads = ForceDemands(sheet, _limit_combinations(bool(self.storage)))
        loads.zero = demands.zero
        loads.sections = {name: each.model_copy(update={"factored": []}) for name, each in demands.sections.items()}
        return loads.strength

    def _check_existing(self, sheet: Worksheet, scope: Scope, demands: ForceDemands, loads: Trials) -> None:
        if not self._by_aci:
            sheet.not_covered.append("The strength that must remain if the wrap is lost")
        if not sheet.includes("column-limit"):
            return
        if self.check_combinations(sheet, "column-limit", scope, loads):
            cases = [case for each in demands.sections.values() for case in each.cases]
            labels = (each.label for each in loads.demands.combine("strength", cases))
            sheet.combinations.append(f"Strengthening limit: {'; '.join(labels)}")
        if self.jacket and not all(each.dead and _by_case(each) for each in demands.sections.values()):
            sheet.not_checked("Strengthening limit", "It needs forces by load case: dead, and live even if it is 0.")

    def _check_strength(self, sheet: Worksheet, scope: Scope, strength: Trials) -> Scope:
        axial, bending = ("axial", "interaction") if self._by_aci else ("confinement", "confinement-bending")
        runs: list[Run] = []
        idle = ("Corner radius", "Service temperature") if self.wrap is None else ()
        if sheet.includes(axial):
            heaviest = int(strength["P"].argmax())
            limits = [each.name for each in sheet.definition(axial).limits if each.name not in idle]
            if strength["P"][heaviest] < 0:
                limits.remove("Axial strength")
            sheet.check(axial, scope | strength.work(heaviest, "P"), strength.case(heaviest), limits)
            runs.append(sheet.runs[-1])
            sheet.exhibits += [partial(axial_strengths, runs[0].result), partial(confined_curve, sheet, runs[0].result)]
        if self.moments(strength).any() or (strength["P"] < 0).any():
            scope = scope | fixed(sheet, _PLAIN_POINTS, False)
            shared = ["Axial strength", "Corner radius"] if runs else idle
            bent = self.check_combinations(sheet, bending, scope, strength, shared)
            sheet.exhibits += [partial(plot_interaction, self, worst(bent), strength)] if bent else []
            return steps_of(sheet, bent) | steps_of(sheet, runs)
        return steps_of(sheet, runs)

    def _check_shear(self, sheet: Worksheet, scope: Scope, strength: Trials, unwrapped: Trials) -> None:
        if not self._by_aci:
            sheet.not_checked("Shear", f"The shear strength of a wrapped column is not covered in {self.code.title}.")
        if not (self._by_aci and sheet.includes("shear")):
            return
        scope = scope | sheet.derive("members/column-web", scope)
        plain = {name: each for name, each in scope.items() if name != "plies"} | fixed(sheet, _SCHEME, "none")
        states = sheet.try_out("shear", plain, _shears(strength)[1]).limits
        if not self.jacket or all(np.all(states[name].state <= PASS) for name in _PLAIN_SHEAR):
            _check_shears(sheet, "shear", plain, strength, _PLAIN_SHEAR)
            return
        if unwrapped["V"].any():
            at, loads = _shears(unwrapped)
            governing = sheet.governing("shear", plain, loads).items()
            trial = next(int(at[index]) for index, limits in governing if "Shear strength" in limits)
            demand = _shear_demand(unwrapped, trial)
            limit, carry = ["Strengthening limit in shear"], {"V_lim": demand["V_u"]}
            sheet.check("column-shear", scope | demand, unwrapped.case(trial), limit, carry)
        _check_shears(sheet, "column-shear", scope, strength, _WRAPPED_SHEAR)


def _by_case(forces: SectionForces) -> bool:
    """Factored forces may hold a live load that the load cases beside them leave out."""
    return bool(forces.dead and forces.live if forces.factored else forces.cases)


@cache
def _limit_combinations(storage: bool) -> CombinationSet:
    return read_combinations([_LIMIT_LOADS.format(1.0 if storage else 0.75)])


def _shears(trials: Trials) -> tuple[Any, dict[str, Any]]:
    """The trials that have a shear, and their forces."""
    at = np.flatnonzero(trials["V"])
    return at, {"V_u": abs(trials["V"][at]), "N_u": trials["P"][at]}


def _shear_demand(trials: Trials, trial: int) -> Scope:
    return trials.work(trial, "V", magnitudes=True) | {"N_u": trials.work(trial, "P")["P_u"]}


def _check_shears(sheet: Worksheet, check: str, scope: Scope, trials: Trials, wanted: Collection[str]) -> None:
    at, loads = _shears(trials)
    for index, limits in sheet.governing(check, scope, loads).items():
        if (kept := [name for name in limits if name in wanted]) or not limits:
            sheet.check(check, scope | _shear_demand(trials, int(at[index])), trials.case(int(at[index])), kept)
