import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from reportgen.engine.figures import StrainState
from reportgen.project.chain import replay
from reportgen.project.check import check_project
from reportgen.project.results import Table
from reportgen.units.kinds import KINDS
from tests.project.beams import (
    BARS,
    BEAM,
    BY_FORCES,
    CODES,
    KNM,
    SLAB,
    STIRRUPS,
    D,
    member,
    refusal,
    runs,
    values,
    verdicts,
)

ROOT = Path(__file__).parents[2]
FLANGE = {"width": "3 m", "thickness": "120 mm"}
TOP = BARS | {"embedment": "2 m"}


def test_the_sample_beam_agrees_with_independent_arithmetic():
    [result] = check_project(ROOT / "examples/beam/project.yaml").members
    w_u, area = 1.2 * (15 + 0.4 * 0.7 * 24) + 1.6 * 10, 5 * 510
    # Equilibrium at crushing: 0.85 f'c b β1 c² + A E ε c - A E ε d = 0.
    c = max(np.roots([0.85 * 35 * 400 * 0.8, area * 180, -area * 180 * D]))
    ratio = area / (400 * D) * 60000 / (4700 * math.sqrt(35))
    k = math.sqrt(2 * ratio + ratio**2) - ratio
    assert values(result, "flexure", "M_u") == approx([w_u * 4.5 * KNM])
    assert values(result, "flexure", "phi_M_n") == approx([0.65 * 0.85 * 35 * 400 * 0.8 * c * (D - 0.4 * c)])
    assert values(result, "shear", "V_u") == approx([w_u * (3000 - D)])
    assert values(result, "shear", "phi_V_n") == approx([0.75 * D * (0.4 * math.sqrt(35) * 400 * k + 258 * 240 / 150)])
    assert values(result, "crack-control", "s") == approx([(400 - 2 * 52.7 - 25.4) / 4])
    assert values(result, "creep-rupture", "f_fs_sus") == approx([23.72 * 4.5 * KNM / (area * D * (1 - k / 3))])
    assert result.verdict == "pass"
    assert not [entry for entry in result.entries.values() if entry.source == "analysis"]


@pytest.mark.parametrize(
    "path",
    [
        "examples/parking-structure/project.yaml",
        "examples/bridge-deck/project.yaml",
        "examples/canadian-beam/project.yaml",
        "templates/starters/frp-beam.yaml",
        "templates/starters/frp-slab.yaml",
    ],
)
def test_examples_pass_and_have_their_figures(path):
    project = check_project(ROOT / path)
    assert project.verdict == "pass"
    assert not project.warnings
    assert all(any(isinstance(each, StrainState) for each in result.exhibits) for result in project.members)


@pytest.mark.parametrize("code", CODES)
def test_changing_the_code_alone_works(code):
    for base in (BEAM, SLAB):
        result = member(base, code=code)
        assert {each.verdict for _, each in result.limits} <= {"pass", "fail", "not-applicable"}
        assert verdicts(result, "Flexural strength") == ["pass"]


def test_a_replay_with_another_section_equals_checking_it():
    before, after = member(), member(h="800 mm", b="450 mm", bars=BARS | {"count": 6})
    batches = replay(before, {"h": 800.0, "b": 450.0, "bars.count": 6.0})
    for batch, run in zip(batches, after.runs, strict=True):
        for limit in (each for each in run.limits if each.demand is not None):
            assert batch.limits[limit.name][1:3] == approx((limit.demand, limit.capacity))


def test_no_stirrups_means_none():
    result = member(stirrups=None)
    assert values(result, "shear", "V_f") == [0]
    assert values(result, "flexure", "d") == approx([700 - 40 - 12.7])
    assert result.verdict == "fail"


def test_stirrups_take_their_own_material():
    def stress(**changes):
        return runs(member(code="ACI 440.11-22", **changes), "shear")[0].result.numbers["phi_V_n"]

    assert stress(bars=BARS | {"material": "bent"}) == stress()
    assert stress(stirrups=STIRRUPS | {"material": "bent"}) < stress()


def test_steel_stirrups_are_for_csa():
    steel = STIRRUPS | {"material": "steel"}
    assert set(values(member(code="CSA S806-12", stirrups=steel), "shear", "A_v")) == {258}
    assert "FRP stirrups only" in refusal(stirrups=steel)


@pytest.mark.parametrize(
    ("code", "flange", "width"),
    [
        ("ACI 440.11-22", FLANGE, 400 + 2 * 6000 / 8),
        ("ACI 440.11-22", FLANGE | {"thickness": "80 mm"}, 400 + 16 * 80),
        ("ACI 440.11-22", FLANGE | {"width": "1 m"}, 1000),
        ("ACI 440.11-22", FLANGE | {"shape": "L"}, 400 + 6000 / 12),
        ("CSA S806-12", FLANGE, 400 + 2 * 6000 / 5),
        ("CSA S6:19", FLANGE, 400 + 2600 * (1 - (1 - 6000 / 19500) ** 3)),
    ],
)
def test_the_effective_flange_is_limited(code, flange, width):
    assert values(member(code=code, flange=flange), "flexure", "b_flange") == approx([width])


def test_with_no_span_the_thickness_still_limits_the_flange():
    result = member(**BY_FORCES, flange=FLANGE, forces={"factored": {"M": "100 kN*m"}})
    assert values(result, "flexure", "b_flange") == [400 + 16 * 120]


def test_the_whole_flange_has_weight_and_does_not_help_in_hogging():
    flanged, plain = (member(flange=each, support="fixed", top_bars=TOP) for each in (FLANGE, None))
    w_u = 1.2 * (15 + 24 * (0.28 + 2.6 * 0.12)) + 16
    assert values(flanged, "flexure", "M_u")[1] == approx(w_u * 3 * KNM)
    assert values(flanged, "flexure", "M_n")[1] == approx(values(plain, "flexure", "M_n")[1])


def test_layers_are_placed_and_the_outer_one_ruptures_first():
    small = BARS | {"size": "#4", "count": 3}
    [run] = runs(member(bars=[small, small | {"count": 2, "gap": "100 mm"}]), "flexure")
    outer = 700 - 52.7 - 6.35
    inner, c = outer - 112.7, outer * 0.003 / (0.003 + 700 / 60000)
    expected = 129 * 700 * (3 * (outer - 0.4 * c) + 2 * (inner - c) / (outer - c) * (inner - 0.4 * c))
    assert run.result.numbers["d_i"] == approx((outer, inner))
    assert run.result.numbers["M_n"] == approx(expected)


def test_crowded_bars_fail():
    assert verdicts(member(bars=BARS | {"count": 7}), "Clear distance between bars") == ["fail"]
    assert verdicts(member(bars=[BARS, BARS | {"gap": "10 mm"}]), "Clear distance between layers") == ["fail"]


def test_anchorage_outside_the_member_must_be_given():
    def cantilever(**bars):
        return member(support="cantilever", span="2.6 m", bars=None, top_bars=BARS | bars)

    assert verdicts(cantilever(), "Anchorage of the top bars") == ["not-checked"]
    assert verdicts(cantilever(embedment="500 mm"), "Development length") == ["fail"]
    assert verdicts(cantilever(hook="300 mm"), "Hook embedment") == ["fail"]
    assert values(cantilever(hook="1 m"), "development", "l_e") == [2600 - 40]
    assert values(cantilever(embedment="2.4 m"), "development", "alpha") == [1.5]
    assert cantilever(embedment="2.4 m").verdict == "pass"


def test_laps_are_checked_when_given():
    assert not runs(member(), "lap-splice")
    assert verdicts(member(bars=BARS | {"lap": "1 m"}), "Lap length") == ["fail"]


def test_deflection_from_forces_needs_the_span_and_its_loading():
    forces = BY_FORCES | {"forces": {"dead": {"M": "97.74 kN*m"}, "live": {"M": "45 kN*m"}}}
    assert verdicts(member(**forces), "Deflection") == ["not-checked"]
    forces |= {"span": "6 m", "support": "simple"}
    assert verdicts(member(**forces), "Deflection") == ["not-checked"]
    expected = values(member(), "deflection", "delta_after")
    assert values(member(**forces, loading="uniform"), "deflection", "delta_after") == approx(expected)
    assert values(member(**forces, overrides={"K": "0.1"}), "deflection", "K") == [0.1]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bars": BARS | {"count": 12}}, "bars.count: the bars do not fit"),
        ({"cover": "400 mm"}, "do not fit"),
        ({"h": "100 mm"}, "h: the bars and their cover do not fit"),
        ({"h": "200 mm", "bars": [BARS] * 3}, "the layers do not fit"),
        ({"h": "150 mm", "top_bars": BARS}, "top_bars: they overlap"),
        ({"bars": None}, "bars: it is missing"),
        ({"bars": [BARS, BARS | {"material": "bent"}]}, "another material"),
        ({"bars": [BARS, BARS | {"size": "#9"}]}, "larger bars"),
        ({"bars": BARS | {"material": "steel"}}, "bars.material"),
        ({"flange": FLANGE | {"width": "300 mm"}}, "flange.width"),
        ({"flange": FLANGE | {"thickness": "700 mm"}}, "flange.thickness"),
        ({"stirrups": STIRRUPS | {"spacing": "6 mm"}}, "stirrups overlap"),
        ({"stirrups": STIRRUPS | {"legs": 30}}, "stirrups.legs"),
    ],
)
def test_impossible_sections_are_refused_with_their_line(changes, words):
    assert words in refusal(**changes)


def test_a_slab_is_a_strip_of_one_metre_or_one_foot():
    metre, foot = member(SLAB), member(SLAB, "US")
    assert values(metre, "flexure", "M_u") == approx([(1.2 * 7 + 1.6 * 2.4) * 2 * KNM])
    assert values(metre, "flexure", "A_f") == approx([1990])
    assert values(metre, "flexure", "d") == approx([250 - 35 - 7.95])
    assert values(foot, "flexure", "M_u") == approx([0.3048 * values(metre, "flexure", "M_u")[0]])
    assert metre.verdict == foot.verdict == "pass"


@pytest.mark.parametrize("moment", ["44.482216 kN*m/m", "44.482216 kN*m", "10 kip*ft/ft", "10 kip-ft"])
@pytest.mark.parametrize(("units", "width"), [("SI", 1), ("US", 0.3048)])
def test_a_slabs_forces_are_per_width_in_either_system(moment, units, width):
    result = member(SLAB, units, **BY_FORCES | {"forces": {"factored": {"M": moment}}})
    assert values(result, "flexure", "M_u") == approx([44.482216 * KNM * width])


@pytest.mark.parametrize(
    ("units", "per", "moment", "area"),
    [("SI", "per metre", "24.48 kN·m/m", "1990 mm²/m"), ("US", "per foot", "5.503 kip·ft/ft", "0.9449 in²/ft")],
)
def test_a_slabs_results_read_per_width(units, per, moment, area):
    result = member(SLAB, units)
    tables = {each.title: each for each in result.exhibits if isinstance(each, Table)}
    rows = {row[0]: [text.replace("\xa0", " ") for text in row] for row in tables[f"Results {per} of width"].rows}
    assert (rows["Flexural strength"][2], rows["Shrinkage bar area"][3]) == (moment, area)
    assert tables["Load combinations"].rows[1][2] == (approx(24.48e3), KINDS["moment_per_width"])
    assert all(run.case.endswith(per) for check in ("flexure", "shear", "shrinkage") for run in runs(result, check))


def test_a_slab_takes_a_line_load_and_needs_its_shrinkage_bars():
    line = member(SLAB, "US", self_weight="no", loads={"dead": {"P": "10 kN/m", "at": "2 m"}})
    assert values(line, "flexure", "M_u") == approx([14 * 0.3048 * KNM])
    assert member(SLAB, shrinkage_bars=None).verdict == "incomplete"
    assert member(SLAB, shrinkage_bars={"material": "G60", "size": "#3 @ 300 mm"}).verdict == "fail"
    assert "overlap" in refusal(SLAB, shrinkage_bars={"material": "G60", "size": "#5", "spacing": "10 mm"})
    assert "loads.dead" in refusal(SLAB, loads={"dead": "5 kN/m"})


def capacities(result, limit):
    return [each.capacity for _, each in result.limits if each.name == limit]


@pytest.mark.parametrize("code", CODES)
def test_the_engineers_span_ratios_set_the_deflection_limits(code):
    result = member(code=code, live_ratio=600, long_term_ratio=480)
    assert capacities(result, "Live load deflection") + capacities(result, "Long-term deflection") == approx([10, 12.5])


def test_a_bend_radius_sets_the_strength_of_the_bend_and_a_tight_one_fails():
    result = member(stirrups=STIRRUPS | {"bend_radius": "25.4 mm"})
    assert values(result, "shear", "f_fb") == approx([(0.05 * 2 + 0.3) * 700])
    assert verdicts(result, "Stirrup bend radius") == ["fail"]


def test_a_slabs_top_cover_moves_only_its_top_bars():
    top = SLAB["bars"] | {"embedment": "1.5 m"}
    result = member(SLAB, support="fixed", top_bars=top, top_cover="60 mm")
    assert values(result, "flexure", "d") == approx([250 - 35 - 15.9 / 2, 250 - 60 - 15.9 / 2])
