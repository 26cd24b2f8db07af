"""The factored, dead and live forces that meet at each section of a strengthened beam.

Its checks read all three at once: the dead load sets the strain under the FRP, and with the live load it sets the
strengthening limit and the service stresses.
"""

from collections.abc import Collection, Hashable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from reportgen.engine.definition import Symbol
from reportgen.engine.result import Result, severity
from reportgen.project.adhoc import Formulated
from reportgen.project.combinations import LOAD_CASES, CombinationSet, read_combinations
from reportgen.project.demands import COMPONENTS, Demands, Trials, demand_names
from reportgen.project.forces import ForceDemands
from reportgen.project.results import Ref, Run
from reportgen.project.spans import SpanTrials
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

_FULL_SERVICE = ("D + Ds + L + (Lr or S or R)", "D + Ds + (Lr or S or R)")


@cache
def with_full_service(combinations: CombinationSet) -> CombinationSet:
    """The strengthening limit takes the live loads unreduced, which the service combinations need not do."""
    if not combinations.service:
        return combinations
    service = (*combinations.service, *read_combinations(list(_FULL_SERVICE)).strength)
    evidence = f"{combinations.evidence}\nFor a strengthened beam, live and roof loads also act together in full."
    return replace(combinations, service=service, evidence=evidence.strip(), _expanded={})


class Spot(NamedTuple):
    """One section and one sense of the force, with the worst trial of each state there."""

    sign: int
    strength: int
    service: int | None
    dead: int | None


class Worked(NamedTuple):
    run: Run
    scope: Scope  # what it read, and its steps

    @property
    def result(self) -> Result:
        return self.run.result


@dataclass(frozen=True)
class Sections:
    demands: Demands
    component: str
    spots: tuple[Spot, ...]

    def arrays(self) -> dict[str, Any]:
        def sizes(state: str) -> Any:
            values = getattr(self.demands, state)[self.component]
            found = ((spot.sign, getattr(spot, state)) for spot in self.spots)
            return np.array([np.nan if at is None else max(sign * values[at], 0.0) for sign, at in found])

        letter, service, dead = self.component, sizes("service"), sizes("dead")
        factored = dict.fromkeys(demand_names(self.demands.sheet, "strength", letter), sizes("strength"))
        return factored | {f"{letter}_a": service, f"{letter}_DL": dead, f"{letter}_LL": np.maximum(service - dead, 0)}

    def work(self, spot: Spot, wanted: Collection[str]) -> Scope:
        """Print those forces of a spot that a check reads."""
        sheet, letter = self.demands.sheet, self.component
        text, kind, _ = COMPONENTS[letter]
        scope: Scope = {}
        for state, names in (("strength", "u f"), ("dead", "DL"), ("service", "a LL")):
            trials, at = getattr(self.demands, state), getattr(spot, state)
            if at is None or not any(f"{letter}_{name}" in wanted for name in names.split()):
                continue
            if spot.sign * trials[letter][at] >= 0:
                scope |= trials.work(at, letter, magnitudes=True)
            else:
                name = demand_names(sheet, trials.state, letter)[0]
                symbol = Symbol(name, f"{text.capitalize()} from {state} load", KINDS[kind])
                scope |= sheet.enter(f"analysis.{name}_opposed", symbol, 0.0, "analysis", "it acts the other way")
        if f"{letter}_a" in scope and f"{letter}_DL" in scope:
            live = Formulated(f"{letter}_LL", f"max({letter}_a - {letter}_DL, 0)", f"Live load {text}", kind)
            read = {name: scope[name] for name in (f"{letter}_a", f"{letter}_DL")}
            earlier = [at for at, run in enumerate(sheet.runs) if run.bindings == read]
            scope |= {live.name: Ref(earlier[0], live.name)} if earlier else sheet.formulate(live.text, read, live)
        return scope

    def check(self, check: str, scope: Scope, keep: Collection[str], factored_only: bool = False) -> list[Worked]:
        """Work a check where each limit in `keep` governs."""
        sheet, worked = self.demands.sheet, []
        for at, limits in sheet.governing(check, scope, self.arrays()).items() if self.spots else ():
            kept = [name for name in limits if name in keep]
            if kept or not limits:
                spot = self.spots[at]
                wanted = ("V_u", "V_f") if factored_only else sheet.definition(check).inputs
                bound = scope | self.work(spot, wanted)
                steps = sheet.check(check, bound, self._case(spot, bound), kept)
                worked.append(Worked(sheet.runs[-1], bound | steps))
        return worked

    def _case(self, spot: Spot, bound: Scope) -> str:
        """A run that answers for both factored and service limits names only its place; each force names its loads."""
        strength, letter = self.demands.strength, self.component
        if spot.service is None or f"{letter}_LL" not in bound:
            return strength.case(spot.strength)
        if f"{letter}_u" not in bound:
            return self.demands.service.case(spot.service)
        return strength.section(spot.strength) or "factored and service"


def sections(demands: Demands, component: str, signs: Collection[int], within: Any = True) -> Sections:
    """Where a factored force of one of these signs acts. `within` is a mask of the strength trials."""
    spots = []
    for sign in signs:
        acting = _worst(demands.strength, component, sign, within)
        service, dead = (_worst(each, component, sign) for each in (demands.service, demands.dead))
        for section in _without_live_forces(demands):
            service.pop(section, None)
        values = sign * demands.strength[component]
        spots += [Spot(sign, at, service.get(key), dead.get(key)) for key, at in acting.items() if values[at] > 0]
    return Sections(demands, component, tuple(spots))


def _worst(trials: Trials, component: str, sign: int, within: Any = True) -> dict[Hashable, int]:
    """The trial with the greatest force at each section."""
    chosen = np.flatnonzero(trials.given(component) & within)
    ordered = chosen[np.argsort(-sign * trials[component][chosen], kind="stable")][::-1].tolist()
    keys = (
        _nearest_stations(trials)[ordered].tolist() if isinstance(trials, SpanTrials) else map(trials.section, ordered)
    )
    return dict(sorted(dict(zip(keys, ordered, strict=True)).items(), key=lambda pair: pair[1]))


def _nearest_stations(trials: SpanTrials) -> Any:
    """A peak of moment between two stations goes with the nearer."""
    x = trials.demands.stations.x
    before, after = x[trials.station], x[np.minimum(trials.station + 1, len(x) - 1)]
    return trials.station + ((trials.x > before) & (trials.x - before > after - trials.x))


def _without_live_forces(demands: Demands) -> Iterator[str]:
    """Beside factored forces, dead forces alone do not tell the service forces."""
    for name, each in demands.sections.items() if isinstance(demands, ForceDemands) else ():
        if each.factored and not each.service and all(LOAD_CASES[case].permanent for case in each.cases):
            yield name


def governing(worked: list[Worked], limit: str) -> Worked:
    return max(worked, key=lambda each: [severity(found) for found in each.run.limits if found.name == limit])


def other_limits(sheet: Worksheet, check: str, site: str) -> list[str]:
    """The limits of a check, less those that the check of the site answers for."""
    elsewhere = {limit.name for limit in sheet.definition(site).limits}
    return [limit.name for limit in sheet.definition(check).limits if limit.name not in elsewhere]


def flags(sheet: Worksheet, **values: bool) -> Scope:
    """Yes/no inputs that follow from the member."""
    scope: Scope = {}
    for name, value in values.items():
        scope |= sheet.enter(f"{name}.{'yes' if value else 'no'}", Symbol(name, name, KINDS["flag"]), value, "fixed")
    return scope
