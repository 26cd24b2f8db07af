"""A member's failure probability and reliability index, by running its calculation again on samples."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from statistics import NormalDist
from typing import Any, cast

import numpy as np

from reportgen.engine.batch import NOT_CHECKED, Batch
from reportgen.errors import InputError, suggest
from reportgen.project.chain import passes, replay
from reportgen.project.check import check_loaded
from reportgen.project.departures import short_name
from reportgen.project.files import Files
from reportgen.project.load import load_project
from reportgen.project.results import MemberResult, Ref, Run
from reportgen.studies.calibrate.sampling import factors, sample_count
from reportgen.studies.study_file import Reliability, Study

_USUAL_SAMPLES = 100_000
_AT_ONCE = 50_000
_ENOUGH_FAILURES = 25  # below this the estimate's coefficient of variation exceeds 20%
AS_CHECKED = (
    "Any limit of the member is not met, with the code's load factors, resistance factors and environmental reduction "
    "all applied. This is the chance of failing the code check, not of collapse."
)


@dataclass(frozen=True, eq=False)
class Simulated:
    member: str
    limit_state: str
    samples: int
    failures: int
    by_limit: Mapping[str, int]  # empty for a limit state of the study's own
    warnings: tuple[str, ...]

    @property
    def probability(self) -> float:
        return self.failures / self.samples

    @property
    def interval(self) -> tuple[float, float]:
        """At 95% confidence, by Clopper and Pearson. It covers the sampling error only."""
        from scipy.special import betaincinv

        failed, held = self.failures, self.samples - self.failures
        low = betaincinv(failed, held + 1, 0.025) if failed else 0.0
        return float(low), float(betaincinv(failed + 1, held, 0.975) if held else 1.0)


def reliability_index(probability: float) -> float | None:
    return -NormalDist().inv_cdf(probability) if 0 < probability < 1 else None


def simulate(study: Study, asked: Reliability) -> Simulated:
    member = _member(study, asked)
    nominal = _nominal(study, member)
    sides = _sides(study, asked, member)
    needed = [run for run, _ in sides] or [at for at, run in enumerate(member.runs) if run.counts]
    warnings = _fixed_by_analysis(study, member, nominal, sides)
    member = replace(member, runs=member.runs[: max(needed) + 1])  # later runs would only cost time
    random, samples = np.random.default_rng(int(study.spec.seed)), sample_count(study, _USUAL_SAMPLES)
    failures, undefined, by_limit = 0, 0, Counter[str]()
    for start in range(0, samples, _AT_ONCE):
        size = min(_AT_ONCE, samples - start)
        drawn = {key: value * factors(study.spec.distributions[key], random, size) for key, value in nominal.items()}
        batches = replay(member, drawn)
        if sides:
            resistance, demand = (batches[run].values[name] for run, name in sides)
            margin = resistance * (factors(asked.model_error, random, size) if asked.model_error else 1) - demand
            failed, lost = ~np.greater_equal(margin, 0), np.isnan(margin)
        else:
            failed, lost = ~passes(member, batches), _lost(member, batches)
            by_limit.update({name: _count(mask, size) for name, mask in _unmet(member, batches).items()})
        failures, undefined = failures + _count(failed, size), undefined + _count(lost, size)
    if undefined:
        warnings.append(f"{undefined} samples have no value (a negative input, say), and count as failures.")
    if failures < _ENOUGH_FAILURES:
        warnings.append(f"{failures} failures are too few for an estimate: use the interval, or raise `samples`.")
    limit_state = _limit_state(asked, [member.runs[run].case for run, _ in sides])
    return Simulated(member.id, limit_state, samples, failures, dict(by_limit.most_common()), tuple(warnings))


def _count(mask: Any, size: int) -> int:
    return int(np.broadcast_to(mask, size).sum())


def _limit_state(asked: Reliability, cases: list[str]) -> str:
    if not cases:
        return AS_CHECKED
    error = " times the model error" if asked.model_error else ""
    demand = f"{asked.demand} ({cases[1]})" if cases[1] else asked.demand
    return (
        f"{demand} exceeds {asked.resistance}{error}, at that one section. No load or resistance factor is applied "
        "beyond any that those two values hold."
    )


def _member(study: Study, asked: Reliability) -> MemberResult:
    with study.blame("reliability", "project"):
        project = load_project(Files.on_disk(study.path.parent / asked.project))
        found = check_loaded(project, {asked.member}).members
    if not found:
        known = [str(part.data.get("id")) for part in project.members if isinstance(part.data, dict)]
        raise study.error(f"the project has no such member. {suggest(asked.member, known)}", "reliability", "member")
    return found[0]


def _nominal(study: Study, member: MemberResult) -> dict[str, float]:
    numeric = {
        key: entry.value
        for key, entry in member.entries.items()
        if isinstance(entry.value, float) and entry.symbol.kind.name != "count"
    }
    for key in study.spec.distributions:
        if key not in numeric:
            raise study.error(
                f"{member.id} has no such number. Use one of: {', '.join(numeric)}.", "distributions", key
            )
    if not study.spec.distributions:
        raise study.error(f"it is missing. Say how some of these vary: {', '.join(numeric)}.", "distributions")
    return {key: numeric[key] for key in study.spec.distributions}


def _sides(study: Study, asked: Reliability, member: MemberResult) -> list[tuple[int, str]]:
    """The run and the name of the resistance and of the demand; nothing for the member's own limits."""
    if not (asked.resistance or asked.demand or asked.model_error):
        if member.verdict == "incomplete" or any(limit.verdict == "not-checked" for _, limit in member.limits):
            message = "the member has limits that are not checked, so every sample would fail. Complete or omit them."
            raise study.error(message, "reliability", "member")
        return []
    with study.blame("reliability", "resistance"):
        sides = [max(_values(member, asked.resistance), key=lambda side: _utilization(member.runs[side[0]]))]
    with study.blame("reliability", "demand"):
        sides.append(_demand_at(member, sides[0][0], asked.demand))
    resistance, demand = (member.runs[run].result.definition.symbols[name].kind for run, name in sides)
    if not resistance.matches(demand):
        raise study.error(f"it is {demand.name}, and the resistance is {resistance.name}.", "reliability", "demand")
    return sides


def _values(member: MemberResult, written: str) -> list[tuple[int, str]]:
    """`flexure.M_n`, in each run of that check which has it."""
    check, _, name = written.rpartition(".")
    runs = {at: run.result for at, run in enumerate(member.runs) if short_name(run.result.definition) == check}
    if not runs:
        known = dict.fromkeys(short_name(run.result.definition) for run in member.runs)
        raise InputError(f"name a check and its value, such as flexure.M_n. The checks are: {', '.join(known)}.")
    if found := [(at, name) for at, result in runs.items() if isinstance(result.numbers.get(name), float)]:
        return found
    raise InputError(f"{check} has no number '{name}' here. {suggest(name, next(iter(runs.values())).numbers)}")


def _utilization(run: Run) -> float:
    return max((limit.utilization or 0.0 for limit in run.limits), default=0.0)


def _demand_at(member: MemberResult, resisting: int, written: str) -> tuple[int, str]:
    """The greatest at the resistance's own section: one from elsewhere could give an index that is far too high."""
    place = member.runs[resisting].case.partition(", ")[2]
    found = [side for side in _values(member, written) if member.runs[side[0]].case.partition(", ")[2] == place]
    if not found:
        raise InputError(f"it is not worked where the resistance governs ({place}). Name a value that is.")
    return max(found, key=lambda side: cast(float, member.runs[side[0]].result.numbers[side[1]]))


def _fixed_by_analysis(
    study: Study, member: MemberResult, nominal: Mapping[str, float], sides: list[tuple[int, str]]
) -> list[str]:
    """Analysis is not run again, so a load that reaches the checks only through it would seem not to matter."""
    read = {
        ref.name
        for run in member.runs
        for binding in run.bindings.values()
        for ref in ([binding] if isinstance(binding, Ref) else binding)
        if ref.run is None
    }
    analysed = [key for key, entry in member.entries.items() if entry.source == "analysis" and key in read]
    fixed = [key for key in analysed if key not in nominal]
    remedy = f"Give distributions to the results of analysis: {', '.join(fixed)}." if fixed else "Remove it."
    for key in nominal:
        if key not in read:
            raise study.error(f"no formula reads it, so it would change nothing. {remedy}", "distributions", key)
    warnings = [f"these results of analysis stay at their nominal values: {', '.join(fixed)}."] if fixed else []
    for key, value in nominal.items() if sides else ():
        batches = replay(member, {key: value * np.array([0.9, 1.1])})
        if not any(np.ptp(batches[run].values[name]) for run, name in sides):
            warnings.append(f"{key} moves neither the resistance nor the demand within 10% of its nominal value.")
    return warnings


def _unmet(member: MemberResult, batches: list[Batch]) -> dict[str, Any]:
    unmet: dict[str, Any] = {}
    for run, batch in zip(member.runs, batches, strict=True):
        for limit in run.limits if run.counts else ():
            unmet[limit.name] = unmet.get(limit.name, False) | (batch.limits[limit.name].state >= NOT_CHECKED)
    return unmet


def _lost(member: MemberResult, batches: list[Batch]) -> Any:
    lost: Any = np.False_
    for run, batch in zip(member.runs, batches, strict=True):
        if not run.result.definition.advisory:
            lost = lost | batch.faulted | batch.refused
    return lost
