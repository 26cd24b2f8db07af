"""`reportgen design`, as a user runs it."""

import json
import math
from pathlib import Path

import pikepdf
import pytest

from reportgen.studies.design import exhaustive
from reportgen.studies.design.costs import Costs
from reportgen.studies.design.design_file import load_design
from reportgen.studies.design.search import Settings, search

EXAMPLES = Path(__file__).parents[2] / "examples" / "design"
SLAB = """\
format: 1
project: {name: Slab}
units: SI
code: CSA S806-12
materials:
  C35: {kind: concrete, fc: 35 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
prices:
  C35: 200 USD per m3
  G60: {"#5": 3 USD per m, "#6": 4 USD/m}
# The members
members:
  - id: P1
    kind: frp-punching
    concrete: C35
    position: interior
    c_1: 500 mm
    c_2: 500 mm
    h: {from: 200 mm, to: 400 mm, step: 20 mm}  # headroom
    cover: 40 mm
    bars:
      material: G60
      size:
        one_of:
          - "#5"
          - "#6"
      # at the column
      spacing: {one_of: [100 mm, 150 mm, 200 mm]}
    forces: {dead: {V: 260 kN}, live: {V: 110 kN}}
"""
SECOND = """\
  - {id: P2, kind: frp-punching, concrete: C35, position: interior, D: 500 mm, h: H, cover: 40 mm,
     bars: {material: G60, size: "#6", spacing: 150 mm}, forces: {factored: {V: 500 kN}}}
"""


@pytest.fixture
def slab(tmp_path):
    def write(*changes, more=""):
        text = SLAB + more
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "slab.yaml").write_text(text)
        return tmp_path / "slab.yaml"

    return write


def test_it_writes_a_project_that_passes_and_a_report(cli, slab):
    file = slab()
    done = cli("design", file)
    written = file.with_name("slab-designed.yaml")
    assert done.status == 0 and "The optimum is proved" in done.out and "per square metre" in done.out
    assert file.read_text() == SLAB
    assert cli("check", written).status == 0
    assert all(each in written.read_text() for each in ("# headroom", "# The members", "# at the column", "# prices:"))
    with pikepdf.open(file.with_name("slab-search.pdf")) as pdf:
        assert len(pdf.pages) >= 1


def test_json_gives_the_cost_of_concrete_and_bars(cli, slab):
    file = slab()
    data = json.loads(cli("design", file, "--json").out)
    [member] = data["members"]
    values = member["winner"]["values"]
    h, spacing = (float(values[key].split()[0]) / 1000 for key in ("h", "bars.spacing"))
    assert member["winner"]["cost"] == pytest.approx(200 * h + {"#5": 3, "#6": 4}[values["bars.size"]] * 2 / spacing)
    assert member["proved"] and member["candidates"] == 66 and len(member["runners_up"]) == 5
    assert data["currency"] == "USD" and list(data["written"]) == ["project"]


def test_where_nothing_passes_it_names_the_limit(cli, slab):
    file = slab("260 kN", "2600 kN")
    done = cli("design", file)
    assert done.status == 1 and "No candidate passes" in done.out
    assert "h = 400 mm, bars.size = #6, bars.spacing = 100 mm" in done.out and "Punching strength" in done.out
    assert [each.name for each in file.parent.iterdir()] == ["slab.yaml"]


@pytest.mark.parametrize("flags", [(), ("--heuristic", "--population", 10)])
def test_incomplete_is_no_pass(cli, slab, flags):
    done = cli("design", slab("V: 110 kN", "V: 110 kN, T: 5 kN*m"), "--json", *flags)
    [member] = json.loads(done.out)["members"]
    assert done.status == 1 and member["winner"] is None and member["nearest"]["limits"] == ["Torsion"]


def test_a_member_with_no_marks_keeps_its_verdict(cli, slab):
    done = cli("design", slab("h: H", "h: 150 mm", more=SECOND), "--json")
    assert done.status == 1 and "member P2 has no marked input" in done.err


def test_a_mark_shared_by_an_alias_is_chosen_for_each_member(cli, slab):
    file = slab("h: {", "h: &h {", "h: H", "h: *h", more=SECOND)
    done = cli("design", file, "--json")
    assert [each["proved"] for each in json.loads(done.out)["members"]] == [True, True]
    assert "lost the comments" in done.err
    assert cli("check", file.with_name("slab-designed.yaml")).status == 0


def test_a_range_keeps_its_unit(slab):
    [space] = load_design(slab("200 mm, to: 400 mm, step: 20 mm", "8 in, to: 0.8 ft, step: 1/2 in")).spaces
    assert space.variables[0].options == ("8 in", "8.5 in", "9 in", "9.5 in")


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        (", step: 20 mm", "", 19, "no `step`"),
        ("step: 20 mm", "step: 20", 19, "has no unit"),
        ("step: 20 mm", "step: 0.001 mm", 19, "longer `step`"),
        ("to: 400 mm", "to: 100 mm", 19, "runs upward"),
        ("h: {", "hh: {", 19, "unknown key"),
        ("[100 mm, 150 mm, 200 mm]", "[100 mm, 150 kN]", 28, "bars.spacing"),
        ("[100 mm, 150 mm, 200 mm]", "[]", 28, "takes a list"),
        ("material: G60", "material: {one_of: [G60, G6]}", 22, "no material 'G6'"),
        ("material: G60", "material: G60\n      area: 200 mm2", 24, "one size only"),
        ("fc: 35 MPa", "fc: {one_of: [30 MPa, 35 MPa]}", 6, "only a member's inputs"),
        ("V: 260 kN", "V: {one_of: [260 kN]}", 29, "cannot be varied"),
        ("position: interior", "position: inside", 16, "position"),
        ("  C35: 200 USD per m3\n", "", 8, "C35 has no price"),
        (', "#6": 4 USD/m', "", 8, "G60 in size #6 has no price"),
        ('{"#5": 3 USD per m, "#6": 4 USD/m}', "3 USD per m", 10, "a price for each"),
        ("200 USD per m3", "200", 9, "not a price"),
        ("200 USD per m3", "-200 USD per m3", 9, "not a price"),
        ("200 USD per m3", "200 USD per kg", 9, "priced per m3"),
        ("4 USD/m", "4 EUR/m", 10, "one currency"),
    ],
)
def test_bad_input_names_its_line(cli, slab, old, new, line, words):
    done = cli("design", slab(old, new))
    assert done.status == 2 and f"slab.yaml, line {line}:" in done.err and words in done.err


def test_it_never_overwrites_its_input(cli, slab):
    file = slab()
    done = cli("design", file, "-o", file)
    assert done.status == 2 and "would lose it" in done.err and file.read_text() == SLAB


@pytest.mark.parametrize("limit", ["MOST_CANDIDATES", "MOST_CHECKS"])
def test_too_large_a_search_is_heuristic_and_seeded(cli, slab, monkeypatch, limit):
    monkeypatch.setattr(exhaustive, limit, 1)
    first, second = (cli("design", slab(), "--json", "--population", 12, "--seed", 3).out for _ in range(2))
    [member] = json.loads(first)["members"]
    assert first == second and member["method"] == "teaching-learning" and not member["proved"]


def cost_of(name, **chosen):
    design = load_design(EXAMPLES / name)
    [space] = design.spaces
    row = tuple(each.options.index(text) for each, text in zip(space.variables, chosen.values(), strict=True))
    return Costs(space, design.prices).of(row)


def test_cost_of_a_beam():
    cost = cost_of("beam.yaml", b="300 mm", h="600 mm", bars="Glass", n="4", size="#6", stirrup="#4", s="200 mm")
    stirrup = 2 * (0.3 + 0.6) - 4 * (0.08 + 0.0127)
    assert cost == pytest.approx(6 * (0.18 * 220 + 4 * 3.9 + stirrup / 0.2 * 1.9))


def test_cost_of_a_wrapped_column():
    cost = cost_of("circle-axial.yaml", D="500 mm", n="8", size="20 mm", sheet="Aramid", plies="3")
    steel = 8 * math.pi * 0.01**2 + math.pi * 0.41 / 0.19 * math.pi * 0.005**2
    assert cost == pytest.approx(300 * math.pi * 0.25**2 + 1.5 * 7850 * steel + 3 * math.pi * 0.5 * 1.3)


def test_the_heuristic_finds_the_proved_optimum_of_hoseini_vaez_and_rezaei_circle():
    design = load_design(EXAMPLES / "circle-axial.yaml")
    proved, found = (search(design.spaces[0], design.prices, Settings(flag)) for flag in (False, True))
    assert proved.proved and not found.proved
    assert proved.designs[0].cost <= found.designs[0].cost <= 1.005 * proved.designs[0].cost
    assert list(proved.by_fibre) == ["carbon", "aramid", "glass"]  # the paper's order of cost
