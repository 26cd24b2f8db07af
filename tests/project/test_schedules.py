import io
from pathlib import Path

import openpyxl
import pytest

from reportgen.engine.library import packaged
from reportgen.errors import InputError
from reportgen.project.check import check_files
from reportgen.project.codes import find_edition
from reportgen.project.starter_workbook import starter_workbook

STARTERS = sorted((Path(__file__).parents[2] / "templates" / "starters").glob("*.yaml"))
HEAD = """format: 1
project: {name: Deck}
units: SI
code: ACI 440.1R-15
materials:
  C35: {kind: concrete, fc: 35 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
"""
TYPED = """members:
  - {id: B1, kind: frp-beam, concrete: C35, exposure: exterior, cover: 40 mm, support: simple, self_weight: no,
     b: 400 mm, h: 700 mm, span: 6.5 m, loads: {dead: 15 kN/m, live: 10 kN/m},
     bars: {material: G60, count: 5, size: "#8"}, stirrups: {material: G60, size: "#4", spacing: 150 mm}}
"""
SCHEDULED = """schedules:
  - file: tables/beams.csv
    defaults:
      kind: frp-beam
      concrete: C35
      exposure: exterior
      cover: 40 mm
      support: simple
      self_weight: no
      bars: {material: G60}
      stirrups: {material: G60, size: "#4", spacing: 150 mm}
"""
HEADER = "id,b (mm),h (mm),span (m),bars.count,bars.size,loads.dead (kN/m),loads.live (kN/m)"
CLEAN = f"{HEADER}\nB1,400,700,6.5,5,#8,15,10\n"


def scheduled(table, project=SCHEDULED):
    return check_files({"p.yaml": (HEAD + project).encode(), "tables/beams.csv": table.encode()})


def ratios(project):
    return {
        (member.id, at, limit.name): limit.utilization
        for member in project.members
        for at, (_, limit) in enumerate(member.limits)
    }


@pytest.mark.parametrize(
    "table",
    [
        CLEAN,
        CLEAN.replace(",", ";").replace("6.5", "6,5"),
        "ID,B,H,Span,Bars,Loads.Dead,Loads.Live\nB1,40 cm,0.7 m,6500 mm,5-#8,15 KN/M,10 N/mm\n",
        CLEAN.replace("bars.", "bars.1."),
        CLEAN.replace("bars.size", "bars"),
    ],
)
def test_a_row_gives_the_results_of_the_typed_member(table):
    project = scheduled(table)
    assert ratios(project) == pytest.approx(ratios(scheduled("", TYPED)))
    assert list(project.files) == ["p.yaml", "tables/beams.csv"]


def test_none_drops_a_default_group():
    (member,) = scheduled(f"{HEADER},stirrups\nB1,400,700,6.5,5,#8,15,10,none").members
    assert not [key for key in member.entries if key.startswith("stirrups")]


@pytest.mark.parametrize(
    ("table", "project", "words"),
    [
        (CLEAN.replace("700", "7OO"), SCHEDULED, "tables/beams.csv, row 2, column C: member B1, h: "),
        (CLEAN.replace("700", ""), SCHEDULED, "row 2, column C: member B1, h: it is missing"),
        (CLEAN.replace("b (mm)", "b"), SCHEDULED, "row 2, column B: member B1, b: '400' has no unit"),
        (CLEAN.replace("#8", "#12"), SCHEDULED, "row 2, column F: member B1, bars.size: "),
        (CLEAN.replace("bars.count", "bars.cout"), SCHEDULED, "column E: .*Did you mean 'count'"),
        (CLEAN, SCHEDULED.replace("40 mm", "40 kN"), "p.yaml, line 14: member B1, cover: "),
        (CLEAN, SCHEDULED.replace("beams.csv", "beam.csv"), "p.yaml, line 9: schedule 1, file: "),
        (CLEAN, SCHEDULED.replace("tables/", "../"), "outside the project's folder"),
        (CLEAN, SCHEDULED + TYPED, "row 2, column A: .*also used at p.yaml, line 20"),
    ],
    ids=lambda text: text[-30:],
)
def test_a_fault_is_placed_where_it_was_written(table, project, words):
    with pytest.raises(InputError, match=words):
        scheduled(table, project)


def test_an_implausible_cell_is_warned_of_at_its_place():
    warnings = map(str, scheduled(CLEAN.replace("400", "400 m")).warnings)
    assert any("row 2, column B: member B1, b: " in each and "implausibly large" in each for each in warnings)


@pytest.mark.parametrize("starter", STARTERS, ids=lambda path: path.stem)
def test_each_starter_workbook_gives_the_starters_results(starter):
    project, workbook = starter_workbook(starter.stem, starter.read_bytes(), "members.xlsx")
    from_workbook = check_files({"p.yaml": project, "members.xlsx": workbook})
    assert ratios(from_workbook) == pytest.approx(ratios(check_files({"p.yaml": starter.read_bytes()})))
    assert openpyxl.load_workbook(io.BytesIO(workbook)).active["A2"].number_format == "@"


@pytest.mark.parametrize(
    ("edition", "names"),
    [
        ("aci-440.1r-15", ["ACI 440.1R-15", "aci440.1r-15", "ACI PRC-440.1-15", "440.1R-2015", "ACI 440.1R–15"]),
        ("aci-440.11-22", ["ACI 440.11-22", "ACI CODE-440.11-22", "ACI 440.11M-22"]),
        ("aci-440.2r-17", ["ACI 440.2R-17", "ACI PRC-440.2-17", "ACI 440.2R (2017)"]),
        ("csa-s806-12", ["CSA S806-12", "S806:12", "CAN/CSA-S806-12 (R2021)"]),
        ("csa-s6-19", ["CSA S6:19", "CSA S6-19", "CHBDC 2019"]),
    ],
)
def test_codes_by_their_usual_names(edition, names):
    assert {find_edition(name, packaged()).id for name in names} == {edition}


@pytest.mark.parametrize(
    ("name", "words"),
    [("CSA S806", "does not name its edition"), ("ACI 440.2R-23", "not covered"), ("EN 1992", "not a known code")],
)
def test_an_edition_is_never_guessed(name, words):
    with pytest.raises(InputError, match=words):
        find_edition(name, packaged())


def test_a_blank_load_is_never_a_zero():
    with pytest.raises(InputError, match=r"row 3, column H: loads\.live: The cell is blank"):
        scheduled(f"{CLEAN}B2,400,700,6.5,5,#8,15,\n")
    assert scheduled(f"{CLEAN}B2,400,700,6.5,5,#8,15,0\n").verdict == "pass"
    with_default = scheduled(f"{HEADER}\nB1,400,700,6.5,5,#8,15,\n", SCHEDULED + "      loads: {live: 10 kN/m}\n")
    assert ratios(with_default) == ratios(scheduled(CLEAN))
