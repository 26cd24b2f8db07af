import pytest
from pytest import approx

from reportgen.project.combinations import packaged_names, packaged_set
from tests.project.beams import BARS, BY_FORCES, KN, KNM, member, refusal, runs, values, verdicts

ANCHORED = BARS | {"embedment": "3 m"}


def labels(name, state, *cases):
    return [each.label for each in packaged_set(name).combine(state, cases)]


def by_forces(forces, **changes):
    return member(**BY_FORCES | {"forces": forces, "bars": ANCHORED, "omit": {"deflection": "Elsewhere."}} | changes)


def test_dead_and_live_give_the_familiar_combinations():
    assert labels("aci-318", "strength", "dead", "live") == ["1.4D", "1.2D + 1.6L"]
    assert labels("nbcc-2020", "strength", "dead", "live") == ["1.4D", "1.25D + 1.5L", "0.9D + 1.5L"]
    assert labels("csa-s6", "strength", "dead", "live") == ["1.2D + 1.7L", "0.9D + 1.7L", "1.2D", "1.35D"]
    assert labels("csa-s6", "service", "dead", "live") == ["D + 0.9L", "D"]


def test_a_companion_is_tried_both_with_and_without():
    found = labels("nbcc-2020", "strength", "dead", "live", "wind")
    assert {"0.9D + 1.4W", "0.9D + 0.5L + 1.4W", "1.25D + 1.5L", "1.25D + 1.5L + 0.4W"} <= set(found)


@pytest.mark.parametrize("name", packaged_names())
def test_every_set_states_its_evidence_and_takes_every_case_that_it_accepts(name):
    rules = packaged_set(name)
    assert rules.evidence
    for case in ("wearing_surface", "live", "roof_live", "snow", "rain", "wind", "imposed_strain"):
        taken = {each for combination in rules.combine("strength", ("dead", case)) for each, _ in combination.factors}
        assert (case in taken) != bool(rules.unfactored([case]))


def test_a_load_that_no_combination_takes_is_refused():
    assert "takes snow" in refusal(code="CSA S6:19", loads={"dead": "5 kN/m", "snow": "3 kN/m"})
    assert "takes live load" in refusal(combinations=["1.4D"])


def test_the_engineers_own_combinations_replace_the_codes():
    result = member(combinations={"strength": ["1.4D + 1.7L"], "service": ["D + 0.5 live"]})
    assert values(result, "flexure", "M_u") == approx([(1.4 * 21.72 + 1.7 * 10) * 4.5 * KNM])
    assert values(result, "crack-control", "M_a") == approx([26.72 * 4.5 * KNM])
    assert values(member(combinations="nbcc-2020"), "flexure", "M_u") == approx([42.15 * 4.5 * KNM])


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ("aci-381", "Did you mean 'aci-318'"),
        (["1.2D + 1.6Q"], "'Q' is not a load case"),
        (["1.2D - 1.6L"], "not a factor and a load"),
        (["1.2D + 1.6L + 0.5L"], "twice"),
        ({"service": ["D + L"]}, "under `strength`"),
        ({"strength": ["D + L"], "servise": ["D"]}, "Did you mean 'service'"),
    ],
)
def test_bad_combinations_are_refused(written, words):
    assert words in refusal(combinations=written)


def test_forces_by_case_are_combined_in_printed_steps():
    result = by_forces({"dead": {"M": "100 kN*m", "V": "60 kN"}, "live": {"M": "40 kN*m", "V": "30 kN"}})
    assert values(result, "flexure", "M_u") == approx([184 * KNM])
    assert values(result, "shear", "V_u") == approx([120 * KN])
    assert values(result, "creep-rupture", "M_sus") == approx([108 * KNM])
    assert result.verdict == "pass"
    source = runs(result, "flexure")[0].bindings["M_u"]
    assert {each.name for each in result.runs[source.run].bindings.values()} == {"forces.dead.M", "forces.live.M"}


def test_factored_forces_alone_leave_the_service_limits_unchecked():
    result = by_forces({"factored": {"M": "200 kN*m", "V": "100 kN"}})
    assert verdicts(result, "Flexural strength") == ["pass"]
    assert verdicts(result, "Creep rupture") == ["not-checked"]
    assert result.verdict == "incomplete"


def test_a_section_with_factored_forces_only_is_not_served_by_the_others():
    cases = {"dead": {"M": "50 kN*m", "V": "20 kN"}}
    result = by_forces({"A": cases, "B": {"factored": {"M": "400 kN*m"}}})
    assert verdicts(result, "Creep rupture at other sections") == ["not-checked"]
    assert by_forces({"A": cases, "B": {"factored": {"V": "90 kN"}}}).verdict == "pass"


def test_a_force_that_is_not_given_is_unknown_and_not_zero():
    assert verdicts(by_forces({"dead": {"M": "100 kN*m"}}), "Shear strength") == ["not-checked"]
    assert verdicts(by_forces({"dead": {"V": "10 kN"}}), "Flexural strength") == ["not-checked"]
    assert verdicts(by_forces({"dead": {"V": "10 kN"}}, code="CSA S806-12"), "Shear strength") == ["not-checked"]


@pytest.mark.parametrize("other", [{"P": "-50 kN"}, {"T": "5 kN*m"}, {"M_y": "5 kN*m"}])
def test_forces_that_a_beam_cannot_check_are_never_dropped(other):
    assert by_forces({"dead": {"M": "100 kN*m", "V": "60 kN"} | other}).verdict == "incomplete"


def test_shear_takes_the_moment_that_acts_with_it():
    sets = [{"M": "20 kN*m", "V": "200 kN"}, {"M": "600 kN*m", "V": "190 kN"}]
    result = by_forces({"factored": sets}, code="CSA S806-12")
    [run] = [run for run in runs(result, "shear") if any(each.name == "Shear strength" for each in run.limits)]
    assert (run.result.numbers["M_f"], run.result.numbers["V_f"]) == approx((600 * KNM, 190 * KN))


def test_envelopes_pass_only_where_forces_need_not_be_concurrent():
    forces = {"dead": {"M": "100 kN*m", "V": "60 kN", "envelope": "yes"}}
    assert by_forces(forces).verdict == "pass"
    assert verdicts(by_forces(forces, code="CSA S806-12"), "Concurrent forces") == ["not-checked"]


def test_sets_under_one_case_are_alternatives():
    forces = {"dead": {"M": "50 kN*m", "V": "9 kN"}, "wind": [{"M": "80 kN*m"}, {"M": "-80 kN*m"}]}
    result = by_forces(forces, top_bars=ANCHORED)
    assert values(result, "flexure", "M_u") == approx([140 * KNM, 35 * KNM])


@pytest.mark.parametrize(
    ("forces", "words"),
    [
        ({"deed": {"M": "1 kN*m"}}, "Did you mean 'dead'"),
        ({"dead": {"M": "1 kN"}}, "forces.dead.M"),
        ({"dead": {}}, "no force"),
        ({"A": {"live": {"N": "1 kN"}}}, "forces.A.live.N"),
        ({"service": {"M": "1 kN*m"}}, "under `factored`"),
        ({}, "under `factored`"),
        ({case: [{"M": "1 kN*m"}] * 60 for case in ("dead", "live", "snow")}, "Give fewer sets"),
    ],
)
def test_bad_forces_are_refused(forces, words):
    assert words in refusal(**BY_FORCES | {"forces": forces})
