"""A short column reinforced with FRP bars."""

from functools import partial
from typing import Annotated, Literal

import numpy as np

from reportgen.engine.batch import PASS
from reportgen.project.demands import Trials
from reportgen.project.fields import Exposure
from reportgen.project.materials import FrpBar, named
from reportgen.project.members.column import Column, ColumnBars, Ties, steps_of, worst
from reportgen.project.members.column_diagram import plot_interaction
from reportgen.project.members.column_drawings import section
from reportgen.project.worksheet import Scope, Worksheet


class FrpColumnBars(ColumnBars):
    material: Annotated[FrpBar, named("frp-bar")]


class FrpTies(Ties):
    material: Annotated[FrpBar, named("frp-bar")]


class FrpColumn(Column):
    kind: Literal["frp-column"]
    exposure: Exposure = None
    bars: FrpColumnBars
    ties: FrpTies | None = None
    spiral: FrpTies | None = None

    def describe(self, sheet: Worksheet) -> str:
        return f"Column {self.size(sheet)}, {'spiral' if self.spiral else 'tied'}"

    def work(self, sheet: Worksheet) -> Scope:
        scope = self.enter_column(sheet)
        sheet.exhibits.append(partial(section, self, sheet.numbers(scope), sheet.units))
        strength = self.column_demands(sheet).strength
        if runs := self.check_combinations(sheet, "column", scope, strength):
            sheet.exhibits.append(partial(plot_interaction, self, worst(runs), strength))
        if strength["V"].any() and sheet.includes("shear"):
            self._check_shear(sheet, scope, strength)
        self.check_detailing(sheet, "column-detailing", scope)
        sheet.check("cover", scope)
        sheet.not_covered.append("Service stresses, splices and the least size of ties in columns")
        if "cover" not in self.code.checks:
            sheet.not_covered.append("Least cover in columns")
        return steps_of(sheet, runs) | scope

    def _check_shear(self, sheet: Worksheet, scope: Scope, strength: Trials) -> None:
        """As a beam of the same section. Axial compression would help, and is left out."""
        sheared = strength["V"] != 0
        if (sheared & (strength["P"] < 0)).any():
            sheet.not_checked("Shear with axial tension", "Shear is covered only where the column is not in tension.")
        web = sheet.derive("members/column-web", scope)
        plain = scope | {"d": web["d"], "A_f": web["A_f"]} | ({"b": scope["D"], "h": scope["D"]} if self.D else {})
        at = np.flatnonzero(sheared)
        loads = strength.arrays("V", magnitudes=True, where=at)
        loads |= dict.fromkeys(strength.arrays("M"), self.moments(strength)[at])
        # The spacing rules for stirrups bind the ties only where the concrete alone will not do.
        if all(np.all(limit.state <= PASS) for limit in sheet.try_out("shear", plain, loads).limits.values()):
            sheet.notes.append("The concrete carries the shear without the ties or the axial compression.")
        else:
            plain |= {"A_fv": web["A_v"]}
            sheet.notes.append("Shear is checked as in a beam, with the ties as stirrups and no gain from compression.")
        for index, limits in sheet.governing("shear", plain, loads).items():
            trial = int(at[index])
            demand = strength.work(trial, "V", magnitudes=True)
            if "M_f" in sheet.definition("shear").inputs:
                demand |= self.work_moment(sheet, strength, trial)
            sheet.check("shear", plain | demand, strength.case(trial), limits)
