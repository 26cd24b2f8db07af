"""Seeded random beams and slabs in every edition."""

import math

import numpy as np
import pytest

from reportgen.project.chain import passes, replay
from tests.project.beams import BARS, BEAM, CODES, SLAB, STIRRUPS, member

TRIES = 8


def random_member(random, scale=1.0, dead_scale=1.0):
    def pick(*choices):
        return choices[random.integers(len(choices))]

    slab = random.random() < 0.3
    spread, point = ("kPa", "kN/m") if slab else ("kN/m", "kN")
    support = pick("simple", "simple", "cantilever", "fixed", "continuous")
    spans = random.uniform(3, 8, 3).round(2)
    length = spans.sum() if support == "continuous" else spans[0]
    dead, live, force, wind = random.uniform(1, 8 if slab else 30, 4) * (dead_scale, scale, scale, scale)
    start, end, at = (*np.sort(random.uniform(0, length, 2)), random.uniform(0, length))
    others = [
        {"P": f"{force:e} {point}", "at": f"{at:e} m"},
        {"w": f"{force:e} {spread}", "from": f"{start:e} m", "to": f"{end:e} m"},
    ]
    loads = {"dead": f"{dead:e} {spread}", "live": [f"{live:e} {spread}", *others[: random.integers(3)]]}
    changes = {"support": support, "self_weight": "no", "loads": loads | pick({}, {"wind": f"{-2 * wind:e} {spread}"})}
    changes |= (
        {"span": None, "spans": [f"{each:e} m" for each in spans]}
        if support == "continuous"
        else {"span": f"{length:e} m"}
    )
    if slab:
        bars = SLAB["bars"] | {"embedment": "1.5 m"}
        return SLAB, changes | {"bars": bars, "top_bars": bars | {"size": pick("#4", "#6")}}
    for key in ("bars", "top_bars"):
        layer = BARS | {"count": int(random.integers(1, 6)), "size": pick("#5", "#8", "25M")}
        changes[key] = [layer | {"embedment": "2 m"}, *[layer] * random.integers(2)]
    flange = {"width": "1.5 m", "thickness": "100 mm", "shape": pick("T", "L")}
    return BEAM, changes | {"flange": pick(None, flange), "stirrups": pick(None, STIRRUPS, STIRRUPS)}


def worst_by_limit(result):
    found = {}
    for _, limit in result.limits:
        if limit.utilization is not None:
            found[limit.name] = max(found.get(limit.name, 0), limit.utilization)
    return found


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("seed", range(TRIES))
def test_every_limit_has_a_value_and_a_larger_load_never_helps(code, seed):
    results = []
    for scales in ((1.0, 1.0), (1.3, 1.3), (1.3, 1.0))[: 2 + ("CSA" in code)]:
        base, changes = random_member(np.random.default_rng([seed, CODES.index(code)]), *scales)
        results.append(result := member(base, "US" if seed % 2 else "SI", code=code, **changes))
        assert not [fault for run in result.runs for fault in run.result.faults]
        assert {each.name for _, each in result.limits if each.verdict == "not-checked"} <= {"Deep member"}
        assert all(math.isfinite(each.demand + each.capacity) for _, each in result.limits if each.demand is not None)
        assert bool(passes(result, replay(result, {}))) == (result.verdict == "pass")
    assert results[0].exhibits
    lighter, heavier, *more_live = map(worst_by_limit, results)
    if more_live:
        # By curvature, dead load that cracks the span leaves less deflection to come, so only the others are raised.
        for name in ("Live load deflection", "Long-term deflection"):
            heavier[name] = more_live[0][name]
    assert max(heavier.values()) >= max(lighter.values()) * (1 - 1e-6)
    for name in lighter.keys() & heavier.keys() - {"Stirrup spacing"}:
        assert heavier[name] >= lighter[name] * (1 - 1e-6), name
