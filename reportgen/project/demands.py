"""What acts on a member: every section under every combination as arrays, and any one of them as printed steps."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from reportgen.engine.definition import Symbol
from reportgen.errors import InputError, Problem
from reportgen.project.adhoc import Formulated
from reportgen.project.combinations import LOAD_CASES, Combination, CombinationSet, State, factor_text
from reportgen.project.results import Cell, Table
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

USUAL_SUSTAINED_SHARE = 0.2
_NEGLIGIBLE = 1e-3  # N or N·mm: an analysis program's zero
_NOISE = 1e-9  # the same, relative to the largest moment
_MOST_ROWS = 40


class Component(NamedTuple):
    text: str
    kind: str
    name: str  # with a place for the subscript


COMPONENTS = {
    "P": Component("axial force", "force", "P_{}"),
    "M": Component("moment", "moment", "M_{}"),
    "V": Component("shear", "force", "V_{}"),
    "M_y": Component("moment about the other axis", "moment", "M_{}y"),
    "T": Component("torsion", "moment", "T_{}"),
}
ADJECTIVES = {
    "strength": "Factored",
    "service": "Service",
    "sustained": "Sustained",
    "fatigue": "Peak repeated",
    "dead": "Dead load",
}
_SUBSCRIPTS = {"service": ("a",), "sustained": ("sus",), "fatigue": ("fat",), "dead": ("DL",)}
_SUSTAINED = Symbol("psi_s", "Sustained share of the live load", KINDS["number"], range="share")
_REPEATED = Symbol("psi_r", "Repeated share of the live load", KINDS["number"], range="share")


def demand_names(sheet: Worksheet, state: State, component: str) -> list[str]:
    """What checks call a demand, the edition's own spelling first: M_u in ACI and M_f in CSA."""
    factored = ("f", "u") if sheet.edition.id.startswith("csa") else ("u", "f")
    return [COMPONENTS[component].name.format(each) for each in _SUBSCRIPTS.get(state, factored)]


@lru_cache(maxsize=64)
def _filled(count: int, value: bool) -> Any:
    return np.broadcast_to(value, count)


class Effect(NamedTuple):
    """The working of one force."""

    formula: str
    scope: Scope  # what it reads
    before: tuple[Formulated, ...] = ()  # steps that it needs first
    negated: bool = False  # the force is minus the formula


class Trials(ABC):
    """The sections and combinations of one limit state. Forces at one index act together, unless `envelope` is set.

    `trials["M"]` is an array, with sagging and compression positive. A force that was not given is 0 there, and
    `given("M")` tells where.
    """

    def __init__(self, demands: "Demands", state: State, values: dict[str, Any], count: int) -> None:
        self.demands, self.sheet, self.state = demands, demands.sheet, state
        self.values, self.count = values, count
        self.envelope = np.zeros(count, dtype=bool)
        self.worked: dict[tuple[int, str, bool], Scope] = {}

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, component: str) -> Any:
        return self.values[component] if component in self.values else np.zeros(self.count)

    def given(self, component: str) -> Any:
        return _filled(self.count, component in self.values)

    @cached_property
    def bending(self) -> dict[int, Any]:
        """Where the moment is sagging (1) and where it is hogging (-1)."""
        moments = self["M"]
        noise = _NOISE * abs(moments).max(initial=0.0)
        return {1: moments > noise, -1: moments < -noise}

    @abstractmethod
    def combination(self, trial: int) -> str:
        """Its label: "1.2D + 1.6L"."""

    @abstractmethod
    def section(self, trial: int) -> str:
        """Its place: "midspan"; nothing if the member has only one."""

    @abstractmethod
    def effect(self, trial: int, component: str) -> Effect: ...

    def case(self, trial: int) -> str:
        """For `Worksheet.check`: "1.2D + 1.6L, midspan"."""
        return ", ".join(filter(None, (self.combination(trial), self.section(trial))))

    def arrays(self, *components: str, magnitudes: bool = False, where: Any = slice(None)) -> dict[str, Any]:
        """The trials of `Worksheet.governing`, under every name that checks give them."""
        found = {each: abs(self[each][where]) if magnitudes else self[each][where] for each in components}
        return {name: found[each] for each in components for name in demand_names(self.sheet, self.state, each)}

    def work(self, trial: int, *components: str, magnitudes: bool = False) -> Scope:
        """Print the forces of one trial, each once, and bind them. One that was not given stays unbound."""
        wanted = [each for each in components if self.given(each)[trial]]
        keys = {each: (trial, each, bool(magnitudes and self[each][trial] < 0)) for each in wanted}
        first: dict[str, Formulated] = {}
        steps: dict[str, Formulated] = {}
        read: Scope = {}
        for component in (each for each in wanted if keys[each] not in self.worked):
            formula, scope, before, negated = self.effect(trial, component)
            names, reverse = demand_names(self.sheet, self.state, component), keys[component][2]
            if names[0] == formula and not reverse:
                self.worked[keys[component]] = dict.fromkeys(names, scope[formula])
                continue
            if names[0] in scope:  # a step cannot read a value of its own name
                formula, scope = f"{names[0]}0", {f"{names[0]}0": scope[formula]}
            text, kind, _ = COMPONENTS[component]
            text = f"{ADJECTIVES[self.state]} {text}{self.demands.per}{', as a magnitude' if reverse else ''}"
            if magnitudes and self[component][trial] == 0 and " + " in formula:
                formula = f"abs({formula})"  # terms that cancel may leave a trace of either sign
            elif reverse != negated:
                formula = f"-({formula})"
            steps[component] = Formulated(names[0], formula, text, kind)
            first |= {step.name: step for step in before}
            read |= scope
        if steps:
            title = f"{ADJECTIVES[self.state]} {' and '.join(COMPONENTS[each].text for each in steps)}"
            made = self.sheet.formulate(title, read, *first.values(), *steps.values(), case=self.case(trial))
            for component, step in steps.items():
                names = demand_names(self.sheet, self.state, component)
                self.worked[keys[component]] = dict.fromkeys(names, made[step.name])
        return {name: binding for key in keys.values() for name, binding in self.worked[key].items()}

    def combined(self, combination: Combination, names: Iterable[str]) -> tuple[str, Scope]:
        """The sum of the factored `names`, one for each case of the combination ("" to skip it)."""
        terms = []
        scope: Scope = {}
        for (case, factor), name in zip(combination.factors, names, strict=True):
            if not name:
                continue
            if case == "live" and self.state in ("sustained", "fatigue"):
                share, scope = self.demands.live_share(self.state)
                terms.append(f"{share} * {name}")
            else:
                plain = factor == 1 and self.state != "strength"
                terms.append(name if plain else f"{factor_text(factor)} * {name}")
        return " + ".join(terms), scope


class Demands(ABC):
    """A member's limit states. One that its input does not allow has no trials."""

    def __init__(
        self,
        sheet: Worksheet,
        combinations: CombinationSet,
        sustained_live: float | None = None,
        repeated_live: float | None = None,
        per: str = "",
    ) -> None:
        """`per` follows the name of each force of a strip: " per metre"."""
        self.sheet, self.combinations, self.per = sheet, combinations, per
        self.sustained_live, self.repeated_live = sustained_live, repeated_live

    @abstractmethod
    def trials(self, state: State) -> Trials: ...

    @abstractmethod
    def table(self) -> Table | None:
        """Every combination, with those that were worked marked. For `sheet.exhibits`."""

    @cached_property
    def strength(self) -> Trials:
        return self.trials("strength")

    @cached_property
    def service(self) -> Trials:
        return self.trials("service")

    @cached_property
    def sustained(self) -> Trials:
        return self.trials("sustained")

    @cached_property
    def fatigue(self) -> Trials:
        return self.trials("fatigue")

    @cached_property
    def dead(self) -> Trials:
        return self.trials("dead")

    def combine(self, state: State, cases: Collection[str]) -> tuple[Combination, ...]:
        share = USUAL_SUSTAINED_SHARE if self.sustained_live is None else self.sustained_live
        share = {"sustained": share, "fatigue": min(share + (self.repeated_live or 0.0), 1.0)}.get(state, 0.0)
        if state == "sustained" and "live" in cases and self.sustained_live is None:
            self.sheet.notes.append(f"{share:.0%} of the live load is assumed to be sustained.")
        return self.combinations.combine(state, cases, share)

    def state_basis(self, cases: Collection[str], key: str) -> None:
        """Refuse a load case that no combination takes, and list the combinations for the design basis."""
        rules = self.combinations
        if lost := rules.unfactored(cases):
            message = "no strength combination ({}) takes {}. Give your own `combinations`, or remove it."
            raise InputError(*(Problem(message.format(rules.title, LOAD_CASES[case].text), key) for case in lost))
        if lost := rules.unserved(cases):
            message = "no service combination takes {}, which always acts. Add it to them."
            raise InputError(*(Problem(message.format(LOAD_CASES[case].text), key) for case in lost))
        if cases:
            for state in ("strength", "service"):
                labels = "; ".join(each.label for each in rules.combine(state, cases))
                self.sheet.combinations.append(f"{rules.title}, {state}: {labels}")
            self.sheet.combinations += [f"{rules.title}: {line}" for line in rules.evidence.splitlines()]

    def live_share(self, state: State) -> tuple[str, Scope]:
        """The formula of the factor on live load in the sustained or the fatigue state, and what it reads."""
        if self.sustained_live is None:
            scope = self.sheet.enter("sustained_live", _SUSTAINED, USUAL_SUSTAINED_SHARE, "table", "assumed")
        else:
            scope = self.sheet.enter("sustained_live", _SUSTAINED, self.sustained_live)
        if state == "sustained":
            return "psi_s", scope
        return "min(psi_s + psi_r, 1)", scope | self.sheet.enter("repeated_live", _REPEATED, self.repeated_live or 0.0)

    def states_used(self) -> list[Trials]:
        """Those that the member asked for, for the table."""
        return [vars(self)[state] for state in ("strength", "service", "sustained", "fatigue") if state in vars(self)]

    def leave_unchecked(self, *components: str) -> None:
        """Forces that the member cannot check: where one acts, the member is incomplete."""
        for component in components:
            if component in self.strength.values and (abs(self.strength[component]) > _NEGLIGIBLE).any():
                text = COMPONENTS[component].text
                reason = f"The forces include {'a ' * (component == 'M_y')}{text}, which this member does not check."
                self.sheet.not_checked(text.capitalize(), reason)

    def require_concurrent(self, what: str) -> None:
        """For a check that reads two forces at once: with envelope rows it may fail, but cannot pass."""
        if self.strength.envelope.any():
            reason = f"{what} needs forces that act together, and these are envelopes. Give each combination's forces."
            self.sheet.not_checked("Concurrent forces", reason)


def table_of(states: Sequence[Trials], components: Sequence[str]) -> Table:
    """A row for each trial. Of very many, those that were worked and those with the extreme of each force."""
    total = sum(map(len, states))
    rows: list[tuple[str | Cell, ...]] = []
    marked = set()
    for trials in filter(len, states):
        worked = {trial for trial, _, _ in trials.worked}
        extremes = {int(pick(trials[each])) for each in components for pick in (np.argmax, np.argmin)}
        for trial in range(len(trials)) if total <= _MOST_ROWS else sorted(worked | extremes):
            marked |= {len(rows)} if trial in worked else set()
            cells = (
                Cell(float(trials[each][trial]), KINDS[COMPONENTS[each].kind]) if trials.given(each)[trial] else "–"
                for each in components
            )
            rows.append((trials.section(trial), trials.state.capitalize(), trials.combination(trial), *cells))
    first = 0 if any(row[0] for row in rows) else 1
    caption = "Sagging and compression are positive. Marked rows are worked in full."
    if total > _MOST_ROWS:
        caption += f" All {total} were checked; these govern or hold an extreme."
    header = ("Section", "State", "Combination", *components)
    return Table("Load combinations", header[first:], tuple(row[first:] for row in rows), frozenset(marked), caption)
