"""The strengthened-beam member, from project text to verdict and exhibits."""

import json
import math
from pathlib import Path

import pytest
from pytest import approx

from reportgen.engine.figures import Bars, Drawing, Plot, StrainState
from reportgen.errors import InputError
from reportgen.project.check import check_files, check_project
from reportgen.project.results import Table

ROOT = Path(__file__).parents[2]
KIP, INCH = 4448.2216152605, 25.4
KIP_FT = KIP * 12 * INCH
MATERIALS = {
    "C": {"kind": "concrete", "fc": "5000 psi"},
    "S": {"kind": "steel-bar", "f_y": "60 ksi"},
    "Strand": {"kind": "strand", "f_pu": "270 ksi"},
    "L": {"kind": "frp-sheet", "fiber": "carbon", "t_f": "0.04 in", "f_fu_star": "90 ksi", "eps_fu_star": 0.015,
          "E_f": "5360 ksi", "T_g": "160 degF"},
    "Plate": {"kind": "frp-sheet", "fiber": "carbon", "t_f": "1.2 mm", "f_fu_star": "2800 MPa", "E_f": "165 GPa"},
    "Rod": {"kind": "frp-bar", "fiber": "carbon", "f_fu_star": "250 ksi", "eps_fu_star": 0.013, "E_f": "19230 ksi"},
}  # fmt: skip
SOFFIT = {"material": "L", "plies": 2, "width": "12 in"}
# ACI 440.2R-17 design example 16.3
BEAM = {
    "id": "B", "kind": "strengthened-beam", "code": "ACI 440.2R-17", "concrete": "C", "exposure": "interior",
    "b": "12 in", "h": "24 in", "d": "21.5 in", "bars": {"material": "S", "count": 3, "size": "#9"}, "soffit": SOFFIT,
    "stirrups": {"material": "S", "size": "#3", "spacing": "10 in"},
    "span": "24 ft", "support": "simple", "self_weight": "no", "loads": {"dead": "1 klf", "live": "1.8 klf"},
}  # fmt: skip
TOP = {"top_bars": {"material": "S", "count": 3, "size": "#9"}, "d_top": "2.5 in"}
WRAP = {"material": "L", "scheme": "u-wrap", "plies": 1, "width": "6 in", "spacing": "10 in"}
TOKEN_WRAP = {"material": "L", "scheme": "two-sides", "plies": 1, "depth": "2 in"}  # too shallow to bond
FLANGE = {"flange": {"width": "60 in", "thickness": "6 in"}}
BY_FORCES = dict.fromkeys(("span", "support", "self_weight", "loads"))
STRAND = {"material": "Strand", "area": "0.9 in^2", "depth": "20 in", "f_pe": "160 ksi"}


def checked(**changes):
    beam = {key: value for key, value in (BEAM | changes).items() if value is not None}
    project = {"format": 1, "project": {"name": "Test"}, "units": "US", "materials": MATERIALS, "members": [beam]}
    return check_files({"project.yaml": json.dumps(project).encode()})


def member(**changes):
    return checked(**changes).members[0]


def named(result, verdict):
    return {limit.name for _, limit in result.limits if limit.verdict == verdict}


def limit(result, name):
    return max((each for _, each in result.limits if each.name == name), key=lambda each: each.utilization or 0)


def exhibit(result, title):
    return next(each for each in result.exhibits if each.title == title)


def schedule(result):
    rows = exhibit(result, "Schedule of the FRP").rows
    return [[row[0], *(getattr(cell, "value", None) for cell in row[2:])] for row in rows]


@pytest.mark.parametrize(
    "path",
    [f"examples/{name}/project.yaml" for name in ("retrofit", "strengthened-beam", "strengthened-slab")]
    + ["templates/starters/strengthened-beam.yaml"],
)
def test_the_examples_pass_and_have_their_exhibits(path):
    project = check_project(ROOT / path)
    assert (project.verdict, project.warnings) == ("pass", ())
    for each in (each for each in project.members if each.kind == "strengthened-beam"):
        assert {type(shown) for shown in each.exhibits} == {Drawing, Table, Bars, StrainState, Plot}
        assert all(len(series.x) > 50 for series in exhibit(each, "Moment against curvature").series)


def test_design_example_16_3_from_its_loads():
    result = member()
    strength, existing = limit(result, "Flexural strength"), limit(result, "Strengthening limit")
    assert (strength.demand, existing.demand) == approx((4.08 * 72 * KIP_FT, 2.45 * 72 * KIP_FT))
    assert (strength.capacity, existing.capacity) == approx((327 * KIP_FT, 266 * KIP_FT), rel=0.005)
    assert result.verdict == "pass"


def test_the_curve_ends_at_the_unreduced_nominal_moment():
    existing, strengthened = exhibit(member(), "Moment against curvature").series
    assert strengthened.y[-1] == approx((292 + 85) * KIP_FT, rel=0.01)
    assert max(existing.y) == approx(296 * KIP_FT, rel=0.015)
    assert strengthened.x[-1] < existing.x[-1]


def test_cut_off_points_and_end_wraps_are_scheduled():
    cracking = 7.5 * math.sqrt(5000) * 12 * 24**2 / 6 / 12000
    end = math.floor(144 * (1 - math.sqrt(1 - cracking / 293.76)) - 4.44)
    first, second, clamp = schedule(member())
    assert first[1:5] == approx([1, 12 * INCH, (288 - 2 * (end - 6)) * INCH, (end - 6) * INCH])
    assert second[3:] == approx([(288 - 2 * end) * INCH, end * INCH, 1, 12 * (288 - 2 * end) * INCH**2])
    assert clamp[0].startswith("U-wrap") and clamp[3] == approx(60 * INCH)


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"soffit": SOFFIT | {"length": "20 ft"}}, "Development"),
        ({"soffit": SOFFIT | {"length": "22.8 ft", "from": "0 ft"}}, "Development"),
        ({"support_width": "20 in"}, "Development"),
        ({"soffit": SOFFIT | {"anchor": {"material": "L", "width": "6 in"}}}, "End anchorage"),
        ({"soffit": None}, "Flexural strength"),
        ({"stirrups": None}, "Shear strength"),
        ({"stirrups": None, "wrap": TOKEN_WRAP, "loads": {"dead": "1.4 klf"}}, "Shear without stirrups"),
        ({"stirrups": None, "wrap": WRAP | {"plies": 3}, "storage": "yes"}, "Strengthening limit in shear"),
        ({"loads": {"dead": "1 klf", "live": "3.6 klf"}}, "Strengthening limit"),
        ({"loads": {"dead": "1 klf", "live": "2.7 klf"}, "storage": "yes"}, "Strengthening limit"),
        ({"loads": {"dead": "1 klf", "live": "2.7 klf"}, "sustained_live": 1}, "Strengthening limit"),
        ({"fire": {"rating": "2 h", "k_steel": 0.6, "k_concrete": 1}}, "Flexure in fire"),
        ({"pull_off": "150 psi"}, "Pull-off strength"),
        ({"service_temperature": "140 degF"}, "Service temperature"),
        ({"corner_radius": "0.25 in"}, "Corner radius"),
        ({"code": "ACI 440.2R-08"}, "Concrete service stress"),
    ],
)
def test_each_fault_fails_the_member(changes, failed):
    result = member(**changes)
    assert failed in named(result, "fail") and result.verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "unchecked"),
    [
        ({"loads": {"dead": "1 klf", "wind": "-2 klf"}}, "Flexure in hogging"),
        ({"fire": {"rating": "2 h"}}, "Flexure in fire"),
        ({"span": "7 ft"}, "Deep beam"),
        ({"fire": {"rating": "2 h"}, "omit": {"flexure": "Elsewhere.", "shear": "Elsewhere."}}, "Fire"),
        ({"fire": {"rating": "2 h", "k_steel": 1, "k_concrete": 1}, "code": "CSA S806-12"}, "Fire"),
        ({"soffit": SOFFIT | {"width": "36 in", "depth": "24 in"}}, "Flexural strength"),
        ({"soffit": SOFFIT | {"anchor": {"material": "Plate"}}}, "End anchorage"),
        ({"wrap": WRAP | {"material": "Plate"}}, "Wrap material"),
        (BY_FORCES | {"forces": {"dead": {"V": "9 kip"}}, "wrap": WRAP | {"extent": "1 ft"}}, "Shear beyond the wrap"),
        ({"soffit": {"material": "Plate", "plies": 1, "width": "8 in"}}, "End anchorage"),
        ({"support": "cantilever", "span": "10 ft", "top": SOFFIT, **TOP}, "Development at a fixed end"),
        (BY_FORCES | {"forces": {"factored": {"M": "250 kip*ft", "V": "30 kip"}}}, "Strengthening limit"),
        (BY_FORCES | {"forces": {"dead": {"M": "72 kip*ft"}, "factored": {"M": "250 kip*ft"}}}, "Strengthening limit"),
        (BY_FORCES | {"forces": {"dead": {"M": "72 kip*ft"}}}, "Shear"),
        (BY_FORCES | {"forces": {"dead": {"V": "10 kip"}}}, "Flexure"),
        (BY_FORCES | {"forces": {"dead": {"M": "72 kip*ft", "V": "9 kip", "P": "50 kip"}}}, "Axial force"),
        (BY_FORCES | {"forces": {"dead": {"M": "-9 kip*ft", "V": "9 kip"}}, "strand": STRAND}, "Flexure in hogging"),
    ],
)
def test_what_cannot_be_checked_never_passes(changes, unchecked):
    result = member(**changes)
    assert unchecked in named(result, "not-checked") and result.verdict != "pass"


@pytest.mark.parametrize("code", ["ACI 440.2R-17", "CSA S806-12"])
def test_omitting_shear_drops_every_shear_limit(code):
    fire = {"fire": {"rating": "1 h", "k_steel": 0.9, "k_concrete": 1}} if "ACI" in code else {}
    result = member(code=code, stirrups=None, omit={"shear": "Checked separately."}, **fire)
    assert not any("hear" in each.name or "tirrup" in each.name for _, each in result.limits)
    assert result.verdict == "pass" and len(result.omissions) == 1


def notes_of(result):
    return " ".join(note for run in result.runs for note in run.result.notes)


def test_what_was_sized_here_is_stated_in_the_notes_the_schedule_and_the_description():
    sized = member()
    assert "relies on the length" in notes_of(sized) and "relies on U-wraps" in notes_of(sized)
    assert all("sized here" in row[0] for row in schedule(sized)) and "U-wraps required" in sized.description
    given = member(soffit=SOFFIT | {"length": "22.8 ft", "anchor": {"material": "L", "width": "36 in"}})
    assert given.verdict == "pass" and "relies" not in notes_of(given)
    assert not any("sized here" in row[0] for row in schedule(given))


def test_csa_says_that_it_checks_strength_only():
    result = member(code="CSA S806-12")
    assert result.description.endswith("strength only") and "if the FRP is lost" in notes_of(result)


def test_bars_that_yield_under_the_dead_load_do_not_pass_under_csa():
    light = {"bars": {"material": "S", "count": 2, "size": "#6"}, "soffit": SOFFIT | {"plies": 6}}
    result = member(code="CSA S806-12", loads={"dead": "1.4 klf"}, **light)  # 101 kip-ft, and they yield at 88
    assert "yield" in limit(result, "Flexural strength").reason and result.verdict == "incomplete"


def test_a_sheet_may_turn_up_the_sides():
    turned = SOFFIT | {"width": "24 in", "depth": "22.5 in"}  # 6 in up each side lifts the centroid 1.5 in
    assert "Flexural strength" in named(member(soffit=turned), "pass")


def test_conditions_that_are_not_given_are_printed():
    notes = notes_of(member())
    assert all(word in notes for word in ("pull-off", "temperature", "corner"))
    given = member(pull_off="300 psi", service_temperature="100 degF", corner_radius="1 in")
    assert {"Pull-off strength", "Service temperature", "Corner radius"} <= named(given, "pass")
    assert "pull-off" not in notes_of(given)


def test_forces_give_what_the_same_loads_give():
    forces = {"dead": {"M": "72 kip*ft", "V": "10 kip"}, "live": {"M": "129.6 kip*ft", "V": "18 kip"}}
    by_forces, by_loads = member(**BY_FORCES, forces=forces), member()
    for name in ("Flexural strength", "Strengthening limit", "Steel service stress", "Creep rupture and fatigue"):
        assert limit(by_forces, name).utilization == approx(limit(by_loads, name).utilization)
    assert "End anchorage" in named(by_forces, "pass")  # the shear at the ends is unknown, so they are clamped


def test_live_and_snow_both_count_in_full_in_the_strengthening_limit():
    result = member(loads={"dead": "1 klf", "live": "1 klf", "snow": "0.8 klf"})
    assert limit(result, "Strengthening limit").demand == approx(2.45 * 72 * KIP_FT)


def test_a_cantilever_is_the_same_section_upside_down():
    top = SOFFIT | {"past_support": "3 ft"}
    light = {"material": "S", "count": 2, "size": "#4"}
    result = member(support="cantilever", span="12 ft", soffit=None, top=top, bars=light, **TOP)
    for name in ("Flexural strength", "Strengthening limit", "Concrete service stress"):
        assert limit(result, name).utilization == approx(limit(member(), name).utilization)
    assert schedule(result)[0][4] == approx(-36 * INCH)


def test_a_continuous_beam_is_checked_on_both_faces():
    result = member(support="continuous", span=None, spans=["24 ft", "24 ft"], **TOP)
    hogging = limit(result, "Flexural strength")
    assert (hogging.demand, hogging.verdict) == (approx(4.08 * 72 * KIP_FT), "fail")
    assert hogging.capacity == approx(266 * KIP_FT, rel=0.005)


def test_the_beam_beyond_a_short_wrap_carries_its_own_shear():
    heavy = {"loads": {"dead": "1 klf", "live": "2.6 klf"}, "omit": {"flexure": "Shear alone is tried."}}
    assert member(wrap=WRAP | {"extent": "5 ft"}, **heavy).verdict == "pass"
    assert "Shear strength" in named(member(wrap=WRAP | {"extent": "2.2 ft"}, **heavy), "fail")


def test_inclined_fibres_do_not_serve_uplift():
    wrap = WRAP | {"angle": "45 deg"}
    changes = {"loads": {"dead": "0.5 klf", "wind": "-5.5 klf"}, "omit": {"flexure": "Shear alone is tried."}} | TOP
    assert "Shear strength" in named(member(wrap=wrap, **changes), "fail")
    assert "Shear strength" not in named(member(wrap=WRAP, **changes), "fail")


def test_near_surface_bars_match_design_example_16_4():
    result = member(soffit={"material": "Rod", "count": 3, "size": "#3", "area": "0.1 in^2"})
    assert limit(result, "Flexural strength").capacity == approx(331.2 * KIP_FT, rel=0.005)
    assert "Grooves in the soffit are at least 0.56" in exhibit(result, "Schedule of the FRP").caption


def test_service_limits_are_not_credited_to_a_factored_combination():
    result = member(fire={"rating": "1 h", "k_steel": 0.9, "k_concrete": 1})
    cases = {each.name: run.case for run in result.runs for each in run.limits}
    assert cases["Steel service stress"] == "midspan"
    assert cases["Flexure in fire"] == "D + L, midspan"


def test_a_slab_takes_loads_per_area():
    slab = {"slab": "yes", "h": "8 in", "d": "7 in", "stirrups": None, "span": "14 ft"}
    slab |= {"bars": {"material": "S", "size": "#4 @ 9 in"}, "loads": {"dead": "100 psf", "live": "150 psf"}}
    result = member(**slab, soffit={"material": "L", "plies": 1, "width": "4 in", "spacing": "24 in"})
    assert limit(result, "Flexural strength").demand == approx(0.36 * 14**2 / 8 * KIP_FT)
    assert next(run.result.numbers["w_f"] for run in result.runs if "w_f" in run.result.numbers) == approx(2 * INCH)


def test_a_corroded_splice_can_be_attached():
    attached = {"check": "research/corroded-splice", "inputs": {"mass_loss": "10 %"}}
    found = member(cover="1.5 in", checks=[attached]).runs[-1].result.numbers
    assert (found["d_b"], found["c_c"]) == approx((1.128 * INCH, 1.5 * INCH))


@pytest.mark.parametrize(
    "changes",
    [
        {"code": "CSA S806-12", "wrap": WRAP | {"scheme": "full-wrap"}},
        {"code": "CSA S806-12", "support": "fixed", "top": SOFFIT | {"past_support": "2 ft"}, **TOP},
        {"code": "ACI 440.2R-08", "wrap": {"material": "L", "scheme": "two-sides", "plies": 1, "angle": "60 deg"}},
        {"flange": {"width": "60 in", "thickness": "4 in", "shape": "L"}, "wrap": WRAP, "self_weight": "yes"},
        {"strand": STRAND, "loads": {"dead": "1 klf", "live": [{"P": "40 kip", "at": "8 ft"}]}, **TOP},
        {"strand": STRAND, "soffit": None, "bars": None, "d": None},
        {"soffit": {"material": "Rod", "count": 2, "thickness": "2 mm", "width": "16 mm"}},
        {"support": "continuous", "span": None, "spans": ["24 ft", "10 ft", "20 ft"], "top": SOFFIT, **TOP},
        BY_FORCES | {"forces": {"dead": {"M": "72 kip*ft", "V": "9 kip"}}, "wrap": WRAP},
    ],
)
def test_every_arrangement_is_decided_and_drawn(changes):
    result = member(**changes)
    assert not named(result, "not-checked") and not any(run.result.faults for run in result.runs)
    assert {"Flexural strength", "Shear strength"} <= {each.name for _, each in result.limits}
    assert result.exhibits[0].title == "Section"


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"d": "25 in"}, "d"),
        ({"bars": None, "d": None}, "bars"),
        ({"top_bars": TOP["top_bars"]}, "d_top"),
        ({"soffit": {"material": "L", "width": "12 in"}}, "soffit.plies"),
        ({"soffit": {"material": "Rod", "size": "#3"}}, "soffit.count"),
        ({"soffit": {"material": "S", "plies": 1, "width": "12 in"}}, "soffit.material"),
        ({"soffit": SOFFIT | {"length": "25 ft"}}, "soffit.length"),
        ({"soffit": SOFFIT | {"depth": "30 in"}}, "soffit.depth"),
        ({"wrap": WRAP | {"depth": "23 in"}}, "wrap.depth"),
        ({"wrap": WRAP | {"depth": "16 in"}} | FLANGE, "wrap.depth"),
        ({"soffit": SOFFIT | {"anchor": {"material": "L", "depth": "60 in"}}}, "soffit.anchor.depth"),
        ({"wrap": {"material": "L", "scheme": "u-wrap", "plies": 1, "width": "6 in"}}, "wrap"),
        ({"slab": "yes", "stirrups": None}, "loads.dead"),
        (
            {"slab": "yes", "stirrups": None, "loads": {"dead": "1 psf"}, "soffit": SOFFIT | {"count": 2}},
            "soffit.width",
        ),
    ],
)
def test_bad_input_names_its_field(changes, field):
    with pytest.raises(InputError) as error:
        member(**changes)
    assert any(field in problem.field for problem in error.value.problems), error.value


def test_more_bars_than_the_web_can_hold_are_warned_of():
    assert checked().warnings == ()
    (warning,) = checked(bars=BEAM["bars"] | {"count": 30}).warnings
    assert (warning.field, "three layers" in warning.message) == ("member B, bars", True)
