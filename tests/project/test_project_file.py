"""What every member shares: errors, overrides, omissions and the project's own checks."""

from pathlib import Path

import numpy as np
import pytest

from reportgen import InputError
from reportgen.project.chain import passes, replay
from reportgen.project.check import check_files, check_project

BEAM = """\
format: 1
project: {name: Deck}
units: SI
materials:
  C35: {kind: concrete, fc: 35 MPa, unit_weight: 24 kN/m3}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
members:
  - id: B1
    kind: frp-beam
    code: ACI 440.1R-15
    concrete: C35
    exposure: exterior
    b: 400 mm
    h: 700 mm
    cover: 40 mm
    bars: {material: G60, count: 5, size: "#8"}
    stirrups: {material: G60, size: "#4", legs: 2, spacing: 150 mm}
    span: 6 m
    support: simple
    self_weight: yes
    loads: {dead: 15 kN/m, live: 10 kN/m}
"""
BEARING = """\
title: Bearing
inputs:
  l_bearing: {text: Bearing length, kind: length}
steps:
  - B_n: {text: Bearing strength, formula: 0.85 * fc * b * l_bearing}
limits:
  - {name: Bearing, require: V_u <= 0.65 * B_n}
"""


def member(text=BEAM, more="", **files):
    contents = {"beam.yaml": text + "".join(f"    {line}\n" for line in more.splitlines())}
    contents |= {f"office/{name}.yaml": each for name, each in files.items()}
    if files:
        contents["beam.yaml"] += "checks: office\n"
    return check_files({name: each.encode() for name, each in contents.items()}).members[0]


def result_of(checked, check):
    return next(run.result for run in checked.runs if run.result.definition.id.endswith(f"/{check}"))


def refusal(text=BEAM, more="", **files):
    with pytest.raises(InputError) as refused:
        member(text, more, **files)
    return refused.value.problems


def test_faults_are_refused_together_each_with_its_line():
    second = BEAM[BEAM.index("  - id") :].replace("B1", "B2").replace("h: 700 mm", "h: 60 mm")
    first = BEAM.replace("b: 400 mm", "b: 400 kN").replace("span: 6 m", "span: 6").replace("cover:", "covr:")
    problems = refusal(first + second)
    assert {each.file for each in problems} == {"beam.yaml"}
    assert {(13, "member B1, b"), (15, "member B1, covr"), (18, "member B1, span")} <= {
        (each.line, each.field) for each in problems
    }
    assert any(each.field.startswith("member B2") and each.line >= 22 for each in problems)


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("concrete: C35", "concrete: C30", 11, "Did you mean 'C35'"),
        ("concrete: C35", "concrete: G60", 11, "of kind concrete"),
        ("ACI 440.1R-15", "ACI 440.2R-17", 10, "does not cover a frp-beam"),
        ("kind: frp-beam", "kind: frp-baem", 9, "Did you mean 'frp-beam'"),
        ("fc: 35 MPa", "fc: 35 mm", 5, "wrong dimension"),
        ('"#8"}', '"#8", area: 2550 mm2}', 16, "single bar"),
        ('"#8"}', '"4-#8"}', 16, "given twice"),
        ("format: 1", "format: 2", 1, "Upgrade"),
    ],
)
def test_a_fault_names_its_line_and_remedy(old, new, line, said):
    (problem,) = refusal(BEAM.replace(old, new))
    assert problem.line == line
    assert said in problem.message


@pytest.mark.parametrize(
    ("size", "area"), [('"#8"', 2550), ("25 mm", 5 * np.pi * 625 / 4), ('"#8", area: 506.7 mm2', 2533.5)]
)
def test_bars_by_number_by_diameter_or_by_a_makers_area(size, area):
    assert result_of(member(BEAM.replace('"#8"', size)), "flexure").numbers["A_f"] == pytest.approx(area)


def test_an_override_applies_in_every_check_and_is_flagged():
    checked = member(more="overrides: {C_E: 0.6, flexure: {phi: 0.5}, k_b: 1.2}")
    assert result_of(checked, "flexure").overrides == ("C_E", "phi")
    assert result_of(checked, "creep-rupture").numbers["f_fu"] == pytest.approx(600)
    assert result_of(checked, "shear").numbers["phi"] == 0.75
    assert [key for key, entry in checked.entries.items() if entry.source == "override"] == [
        "overrides.C_E", "overrides.flexure.phi", "overrides.k_b",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ("overrides: {phi: 0.65}", "different things in flexure and shear"),
        ("overrides: {C_e: 0.6}", "Did you mean 'C_E'"),
        ("overrides: {C_E: 7}", "at most 1"),
        ("omit: {sheer: Elsewhere.}", "Did you mean 'shear'"),
        ("omit: {shear: ' '}", "empty"),
        ("checks: [office/bearing]", "no check"),
    ],
)
def test_an_override_or_omission_that_would_do_nothing_or_too_much_is_refused(more, said):
    (problem,) = refusal(more=more)
    assert problem.line == 22
    assert said in problem.message


def test_omitting_a_check_or_a_limit_leaves_the_member_complete():
    wide = BEAM.replace("spacing: 150 mm", "spacing: 330 mm")
    assert member(wide).verdict == "fail"
    for name, label in (("shear", "One-way shear"), ("Stirrup spacing", "Stirrup spacing")):
        checked = member(wide, f"omit: {{{name}: Agreed with the authority.}}")
        assert (checked.verdict, checked.omissions) == ("pass", ((label, "Agreed with the authority."),))


def test_a_projects_own_check_reads_the_member_and_counts_in_its_verdict():
    checked = member(more="checks: [{check: office/bearing, inputs: {l_bearing: 10 mm}}]", bearing=BEARING)
    assert result_of(checked, "bearing").numbers["B_n"] == pytest.approx(0.85 * 35 * 400 * 10)
    assert checked.verdict == "fail"
    assert member(more="checks: [office/bearing]", bearing=BEARING).verdict == "incomplete"


def test_an_own_check_can_read_another_checks_value():
    checked = member(more="checks: [{check: office/bearing, inputs: {l_bearing: flexure.a}}]", bearing=BEARING)
    assert result_of(checked, "bearing").numbers["l_bearing"] == result_of(checked, "flexure").numbers["a"]


def test_an_own_check_cannot_take_a_value_of_another_dimension_by_its_name():
    clash = BEARING.replace("l_bearing", "E_f")
    assert "reads E_f as length" in refusal(more="checks: [office/bearing]", bearing=clash)[0].message


def test_a_mistake_in_an_own_check_is_found_before_it_is_used():
    (problem,) = refusal(bearing=BEARING.replace("b * l_bearing", "b + l_bearing"))
    assert (problem.file, problem.line, problem.field) == ("office/bearing.yaml", 5, "step B_n")


def test_a_replay_on_arrays_gives_what_checking_each_member_gives():
    checked, depths = member(), [450, 600, 700, 900]
    batches = replay(checked, {"h": np.array(depths, dtype=float)})
    each = [member(BEAM.replace("h: 700", f"h: {depth}")) for depth in depths]
    assert list(passes(checked, batches)) == [one.verdict == "pass" for one in each]
    strength = next(batch.values["phi_M_n"] for batch in batches if "M_n" in batch.values)
    assert strength == pytest.approx([result_of(one, "flexure").numbers["phi_M_n"] for one in each])


@pytest.mark.parametrize(
    "project", sorted(Path(__file__).parents[2].glob("examples/*/project.yaml")), ids=lambda path: path.parent.name
)
def test_every_example_passes(project):
    assert check_project(project).verdict == "pass"


def test_an_implausible_value_is_warned_of_once_with_its_line():
    forces = "    forces: {midspan: {factored: {M: 19 N-m, V: 0}}}\n"
    text = BEAM[: BEAM.index("    span")].replace("60 GPa", "60 MPa") + forces
    warnings = check_files({"beam.yaml": text.encode()}).warnings
    assert [(each.line, each.field) for each in warnings if "implausibly" in each.message] == [
        (6, "material G60, E_f"),
        (18, "member B1, forces.midspan.factored.M"),
    ]
