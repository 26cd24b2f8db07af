from pathlib import Path

import pytest

from reportgen.errors import InputError
from reportgen.project.check import check_files, check_project

PROJECT = """format: 1
project: {name: Frame}
units: SI
code: ACI 440.11-22
materials:
  C35: {kind: concrete, fc: 35 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
members:
  - {id: B1, kind: frp-beam, concrete: C35, exposure: exterior, cover: 40 mm, b: 400 mm, h: 700 mm,
     bars: {material: G60, size: 5-#8, embedment: 3 m}, stirrups: {material: G60, size: "#4 @ 150 mm"},
     omit: {deflection: Checked in the model.}}
force_tables:
  - file: f.csv
    cases: {dead: Dead + SDL, live: Live}
"""
CASES = "{dead: Dead + SDL, live: Live}"
HEADER = "Story,Beam,Output Case,Step Type,Station,P,V2,T,M3\n,,,,m,kN,kN,kN-m,kN-m\n"


def span(case, load, step="", story="L2", torsion=0):
    """A simple span of 6 m under a uniform load."""
    return "".join(
        f"{story},B1,{case},{step},{x},0,{load * (x - 3)},{torsion},{load * x * (6 - x) / 2}\n" for x in (0, 3, 6)
    )


TABLE = HEADER + span("Dead", 15) + span("SDL", 5) + span("Live", 10)


def checked(table=TABLE, project=PROJECT, **others):
    return check_files({"p.yaml": project.encode(), "f.csv": table.encode(), **others})


def limit(project, name):
    return next(each for _, each in project.members[0].limits if each.name == name)


def unchecked(project):
    return {each.name for _, each in project.members[0].limits if each.verdict == "not-checked"}


def labelled(label):
    return PROJECT.replace("id: B1", f"id: B1, analysis_label: {label}")


def test_cases_are_added_and_combined_station_by_station():
    project = checked()
    assert limit(project, "Flexural strength").demand == pytest.approx((1.2 * 20 + 1.6 * 10) * 6**2 / 8 * 1e6)
    assert limit(project, "Shear strength").demand == pytest.approx(40 * 3 * 1e3)
    assert (project.verdict, project.warnings, list(project.files)) == ("pass", (), ["p.yaml", "f.csv"])
    basis = " ".join(project.assumptions)
    assert all(
        words in basis
        for words in ("(ETABS)", "in tension, so its sign is reversed", "dead = Dead + SDL", "9 rows are used")
    )


def test_alternatives_act_one_at_a_time():
    project = checked(project=PROJECT.replace(CASES, "{dead: Dead, live: SDL or Live}"))
    assert limit(project, "Flexural strength").demand == pytest.approx((1.2 * 15 + 1.6 * 10) * 4.5e6)


def test_both_sides_of_a_jump_in_shear_are_kept():
    table = TABLE.replace("L2,B1,Live,,3,0,0,0,45.0\n", "L2,B1,Live,,3,0,-5,0,45\nL2,B1,Live,,3,0,150,0,45\n")
    assert limit(checked(table), "Shear strength").demand == pytest.approx(1.6 * 150e3)


def test_unused_rows_are_counted():
    project = checked(TABLE + span("Modal", 1) + span("Dead", 9).replace("B1", "B9"))
    (warning,) = project.warnings
    assert "3 of labels that no member takes (L2/B9); 3 of cases that `cases` does not name (Modal)" in warning.message
    assert warning.message in project.assumptions[-1]


def test_a_label_on_two_storeys_must_be_told_apart():
    table = TABLE + span("Dead", 30, story="L3") + span("SDL", 5, story="L3") + span("Live", 10, story="L3")
    with pytest.raises(InputError, match=r"'B1' may be L2/B1 .*L3/B1"):
        checked(table)
    moments = [limit(checked(table, labelled(each)), "Flexural strength").demand for each in ("l2 / b1", "'*/B1'")]
    assert moments == pytest.approx([40 * 4.5e6, 58 * 4.5e6])


def test_one_members_cases_may_come_from_two_tables():
    project = PROJECT.replace(CASES, "{dead: Dead + SDL}") + "  - {file: g.csv, cases: {live: Live}}\n"
    result = checked(project=project, **{"g.csv": (HEADER + span("Live", 20)).encode()})
    assert limit(result, "Flexural strength").demand == pytest.approx((1.2 * 20 + 1.6 * 20) * 4.5e6)


def test_an_envelope_cannot_pass_a_check_that_reads_moment_and_shear_together():
    table = HEADER + span("ENV", 40, "Max") + span("ENV", 20, "Min")
    project = PROJECT.replace(CASES, "{factored: 'EN*'}")
    assert "Concurrent forces" not in unchecked(checked(table, project))
    assert "Concurrent forces" in unchecked(checked(table, project.replace("ACI 440.11-22", "CSA S806-12")))


@pytest.mark.parametrize(("step", "concurrent"), [("", True), ("Max", False)])
def test_a_column_takes_compression_as_positive_and_needs_concurrent_forces(step, concurrent):
    column = """members:
  - {id: C1, kind: frp-column, concrete: C35, exposure: interior, cover: 40 mm, b: 500 mm, h: 500 mm,
     bars: {material: G60, size: 8-#8}, ties: {material: G60, size: "#4 @ 200 mm"}}
force_tables: [{file: f.csv, cases: {factored: ULS}}]
"""
    table = f"Frame,Station (m),OutputCase,StepType,P (KN),V2 (KN),M3 (KN-m)\nC1,0,ULS,{step},-900,10,60\n"
    project = checked(table, PROJECT[: PROJECT.index("members:")] + column)
    assert [each.value for key, each in project.members[0].entries.items() if key.endswith(".P")] == [900e3]
    assert ("Concurrent forces" not in unchecked(project)) == concurrent


def test_forces_that_are_not_checked_leave_the_member_incomplete_unless_ignored():
    table = HEADER + span("Dead", 15, torsion=2.5) + span("SDL", 5) + span("Live", 10)
    assert unchecked(checked(table)) == {"Torsion"}
    ignoring = checked(table, PROJECT + "    ignore: T\n")
    assert ignoring.verdict == "pass"
    assert "T (at most 2.5 kN·m)" in ignoring.assumptions[-1]
    sideways = table.replace(",T,", ",V3,").replace("kN,kN-m,", "kN,kN,")
    assert unchecked(checked(sideways)) == {"Shear along the other axis"}


def test_end_forces_alone_cannot_pass_a_beam():
    table = "Beam,L/C,Node,Fx (kN),Fy (kN),Mz (kNm)\nB1,1 DEAD,1,0,45,-5\n,,2,0,45,5\n,2 LIVE,1,0,30,-4\n,,2,0,30,4\n"
    assert "Forces between the ends" in unchecked(checked(table, PROJECT.replace(CASES, "{dead: 1, live: live}")))


MAPPING = """{dead: D, live: L}
    columns: {member: Label, case: LC, M: Mzz, V: Vy}
    signs: {sagging: negative}"""


def test_any_program_through_a_column_mapping():
    project = checked("LC,Label,Vy[k],Mzz[k-ft]\nD,B1,10,-50\nL,B1,5,-25\n", PROJECT.replace(CASES, MAPPING))
    assert limit(project, "Flexural strength").demand == pytest.approx(100 * 4448.2216152605 * 304.8)
    assert "Mzz is positive when hogging, so its sign is reversed" in project.assumptions[0]


@pytest.mark.parametrize(
    ("table", "project", "words"),
    [
        (TABLE.replace("B1", "B10"), PROJECT, "line 9: member B1, id: f.csv has no rows for 'B1'"),
        (TABLE, labelled("[B1, B2]"), "no rows for 'B2'"),
        (TABLE.replace("B1,Live", "B2,Live"), PROJECT, "no rows of L2/B1 for Live"),
        (TABLE.replace("Live,,3", "Live,,2"), PROJECT, "case 'Live' has no row at L2/B1, x = 3 m"),
        (TABLE, PROJECT.replace("live: Live", "live: Liv"), "line 14: force table 1, cases.live: .*mean 'Live'"),
        (TABLE, PROJECT.replace("live: Live", "lve: Live"), "cases.lve: unknown key"),
        (TABLE, PROJECT.replace("Dead + SDL", "[Dead, SDL]"), r"'Dead \+ SDL' to add these, or 'Dead or SDL'"),
        (TABLE, PROJECT.replace(CASES, MAPPING.replace("sagging", "compression")), "signs: state the table's"),
        (TABLE, PROJECT + "    ignore: M\n", "'M' cannot be ignored"),
        (TABLE, labelled("B1, forces: {factored: {M: 1 kN-m}}"), "also has `forces`"),
        (TABLE, PROJECT.replace("frp-beam", "frp-punching"), "not a punching shear"),
        (TABLE.replace("67.5", "6?.5"), PROJECT, "f.csv, row 4, column I: M3: "),
    ],
    ids=lambda text: text[-24:],
)
def test_what_cannot_be_matched_is_refused(table, project, words):
    with pytest.raises(InputError, match=words):
        checked(table, project)


@pytest.mark.parametrize(("units", "strip"), [("SI", 1000), ("US", 304.8)])
def test_a_slab_takes_forces_per_unit_width_and_no_others(units, strip):
    slab = """members:
  - {id: S1, kind: frp-slab, concrete: C35, exposure: interior, cover: 25 mm, h: 250 mm,
     bars: {material: G60, size: "#5 @ 150 mm"}}
force_tables:
  - {file: f.csv, cases: {factored: U}, columns: {member: Strip, case: Case, M: M11, V: V13},
     signs: {sagging: positive}}
"""
    project = PROJECT[: PROJECT.index("members:")].replace("SI", units) + slab
    table = "Strip,Case,M11 (kN-m/m),V13 (kN/m)\nS1,U,30,20\n"
    assert limit(checked(table, project), "Flexural strength").demand == pytest.approx(30e3 * strip)
    with pytest.raises(InputError, match="per unit width"):
        checked(table.replace("/m)", ")"), project)


def test_the_example_gives_the_support_moment_of_two_equal_spans():
    project = check_project(Path(__file__).parents[2] / "examples" / "from-analysis" / "project.yaml")
    hogging = max(each.demand for _, each in project.members[0].limits if each.name == "Flexural strength")
    assert hogging == pytest.approx((1.2 * 22 + 1.6 * 12) * 7.2**2 / 8 * 1e6, rel=1e-4)
    assert project.verdict == "pass"
