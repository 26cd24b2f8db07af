"""Load cases, and sets of load combinations: those in checks/combinations, or the engineer's own."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import product
from typing import Annotated, Any, Literal, NamedTuple, TypeAlias

from pydantic import PlainValidator, WithJsonSchema

from reportgen.errors import InputError, Problem, suggest
from reportgen.reading.yaml_file import read_yaml
from reportgen.resources import CHECKS

State: TypeAlias = Literal["strength", "service", "sustained", "fatigue", "dead"]


class LoadCase(NamedTuple):
    letter: str
    text: str
    permanent: bool = False


LOAD_CASES = {
    "dead": LoadCase("D", "dead load", permanent=True),
    "wearing_surface": LoadCase("Ds", "wearing surface", permanent=True),
    "live": LoadCase("L", "live load"),
    "roof_live": LoadCase("Lr", "roof live load"),
    "snow": LoadCase("S", "snow"),
    "rain": LoadCase("R", "rain"),
    "wind": LoadCase("W", "wind"),
    "imposed_strain": LoadCase("K", "imposed strain"),
}
_CASE_OF = {word.lower(): case for case, each in LOAD_CASES.items() for word in (case, each.letter)}
_TERM = re.compile(r"(\d{1,3}(?:\.\d{1,6})?|\.\d{1,6})?\s*[*×]?\s*([A-Za-z_]+)")
_MOST_CHOICES = 256

Factor: TypeAlias = tuple[str, float]  # a load case and its factor
Pattern: TypeAlias = tuple[tuple[Factor, ...], ...]  # terms, each a choice of factors


def factor_text(factor: float) -> str:
    return f"{factor:.1f}" if factor == round(factor, 1) else f"{factor:g}"


@dataclass(frozen=True)
class Combination:
    factors: tuple[Factor, ...]
    state: State

    @cached_property
    def label(self) -> str:
        return " + ".join(
            ("" if factor == 1 and self.state != "strength" else factor_text(factor)) + LOAD_CASES[case].letter
            for case, factor in self.factors
        )


@dataclass(frozen=True, eq=False)
class CombinationSet:
    """In a packaged set, the first load of a line that is not permanent is its principal; the rest are companions."""

    title: str
    evidence: str
    strength: tuple[Pattern, ...]
    service: tuple[Pattern, ...]
    same_as: Mapping[str, str] = field(default_factory=dict)
    own: bool = False
    _expanded: dict[Any, tuple[Combination, ...]] = field(default_factory=dict)

    def combine(self, state: State, cases: Collection[str], live_share: float = 0.0) -> tuple[Combination, ...]:
        """Every combination of the load cases present. `live_share` serves the sustained and fatigue states."""
        key = (state, frozenset(cases), live_share)
        if key not in self._expanded:
            present = [case for case in LOAD_CASES if case in cases]
            found = (tuple(each) for each in self._factors(state, present, live_share) if each)
            self._expanded[key] = tuple(Combination(each, state) for each in dict.fromkeys(found))
        return self._expanded[key]

    def unfactored(self, cases: Collection[str]) -> list[str]:
        """The cases that no strength combination takes, and which would so be lost."""
        taken = {case for pattern in self.strength for term in pattern for case, _ in term}
        return [case for case in cases if self.same_as.get(case, case) not in taken]

    def unserved(self, cases: Collection[str]) -> list[str]:
        """The permanent cases that the service combinations leave out."""
        taken = {case for pattern in self.service for term in pattern for case, _ in term}
        permanent = (case for case in cases if LOAD_CASES[case].permanent)
        return [case for case in permanent if self.service and self.same_as.get(case, case) not in taken]

    def _factors(self, state: State, cases: list[str], live_share: float) -> Iterator[list[Factor]]:
        permanent = [(case, 1.0) for case in cases if LOAD_CASES[case].permanent]
        if state == "strength" or (state == "service" and self.service):
            for pattern in self.strength if state == "strength" else self.service:
                yield from self._expand(pattern, cases)
        elif state == "service":
            yield from self._expand(tuple(((case, 1.0),) for case in cases), cases)
        elif state != "dead" and live_share and "live" in cases:
            yield [*permanent, ("live", live_share)]
        if state != "strength":
            yield permanent

    def _expand(self, pattern: Pattern, cases: list[str]) -> Iterator[list[Factor]]:
        choices: list[list[list[Factor]]] = []
        needs_principal = not self.own
        for term in pattern:
            options = [[(case, by) for case in cases if self.same_as.get(case, case) == named] for named, by in term]
            options = [each for each in options if each]
            if LOAD_CASES[term[0][0]].permanent:
                choices.append(options or [[]])
            elif needs_principal:
                choices.append(options)
                needs_principal = False
            else:
                choices.append([*options, []])  # a load that may be absent is also left out, in case it helps
        for chosen in product(*choices):
            factors = dict(factor for option in chosen for factor in option)
            yield [(case, factors[case]) for case in cases if factors.get(case)]


def _parse(line: Any) -> Pattern:
    if not isinstance(line, str):
        raise InputError("write a combination as text, such as 1.2D + 1.6L.")
    terms, count = [], 1
    for written in line.split("+"):
        options = re.split(r"\s+or\s+", written.strip().removeprefix("(").removesuffix(")").strip())
        terms.append(tuple(map(_parse_factor, options)))
        count *= len(options) + 1
    named = [case for term in terms for case in {case for case, _ in term}]
    if len(set(named)) < len(named):
        raise InputError(f"'{line[:60]}' takes a load case twice. Give each one factor.")
    if count > _MOST_CHOICES:
        raise InputError(f"'{line[:60]}' holds too many choices. Split it into several lines.")
    return tuple(terms)


def _parse_factor(written: str) -> Factor:
    if not (match := _TERM.fullmatch(written)):
        raise InputError(f"'{written[:60]}' is not a factor and a load. Write, say, 1.2D + 1.6L + (0.5S or 0.5R).")
    if match[2].lower() not in _CASE_OF:
        letters = ", ".join(f"{each.letter} ({case})" for case, each in LOAD_CASES.items())
        raise InputError(f"'{match[2][:60]}' is not a load case. Use one of: {letters}.")
    return _CASE_OF[match[2].lower()], float(match[1] or 1)


@cache
def packaged_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (CHECKS / "combinations").glob("*.yaml")))


@cache
def packaged_set(name: str) -> CombinationSet:
    key = re.sub(r"[\s_]+", "-", name.strip().lower())
    if key not in packaged_names():
        raise InputError(f"'{name[:60]}' is not a set of load combinations. {suggest(key, packaged_names())}")
    data = read_yaml((CHECKS / "combinations" / f"{key}.yaml").read_bytes(), f"checks/combinations/{key}.yaml").data
    strength, service = (tuple(map(_parse, data[state])) for state in ("strength", "service"))
    return CombinationSet(data["title"], data["evidence"], strength, service, data.get("same_as", {}))


def read_combinations(raw: Any) -> CombinationSet:
    """A packaged set's name, a list of strength combinations, or lists under `strength` and `service`."""
    if isinstance(raw, str):
        return packaged_set(raw)
    states = {"strength": raw} if isinstance(raw, list) else raw
    if not isinstance(states, dict) or not states.get("strength"):
        raise InputError(f"name one of {', '.join(packaged_names())}, or list your own under `strength`.")
    patterns: dict[str, list[Pattern]] = {"strength": [], "service": []}
    problems = []
    for state, lines in states.items():
        if state not in patterns:
            problems.append(Problem(f"unknown key. {suggest(state, patterns)}", state))
            continue
        for line in lines if isinstance(lines, list) else [lines]:
            try:
                patterns[state].append(_parse(line))
            except InputError as error:
                problems += error.at("" if states is not raw else state).problems
    if problems:
        raise InputError(*problems)
    strength, service = tuple(patterns["strength"]), tuple(patterns["service"])
    evidence = "" if service else "In service every load is taken in full."
    return CombinationSet("The engineer's own", evidence, strength, service, own=True)


_LINES = {"type": "array", "items": {"type": "string"}}
_SCHEMA = {
    "description": "The name of a set of load combinations, or your own, such as 1.2D + 1.6L",
    "anyOf": [
        {"type": "string"},
        _LINES,
        {"type": "object", "properties": {"strength": _LINES, "service": _LINES}, "additionalProperties": False},
    ],
}
Combinations: TypeAlias = Annotated[CombinationSet | None, PlainValidator(read_combinations), WithJsonSchema(_SCHEMA)]
