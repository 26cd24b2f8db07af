import itertools

import numpy as np
import pytest
from pytest import approx

from tests.project.beams import BARS, KN, KNM, D, demand, member, refusal, runs, values, verdicts

TOP = BARS | {"embedment": "2 m"}
W_U = 1.2 * 21.72 + 1.6 * 10


def loaded(loads, **changes):
    return member(self_weight="no", loads=loads, **changes)


def continuous(spans, loads, **changes):
    return loaded(
        loads, span=None, spans=[f"{each} m" for each in spans], support="continuous", top_bars=TOP, **changes
    )


def test_a_cantilever_hogs():
    result = member(support="cantilever", span="2.5 m", bars=None, top_bars=TOP)
    assert values(result, "flexure", "M_u") == approx([W_U * 2.5**2 / 2 * KNM])
    assert values(result, "shear", "V_u") == approx([W_U * (2500 - D)])
    [run] = runs(result, "deflection")
    found = run.result.numbers
    assert found["delta_i"] == approx(31.72 * 2500**4 / (8 * found["E_c"] * found["I_e"]))


def test_a_fixed_span_is_checked_on_both_faces():
    result = member(support="fixed", top_bars=TOP)
    assert values(result, "flexure", "M_u") == approx([W_U * 36 / 24 * KNM, W_U * 36 / 12 * KNM])
    assert values(result, "shear", "V_u") == approx([W_U * 6000 / 12**0.5, W_U * (3000 - D)])
    assert values(result, "deflection", "K") == approx([24 / 384])


def test_live_load_is_patterned_on_two_spans():
    result = continuous([6, 6], {"dead": "20 kN/m", "live": "30 kN/m"})
    loaded_span, other = 1.2 * 20 + 1.6 * 30, 1.2 * 20
    reaction = loaded_span * 3 - (loaded_span + other) * 6 / 16
    assert values(result, "flexure", "M_u") == approx([reaction**2 / (2 * loaded_span) * KNM, 72 * 36 / 8 * KNM])
    assert len(runs(result, "deflection")) == 1


def test_the_peak_between_stations_is_found():
    result = loaded({"dead": {"w": "20 kN/m", "from": "0 m", "to": "2.3 m"}})
    reaction = 20 * 2.3 * (6 - 1.15) / 6
    assert values(result, "flexure", "M_u") == approx([1.4 * reaction**2 / 40 * KNM], rel=1e-9)


@pytest.mark.parametrize("seed", range(4))
def test_the_envelope_agrees_with_pycba_over_every_pattern(seed):
    pycba = pytest.importorskip("pycba")
    random = np.random.default_rng(seed)
    spans = random.uniform(4, 9, 4).round(1).tolist()
    place = round(spans[0] + spans[1] / 3, 2)
    live = ["25 kN/m", {"P": "80 kN", "at": f"{place} m"}]
    result = continuous(spans, {"dead": "12 kN/m", "live": live}, ends=["fixed", "pinned"], shear_at_support="yes")
    moments, shears = [], []
    for pattern in itertools.product((0, 1), repeat=4):
        loads = [[span + 1, 1, 1.2 * 12 + 1.6 * 25 * on] for span, on in enumerate(pattern)]
        loads.append([2, 2, 1.6 * 80 * pattern[1], place - spans[0]])
        analysis = pycba.BeamAnalysis(spans, 1.0, [-1, -1, *[-1, 0] * 4], loads)
        analysis.analyze(npts=1500)
        moments += list(analysis.beam_results.results.M)
        shears += list(abs(analysis.beam_results.results.V))
    assert values(result, "flexure", "M_u") == approx([max(moments) * KNM, -min(moments) * KNM], rel=1e-3)
    assert demand(result, "Shear strength") == approx(max(shears) * KN)


@pytest.mark.parametrize(
    ("loads", "changes", "shear"),
    [
        ({"dead": "10 kN/m"}, {}, 14 * (3000 - D)),
        ({"dead": "10 kN/m"}, {"shear_at_support": "yes"}, 14 * 3000),
        ({"dead": ["10 kN/m", {"P": "60 kN", "at": "0.5 m"}]}, {}, 14 * 3000 + 1.4 * 55 * KN),
        ({"dead": ["10 kN/m", {"P": "60 kN", "at": "5.5 m"}]}, {}, 14 * 3000 + 1.4 * 55 * KN),
        ({"dead": ["10 kN/m", {"P": "60 kN", "at": "1 m"}]}, {}, 14 * (3000 - D) + 1.4 * 50 * KN),
        ({"dead": {"w": "100 kN/m", "from": "0 m", "to": "0.6 m"}}, {}, 1.4 * 57 * KN),
        ({"dead": "1 kN/m", "wind": "-20.9 kN/m"}, {"top_bars": TOP}, 20 * 3000),
        ({"dead": ["10 kN/m", {"P": "900 kN", "at": "0 m"}, {"P": "900 kN", "at": "6 m"}]}, {}, 14 * (3000 - D)),
    ],
    ids=["at d", "hung", "point left", "point right", "point clear", "short partial", "uplift", "over the supports"],
)
def test_shear_is_taken_at_d_only_where_that_is_allowed(loads, changes, shear):
    assert demand(loaded(loads, **changes), "Shear strength") == approx(shear)


def test_a_load_at_the_tip_of_a_cantilever_counts():
    result = loaded({"dead": {"P": "50 kN", "at": "2 m"}}, support="cantilever", span="2 m", bars=None, top_bars=TOP)
    assert values(result, "flexure", "M_u") == approx([140 * KNM])
    assert values(result, "shear", "V_u") == approx([70 * KN])
    assert values(result, "deflection", "K") == approx([1 / 3])


@pytest.mark.parametrize(
    "changes",
    [
        {"loads": {"dead": "2 kN/m", "wind": "-9 kN/m"}},
        {"support": "cantilever", "span": "2 m"},
        {"support": "fixed"},
        {"support": "continuous", "span": None, "spans": ["6 m", "6 m"]},
        {"bars": None, "top_bars": TOP},
    ],
)
def test_a_face_in_tension_with_no_bars_fails(changes):
    result = member(**changes)
    assert result.verdict == "fail"
    assert "fail" in verdicts(result, "Flexural strength")


def test_wind_that_the_dead_load_outweighs_needs_no_top_bars():
    assert member(loads={"dead": "2 kN/m", "wind": "-7.8 kN/m"}).verdict == "pass"


def test_patterned_live_load_deflects_the_span_by_its_own_elastic_amount():
    [run] = runs(continuous([6, 6], {"dead": "3 kN/m", "live": "2 kN/m"}), "deflection")
    found = run.result.numbers
    assert found["I_e"] == found["I_e_ends"] == found["I_g"]
    # One of two equal spans loaded deflects 0.00915 w L⁴ / E I; both loaded, w L⁴ / 185 E I.
    unit = 6000**4 / (found["E_c"] * found["I_g"])
    assert found["delta_L"] == approx(0.00915 * 2 * unit, rel=1e-3)
    assert found["delta_sus"] == approx((3 / 184.6 + 0.4 * 0.00915) * unit, rel=5e-3)


def test_cracked_supports_soften_the_span():
    [run] = runs(continuous([7, 7], {"dead": "25 kN/m", "live": "2 kN/m"}), "deflection")
    assert run.result.numbers["I_e_ends"] < 0.6 * run.result.numbers["I_e"]


def test_upward_deflection_is_checked_with_the_top_bars():
    result = loaded({"dead": "1 kN/m", "wind": "-40 kN/m"}, top_bars=TOP | {"count": 3})
    [upward] = [run for run in runs(result, "deflection") if "upward" in run.case]
    assert upward.result.numbers["A_f"] == 3 * 510
    assert upward.result.numbers["M_a"] == approx(23.4 * 4.5 * KNM)


def test_a_short_deep_span_cannot_pass():
    assert verdicts(member(span="2.8 m"), "Deep member") == ["not-checked"]
    assert verdicts(member(span="2.9 m"), "Deep member") == []


def test_assumptions_are_printed():
    result = member(concrete="plain")
    assert result.entries["concrete.unit_weight"][2:] == (approx(24e-6), "table", "assumed")
    assert "20% of the live load is assumed to be sustained." in result.notes
    assert values(member(sustained_live="0.6"), "creep-rupture", "M_sus") == approx([27.72 * 4.5 * KNM])


def test_fatigue_runs_only_for_a_repeated_share():
    assert not runs(member(), "fatigue")
    assert values(member(repeated_live="0.5"), "fatigue", "M_fat") == approx([28.72 * 4.5 * KNM])
    assert values(member(repeated_live="1"), "fatigue", "M_fat") == approx([31.72 * 4.5 * KNM])
    assert verdicts(member(repeated_live="0.5", code="CSA S6:19"), "Fatigue") == ["not-checked"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"self_weight": None}, "self_weight: state whether"),
        ({"loads": None}, "loads: it is missing"),
        ({"loads": {}, "self_weight": "no"}, "there is no load"),
        ({"forces": {"dead": {"M": "1 kN*m"}}}, "Keep one"),
        ({"loads": None, "forces": {"dead": {"M": "1 kN*m"}}}, "cannot be added to `forces`"),
        ({"support": None}, "support: it is missing"),
        ({"span": None}, "span: give either"),
        ({"support": "continuous"}, "needs its `spans`"),
        ({"span": None, "spans": ["6 m", "6 m"]}, "needs `support: continuous`"),
        ({"loads": {"dead": {"P": "5 kN", "at": "7 m"}}}, "loads.dead.at: it lies beyond"),
        ({"loads": {"dead": {"P": "5 kN"}}}, "`P` with `at`"),
        ({"loads": {"dead": {"w": "5 kN/m", "from": "3 m", "to": "2 m"}}}, "beyond `from`"),
        ({"loads": {"dead": "5 kPa"}}, "loads.dead"),
        ({"loads": {"dead": "5"}}, "loads.dead"),
        ({"loads": {"lve": "5 kN/m"}}, "Did you mean 'live'"),
        ({"loads": {"dead": "5 kN/m", "live": None}}, "loads.live"),
        ({"sustained_live": "20"}, "sustained_live"),
    ],
)
def test_bad_loading_is_refused_with_its_line(changes, words):
    assert words in refusal(**changes)
