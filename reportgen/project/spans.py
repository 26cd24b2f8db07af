"""Demands along a loaded span: every station under every combination and pattern of live load."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from reportgen.engine.definition import Symbol
from reportgen.mechanics.beam import DEFLECTION, MOMENT, SHEAR, SLOPE, Stations, inflection_points, turning_points
from reportgen.project.adhoc import Formulated
from reportgen.project.combinations import LOAD_CASES, Combination, State
from reportgen.project.demands import ADJECTIVES, COMPONENTS, Demands, Effect, Trials, demand_names
from reportgen.project.layout import Layout, unit_responses
from reportgen.project.results import Cell, Table
from reportgen.project.worksheet import Scope
from reportgen.units.display import format_value
from reportgen.units.kinds import KINDS

PATTERNED = ("live", "roof_live")
_NOISE = 1e-10  # of the largest value, below which a response is zero
_CSA_REACH = Formulated("x_v", "min(max(0.9 * d, 0.72 * h), d)", "Support to the critical section for shear", "length")
Pattern = tuple[bool, ...]  # the spans that carry live load


class Row(NamedTuple):
    combination: Combination
    pattern: Pattern


class SpanDemands(Demands):
    def take(self, layout: Layout) -> None:
        self.layout, sheet = layout, self.sheet
        self.state_basis(layout.cases, "loads")
        self.reach, self.reach_scope = 0.0, {}
        if layout.depth:
            csa = sheet.edition.id.startswith("csa")
            self.reach_scope = sheet.formulate("Section for shear", layout.depth, _CSA_REACH) if csa else {}
            self.reach_scope = self.reach_scope or {"d": layout.depth["d"]}
            [self.reach] = sheet.numbers(self.reach_scope).values()
        self.stations, unit = layout.stations(self.reach)
        self.responses = {case: unit * sheet.value(load) for case, load in layout.uniform.items()}
        for case in {each.case for each in layout.placed}:
            self.responses[case] = self.responses.get(case, 0.0) + layout.placed_responses(case, self.stations)
        self.everywhere: Pattern = (True,) * len(layout.beam.spans)
        self.patterns = self._patterns() if len(layout.beam.spans) > 1 else [self.everywhere]
        self._analysed: dict[Any, Scope] = {}
        if not layout.determinate:
            patterned = " Live load is patterned by span." if len(self.patterns) > 1 else ""
            sheet.notes.append(f"The analysis is elastic, with uniform stiffness and rigid supports.{patterned}")
        sheet.exhibits.append(self.table)

    def _patterns(self) -> list[Pattern]:
        """For each effect at each station, the spans that raise it and those that lower it."""
        found = {self.everywhere: None}
        for case in (case for case in PATTERNED if case in self.responses):
            effects = _denoised(self.responses[case])[:, :SLOPE].reshape(len(self.everywhere), -1).T
            found |= dict.fromkeys(map(tuple, np.unique(np.vstack([effects > 0, effects < 0]), axis=0).tolist()))
        return sorted(filter(any, found), reverse=True)

    def trials(self, state: State) -> "SpanTrials":
        rows = [
            Row(combination, pattern)
            for combination in self.combine(state, self.layout.cases)
            for pattern in (
                self.patterns if any(case in PATTERNED for case, _ in combination.factors) else self.patterns[:1]
            )
        ]
        return SpanTrials(self, state, rows, _denoised(self.grid(rows)))

    def grid(self, rows: list[Row], permanent: bool = True) -> Any:
        """The response of each row at each station, with or without its permanent loads."""
        grid = np.zeros((len(rows), 4, len(self.stations.x)))
        for at, (combination, pattern) in enumerate(rows):
            for case, factor in combination.factors:
                if permanent or not LOAD_CASES[case].permanent:
                    grid[at] += factor * self.on_spans(self.responses[case], case, pattern)
        return grid

    def on_spans(self, by_span: Any, case: str, pattern: Pattern) -> Any:
        if len(pattern) == 1:
            return by_span[0]
        return (by_span[list(pattern)] if case in PATTERNED else by_span).sum(axis=0)

    def analysed(self, symbol: Symbol, value: float, remark: str) -> Scope:
        """Enter a result of the analysis, once."""
        known = (symbol.name, value, remark)
        if known not in self._analysed:
            key = f"analysis.{symbol.name}_{len(self._analysed) + 1}"
            self._analysed[known] = self.sheet.enter(key, symbol, float(value), "analysis", remark)
        return self._analysed[known]

    def table(self) -> Table:
        moment, force = KINDS["moment"], KINDS["force"]
        rows: list[tuple[str | Cell, ...]] = []
        marked = set()
        for trials in self.states_used():
            assert isinstance(trials, SpanTrials)
            for combination in dict.fromkeys(row.combination for row in trials.rows):
                within = np.array([row.combination == combination for row in trials.rows])[trials.row]
                marked |= {len(rows)} if any(within[trial] for trial, _, _ in trials.worked) else set()
                moments, shear = trials["M"][within], float(abs(trials["V"][within]).max())
                extremes = (Cell(max(float(moments.max()), 0.0), moment), Cell(min(float(moments.min()), 0.0), moment))
                rows.append((trials.state.capitalize(), combination.label, *extremes, Cell(shear, force)))
        caption = "The extremes along the member. Marked rows are worked in full."
        header = ("State", "Combination", "Sagging M", "Hogging M", "Largest V")
        return Table("Load combinations", header, tuple(rows), frozenset(marked), caption)


def _denoised(responses: Any) -> Any:
    """Rounding must not put the top of a simple span in tension."""
    size = abs(responses)
    return np.where(size > _NOISE * size.max(axis=(0, 2), keepdims=True, initial=0.0), responses, 0.0)


class SpanTrials(Trials):
    """Each row at each station, then the peaks of moment and the points of inflection that lie between stations."""

    demands: SpanDemands

    def __init__(self, demands: SpanDemands, state: State, rows: list[Row], grid: Any) -> None:
        at, self.layout, self.rows, self.grid = demands.stations, demands.layout, rows, grid
        self.row, self.station = np.divmod(np.arange(len(rows) * len(at.x)), len(at.x))
        self.x, moments, shears = at.x[self.station], grid[:, MOMENT].ravel(), grid[:, SHEAR].ravel()
        if not self.layout.plain:
            *peak, greatest = turning_points(grid[:, MOMENT], grid[:, SHEAR], at)
            *zero, there = inflection_points(grid[:, MOMENT], grid[:, SHEAR], at)
            self.row, self.station, self.x = map(
                np.concatenate, zip((self.row, self.station, self.x), peak, zero, strict=True)
            )
            moments = np.concatenate([moments, greatest, np.zeros_like(there)])
            shears = np.concatenate([shears, np.zeros_like(greatest), there])
        self.span = at.span[self.station]
        super().__init__(demands, state, {"M": moments, "V": shears}, len(moments))

    @cached_property
    def place(self) -> Any:
        """From the left end of the member."""
        if len(self.layout.beam.spans) == 1:
            return self.x
        return self.layout.beam.supports[self.span] + self.x

    @cached_property
    def end_shears(self) -> tuple[Any, Any]:
        """By row and span, the shear at the span's left and right end."""
        count, at, shears = len(self.layout.beam.spans), self.demands.stations.span, self.grid[:, SHEAR]
        if count == 1:
            return shears[:, :1], shears[:, -1:]
        spans = np.arange(count)
        return shears[:, np.searchsorted(at, spans)], shears[:, np.searchsorted(at, spans, "right") - 1]

    @cached_property
    def bearing(self) -> tuple[Any, Any]:
        """Whether the left and the right support of each trial's span push up on it, and so compress its end."""
        left, right = self.end_shears
        reactions = np.zeros((len(left), left.shape[1] + 1))
        reactions[:, :-1] += left
        reactions[:, 1:] -= right
        pushes = (left > 0) & (reactions[:, :-1] > 0), (right < 0) & (reactions[:, 1:] > 0)
        return pushes[0][self.row, self.span], pushes[1][self.row, self.span]

    def shear_sections(self) -> Any:
        """Where shear is checked: everywhere but within d of a support that bears and has no point load so near."""
        beam, reach = self.layout.beam, self.demands.reach
        clear = np.array([self.layout.clear_ends(span, reach) for span in range(len(beam.spans))])[self.span]
        lengths = np.array(beam.spans)[self.span]
        left, right = self.bearing
        excused = (clear[:, 0] & left & (self.x < reach)) | (clear[:, 1] & right & (self.x > lengths - reach))
        if excused.any():
            self.sheet.notes.append("Loads act on top, and the supports bear from below: shear is taken clear of them.")
        mirrored = self.layout.plain and not self.layout.cantilever
        return ~excused & (self.x <= lengths / 2) if mirrored else ~excused

    def deflection(self, span: int, sign: int, permanent: bool = True) -> float:
        """E I times the greatest deflection of a span, downward or (-1) upward, with or without permanent loads."""
        at = self.demands.stations
        grid = sign * (self.grid if permanent else _denoised(self.demands.grid(self.rows, permanent)))
        if self.layout.plain:  # the greatest is at a station
            return float(grid[:, DEFLECTION].max(initial=0.0))
        _, before, _, peaks = turning_points(grid[:, DEFLECTION], grid[:, SLOPE], at)
        on_grid = grid[:, DEFLECTION, at.span == span]
        return float(max(on_grid.max(initial=0.0), peaks[at.span[before] == span].max(initial=0.0)))

    def combination(self, trial: int) -> str:
        combination, pattern = self.rows[self.row[trial]]
        return combination.label + ("" if all(pattern) else f" ({_live_on(pattern)})")

    def section(self, trial: int) -> str:
        beam, span, x = self.layout.beam, int(self.span[trial]), self.x[trial]
        length, several = beam.spans[span], len(beam.spans) > 1
        ends = (f"support {span + 1}", f"support {span + 2}") if several else ("left support", "right support")
        ends = ("support", "tip") if self.layout.cantilever or self.layout.plain else ends
        if x in (0, length):
            return ends[int(x > 0)] + (f" in span {span + 1}" if several else "")
        if x == length / 2 and not several:
            return "midspan"
        if x == self.demands.reach and not several and "d" in self.demands.reach_scope:
            return f"d from the {ends[0]}"
        return f"x = {format_value(float(self.place[trial]), KINDS['span'], self.sheet.units)}"

    def effect(self, trial: int, component: str) -> Effect:
        return (self._closed_form if self.layout.plain else self._from_analysis)(trial, component)

    def _loads(self, cases: Iterable[str]) -> Scope:
        return {f"w_{LOAD_CASES[case].letter}": self.layout.uniform[case] for case in cases}

    def _closed_form(self, trial: int, component: str) -> Effect:
        combination, x, length = self.rows[self.row[trial]].combination, self.x[trial], self.layout.beam.spans[0]
        scope = self._loads(case for case, _ in combination.factors)
        w, shares = self.combined(combination, scope)
        before: tuple[Formulated, ...] = ()
        if self.state == "strength":
            name = demand_names(self.sheet, self.state, "M")[0].replace("M", "w")
            w, before = name, (Formulated(name, w, f"{ADJECTIVES[self.state]} load{self.demands.per}", "line_load"),)
        elif " + " in w:
            w = f"({w})"
        scope |= shares | {"L": self.layout.lengths[0]}
        cantilever = self.layout.cantilever
        if x == 0 and (cantilever or component == "V"):
            formula = {"M": "L**2 / 2", "V": "L" if cantilever else "L / 2"}[component]
        elif x == length / 2 and not cantilever and component == "M":
            formula = "L**2 / 8"
        else:
            place = self.demands.reach_scope if x == self.demands.reach else self._enter_place(trial)
            [at], scope = place, scope | place
            forms = (
                (f"(L - {at})**2 / 2", f"(L - {at})") if cantilever else (f"{at} * (L - {at}) / 2", f"(L / 2 - {at})")
            )
            formula = forms[component == "V"]
        return Effect(f"{w} * {formula}", scope, before, cantilever and component == "M")

    def _enter_place(self, trial: int) -> Scope:
        symbol = Symbol("x", "Place of the section, from the left end", KINDS["span"])
        return self.demands.analysed(symbol, self.place[trial], "from a search of the span")

    def _from_analysis(self, trial: int, component: str) -> Effect:
        """Uniform loads stay live, each times its coefficient; the effect of the other loads is one entry by case."""
        layout, demands, span = self.layout, self.demands, int(self.span[trial])
        combination, pattern = self.rows[self.row[trial]]
        between = self.x[trial] != demands.stations.x[self.station[trial]]
        past = between or demands.stations.past[self.station[trial]]
        at = Stations(np.array([span]), np.array([self.x[trial]]), np.array([past]))
        which, power, letter = (MOMENT, 2, "m") if component == "M" else (SHEAR, 1, "v")
        text, kind, _ = COMPONENTS[component]
        if between and self[component][trial] == 0:  # the search chose this place for it; a sum would print rounding
            symbol = Symbol(f"{component}_0", f"{text.capitalize()} where it changes sign{demands.per}", KINDS[kind])
            return Effect(symbol.name, demands.analysed(symbol, 0.0, self.section(trial)))
        length, unit = self.sheet.symbol(layout.lengths[span]).name, unit_responses(layout.beam, at)
        scope: Scope = {length: layout.lengths[span]}
        terms = []
        for case, _ in combination.factors:
            load, parts = LOAD_CASES[case], []
            remark = self.section(trial) + (f", {_live_on(pattern)}" if case in PATTERNED and not all(pattern) else "")
            if case in layout.uniform:
                ratio = demands.on_spans(unit, case, pattern)[which, 0] / layout.beam.spans[span] ** power
                symbol = Symbol(
                    f"{letter}_{load.letter}", f"{text.capitalize()} coefficient, {load.letter}", KINDS["number"]
                )
                scope |= self._loads([case]) | demands.analysed(symbol, round(ratio, 14) + 0.0, remark)
                parts.append(f"{symbol.name} * w_{load.letter} * {length}{'**2' * (power - 1)}")
            if any(each.case == case for each in layout.placed):
                value = demands.on_spans(layout.placed_responses(case, at), case, pattern)[which, 0]
                about = f"{text.capitalize()} from point and partial {load.text}{demands.per}"
                symbol = Symbol(f"{component}_{load.letter}", about, KINDS[kind])
                scope |= demands.analysed(symbol, round(value, 5) + 0.0, remark)
                parts.append(symbol.name)
            terms.append(parts[0] if len(parts) == 1 else f"({' + '.join(parts)})")
        formula, shares = self.combined(combination, terms)
        return Effect(formula, scope | shares)


def _live_on(pattern: Pattern) -> str:
    loaded = [str(span + 1) for span, on in enumerate(pattern) if on]
    return f"live on span{'s' * (len(loaded) > 1)} {', '.join(loaded)}"
