"""Section forces from the engineer's own analysis: by load case or already combined, at one section or several."""

import math
from collections.abc import Collection, Iterator
from functools import cache, cached_property, partial
from itertools import compress, product
from typing import Annotated, Any, NamedTuple, TypeAlias

import numpy as np
from pydantic import BeforeValidator, Discriminator, Field, Tag, model_validator

from reportgen.engine.definition import Symbol
from reportgen.errors import InputError, Problem
from reportgen.project.combinations import LOAD_CASES, Combination, Combinations, CombinationSet, State, packaged_set
from reportgen.project.demands import ADJECTIVES, COMPONENTS, Demands, Effect, Trials, demand_names, table_of
from reportgen.project.fields import Model, Typed
from reportgen.project.member import Member
from reportgen.project.results import Table
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

_COMBINED: dict[State, str] = {"strength": "factored", "service": "service", "sustained": "sustained"}
_MOST_TRIALS = 200_000
_SAME_LOADS = 1.1  # how far two codes' factors on dead load may differ
_MOST_ECHOED = 12  # beyond this many sets, only those that govern are listed among the inputs


class ForceSet(Model):
    """Forces that act together. Sagging moment and axial compression are positive."""

    name: str = Field("", description="Printed with these forces")
    P: Annotated[float | None, Typed("force", "Axial force, compression positive", range="any")] = None
    M: Annotated[float | None, Typed("moment", "Moment, sagging positive", range="any")] = None
    V: Annotated[float | None, Typed("force", "Shear", range="any")] = None
    M_y: Annotated[float | None, Typed("moment", "Moment about the other axis", range="any")] = None
    T: Annotated[float | None, Typed("moment", "Torsion", range="any")] = None
    envelope: Annotated[bool, Typed("flag", "These are extremes that need not act together")] = False

    @model_validator(mode="after")
    def _has_a_force(self) -> "ForceSet":
        if not self.given:
            raise InputError(f"there is no force here. Give one of: {', '.join(COMPONENTS)}.")
        return self

    @property
    def given(self) -> list[str]:
        return [each for each in COMPONENTS if getattr(self, each) is not None]


def listed(raw: Any) -> Any:
    return raw if isinstance(raw, list) else [raw]


_Sets: TypeAlias = Annotated[
    tuple[ForceSet, ...], BeforeValidator(listed, json_schema_input_type=ForceSet | list[ForceSet])
]


class SectionForces(Model):
    """Several sets under one load case are alternatives, such as wind from either side: one acts at a time."""

    dead: _Sets = ()
    wearing_surface: _Sets = ()
    live: _Sets = ()
    roof_live: _Sets = ()
    snow: _Sets = ()
    rain: _Sets = ()
    wind: _Sets = ()
    imposed_strain: _Sets = ()
    factored: _Sets = ()
    service: _Sets = ()
    sustained: _Sets = ()

    @model_validator(mode="after")
    def _has_strength_forces(self) -> "SectionForces":
        if not (self.cases or self.factored):
            raise InputError("give forces by load case (`dead`, `live`, ...) or under `factored`.")
        return self

    @property
    def cases(self) -> list[str]:
        return [case for case in LOAD_CASES if getattr(self, case)]

    @property
    def permanent_only(self) -> bool:
        return all(LOAD_CASES[case].permanent for case in self.cases)

    def sets(self) -> Iterator[tuple[str, int, ForceSet]]:
        return ((key, at, each) for key, sets in self for at, each in enumerate(sets))


def _form(raw: Any) -> str:
    """Named sections are told by what lies inside them, so that a misspelt load case is reported as one."""
    inner = raw.values() if isinstance(raw, dict) and not raw.keys() & SectionForces.model_fields.keys() else ()
    named = any(
        isinstance(each, SectionForces) or (isinstance(each, dict) and each.keys() - ForceSet.model_fields.keys())
        for each in inner
    )
    return "(named sections)" if named else "(one section)"


Forces: TypeAlias = Annotated[
    Annotated[SectionForces, Tag("(one section)")] | Annotated[dict[str, SectionForces], Tag("(named sections)")],
    Discriminator(_form),
]


class LoadedMember(Member):
    """A member that takes `forces` and load combinations."""

    forces: Forces | None = Field(None, description="Section forces from your own analysis")
    combinations: Combinations = None

    def combination_set(self) -> CombinationSet:
        return self.combinations or packaged_set(self.code.combinations)

    def per(self, sheet: Worksheet) -> str:
        """What follows the name of each force, if the member is a strip."""
        return ""

    def force_demands(
        self,
        sheet: Worksheet,
        zero: Collection[str] = (),
        sustained_live: float | None = None,
        repeated_live: float | None = None,
    ) -> "ForceDemands":
        """`zero` names forces that are 0 where they are not given; any other is then unknown, and stays unbound."""
        if self.forces is None:
            raise InputError(Problem("it is missing. Give forces by load case or under `factored`.", "forces"))
        demands = ForceDemands(sheet, self.combination_set(), sustained_live, repeated_live, self.per(sheet))
        demands.take(self.forces, zero)
        return demands


class Row(NamedTuple):
    section: str
    combination: Combination | None  # None for forces that came combined
    sets: tuple[tuple[str, int], ...]  # the key and the position of each set that is summed


class ForceDemands(Demands):
    sections: dict[str, SectionForces]
    zero: Collection[str]

    @cached_property
    def cases(self) -> dict[str, list[str]]:
        return {name: section.cases for name, section in self.sections.items()}

    @cached_property
    def known(self) -> dict[str, set[str]]:
        """By section. One load case with a force makes it known there, and 0 in the other cases."""
        return {
            name: {each for case in cases for forces in getattr(self.sections[name], case) for each in forces.given}
            for name, cases in self.cases.items()
        }

    def take(self, forces: SectionForces | dict[str, SectionForces], zero: Collection[str]) -> None:
        self.sections, self.zero = forces if isinstance(forces, dict) else {"": forces}, zero
        self.state_basis({case: None for cases in self.cases.values() for case in cases}, "forces")
        if any(each.factored for each in self.sections.values()):
            self.sheet.combinations.append("Factored forces are as the engineer combined them.")
        sets = [(name, *each) for name, section in self.sections.items() for each in section.sets()]
        for name, key, at, each in sets if len(sets) <= _MOST_ECHOED else ():
            for component in each.given:
                self.enter(name, key, at, component)
        self.sheet.exhibits.append(self.table)

    def trials(self, state: State) -> "ForceTrials":
        rows: list[Row] = []
        combine = cache(partial(self.combine, state))
        for name, section in self.sections.items():
            for combination in combine(tuple(self.cases[name])):
                choices = [[(case, at) for at in range(len(getattr(section, case)))] for case, _ in combination.factors]
                if len(rows) + math.prod(map(len, choices)) > _MOST_TRIALS:
                    message = (
                        f"they combine in over {_MOST_TRIALS} ways. Give fewer sets, or give them under `factored`."
                    )
                    raise InputError(Problem(message, "forces"))
                rows += [Row(name, combination, sets) for sets in product(*choices)]
            if key := _COMBINED.get(state):
                rows += [Row(name, None, ((key, at),)) for at in range(len(getattr(section, key)))]
        return ForceTrials(self, state, rows)

    def lacking(self, trials: Trials) -> list[str]:
        """The sections that have a factored moment, and nothing from which to find the moment of these trials."""
        strength = self.strength
        assert isinstance(strength, ForceTrials) and isinstance(trials, ForceTrials)
        served = {row.section for row, _ in trials.moments() if not row.combination}
        by_case: dict[str, float] = {}
        largest: dict[str, float] = {}
        for row, moment in strength.moments():
            for found in (largest, by_case) if row.combination else (largest,):
                found[row.section] = max(found.get(row.section, 0.0), abs(moment))
        # Permanent load alone does not stand for the service load where the factored moment plainly holds more.
        served |= {
            name
            for name, moment in by_case.items()
            if not self.sections[name].permanent_only or largest[name] <= _SAME_LOADS * moment
        }
        return [name for name, moment in largest.items() if moment and name not in served]

    def table(self) -> Table | None:
        states = self.states_used()
        components = [each for each in COMPONENTS if any(trials.given(each).any() for trials in states)]
        return table_of(states, components) if sum(map(len, states)) > 1 else None

    def enter(self, section: str, key: str, at: int, component: str) -> Scope:
        sets = getattr(self.sections[section], key)
        text, kind, pattern = COMPONENTS[component]
        if key in LOAD_CASES:
            name, text = pattern.format(LOAD_CASES[key].letter), f"{text.capitalize()} from {LOAD_CASES[key].text}"
        else:
            state = next(state for state, each in _COMBINED.items() if each == key)
            name, text = demand_names(self.sheet, state, component)[0], f"{ADJECTIVES[state]} {text}"
        path = ".".join(filter(None, ("forces", section, key, str(at) if len(sets) > 1 else "", component)))
        remark = ", ".join(filter(None, (section, sets[at].name or (f"set {at + 1}" if len(sets) > 1 else ""))))
        symbol, value = Symbol(name, text + self.per, KINDS[kind], range="any"), getattr(sets[at], component)
        if value is None:
            return self.sheet.enter(path, symbol, 0.0, "table", ", ".join(filter(None, (remark, "not given"))))
        return self.sheet.enter(path, symbol, value, "typed", remark)


class ForceTrials(Trials):
    demands: ForceDemands

    def __init__(self, demands: ForceDemands, state: State, rows: list[Row]) -> None:
        super().__init__(demands, state, {}, len(rows))
        self.rows = rows
        summed = [self._sets(row) for row in rows]
        self.envelope = np.array([any(each.envelope for _, each in sets) for sets in summed], dtype=bool)
        self._given = {}
        for component in COMPONENTS:
            given = [
                component in demands.known[row.section]
                if row.combination
                else getattr(sets[0][1], component) is not None
                for row, sets in zip(rows, summed, strict=True)
            ]
            self._given[component] = np.array(given, dtype=bool) | (component in demands.zero)
            if any(given):
                totals = [sum(by * (getattr(each, component) or 0.0) for by, each in sets) for sets in summed]
                self.values[component] = np.array(totals, dtype=float)

    def _sets(self, row: Row) -> list[tuple[float, ForceSet]]:
        section = self.demands.sections[row.section]
        factors = [factor for _, factor in row.combination.factors] if row.combination else [1.0]
        return [(factor, getattr(section, key)[at]) for factor, (key, at) in zip(factors, row.sets, strict=True)]

    def given(self, component: str) -> Any:
        return self._given[component]

    def moments(self) -> Iterator[tuple[Row, float]]:
        """Each row whose moment is known."""
        return compress(zip(self.rows, self["M"].tolist(), strict=True), self.given("M"))

    def section(self, trial: int) -> str:
        return self.rows[trial].section

    def combination(self, trial: int) -> str:
        row = self.rows[trial]
        section = self.demands.sections[row.section]
        names = [
            getattr(section, key)[at].name or (f"{key.replace('_', ' ')} {at + 1}" if getattr(section, key)[1:] else "")
            for key, at in row.sets
        ]
        named = ", ".join(filter(None, names))
        if row.combination is None:
            return named or f"{ADJECTIVES[self.state]} forces"
        return f"{row.combination.label} ({named})" if named else row.combination.label

    def effect(self, trial: int, component: str) -> Effect:
        row = self.rows[trial]
        entered = [self.demands.enter(row.section, key, at, component) for key, at in row.sets]
        scope = {name: binding for each in entered for name, binding in each.items()}
        if row.combination is None:
            return Effect(next(iter(scope)), scope)
        formula, shares = self.combined(row.combination, scope)
        return Effect(formula, scope | shares)
