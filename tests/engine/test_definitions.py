import json
from pathlib import Path

import pytest

from reportgen import InputError
from reportgen.engine.compiler import compile_definition
from reportgen.engine.definition import steps_of
from reportgen.engine.library import packaged
from reportgen.engine.run import run
from reportgen.report.coverage import coverage, coverage_page
from tests.engine.definitions import define

EVERY_CHECK = [*packaged().check_ids(), *(f"members/{name}" for name in packaged().edition("members").checks)]


@pytest.mark.parametrize("check", EVERY_CHECK)
def test_a_packaged_check_is_sound_and_its_source_stands_alone(check):
    for units in ("SI", "US"):
        definition = packaged().definition(check, units)
        again = compile_definition(json.loads(json.dumps(definition.source)), units)
        assert again.symbols == definition.symbols
        assert json.dumps(again.source) == json.dumps(definition.source)
    assert {"formulas", "clauses"} <= definition.source["evidence"].keys()
    assert [name for name, symbol in definition.symbols.items() if not symbol.text] == []


def test_the_coverage_page_is_that_of_the_definitions():
    page = Path(__file__).parents[2] / "docs" / "coverage.md"
    assert page.read_text(encoding="utf-8") == coverage_page(coverage(packaged())), "reportgen list --markdown"


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("r: {formula: b + fc}", "mixes mm and MPa"),
        ("r: {formula: b * dd}", "Did you mean 'd'"),
        ("r: {formula: b *}", "is not a formula"),
        ("r: {formul: b}", "Did you mean 'formula'"),
        ("r: {formula: b, kind: force}", "gives mm, not force"),
        ("r: {empirical: sqrt(fc)}", "needs the kind"),
        ("r: {formula: r + 1}", "used before the step that defines it"),
        ("r: {text: Nothing}", "exactly one of"),
        ("r: {cases: [{formula: b}, {when: x > 1, formula: d}]}", "each but the last needs `when`"),
        ("r: {cases: [{when: x > 1, formula: b}, {formula: fc}]}", "mixes"),
        ("r: {solve: r <= x, between: [0, 1]}", "with =="),
        ("r: {solve: r == x, between: [0]}", "two values"),
        ("r: {by: fiber, table: {steel: 1}}", "'steel' is not one of"),
        ("r: {formula: {US: b}}", "'SI' is missing"),
        ("r: 5", "expected keys"),
    ],
)
def test_a_mistake_is_reported_with_its_file_line_and_step(step, said):
    with pytest.raises(InputError) as refusal:
        define(f"steps:\n  - q: {{formula: x}}\n  - {step}\n")
    assert str(refusal.value).startswith("own/probe.yaml, line 4: step r: ")
    assert said in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("steps:\n  - r: {formula: x}\n  - r: {formula: y}\n", "line 4: step r: it is defined twice"),
        ("steps:\n  - use: cracked-sektion\n", "line 3: .*Did you mean 'cracked-section'"),
        ("steps:\n  - r: {formula: min(x, y)}\n", "line 3: .*comma"),
        ("limits:\n  - {name: L, require: x + 1}\n", "line 3: limit L: "),
        ("limits:\n  - {name: L, require: x < 1, when: y > 0}\n", "'otherwise' is missing"),
        ("extends: own/probe\n", "circle"),
        ("extends: aci-440.1r-15/shear\nchange: {V_x: null}\n", "no step or limit 'V_x'"),
        ("format: 2\n", "Upgrade"),
    ],
)
def test_mistakes_outside_one_step(text, said):
    with pytest.raises(InputError, match=said):
        define(text)


def test_a_check_extends_another_and_takes_none_of_its_citations():
    definition = define(
        """
        extends: aci-440.1r-15/shear
        change:
          phi: {formula: "0.6"}
          Stirrup bend radius: null
        insert:
          - {after: V_c, steps: [{half: {formula: V_c / 2}}]}
        clauses: {V_c: Office rule 3}
        """
    )
    numbers = run(definition, {"b": 300.0, "d": 440.0, "A_f": 1530.0, "fc": 35.0, "E_f": 5e4}, "SI").numbers
    assert (numbers["phi_V_n"], numbers["half"]) == pytest.approx((0.6 * 57600, 28800), rel=1e-3)
    assert {step.clause for step in steps_of(definition.body)} == {"", "Office rule 3"}
    assert "Stirrup bend radius" not in [limit.name for limit in definition.limits]
    assert definition.evidence.formulas == "unconfirmed"


def test_an_edition_replaces_a_group_in_the_checks_it_extends():
    modulus = "steps:\n  - E_c: {formula: 1000 * fc}\n"
    definition = define("extends: aci-440.1r-15/shear\n", **{"groups_concrete-modulus": modulus})
    assert run(definition, {"fc": 35.0}, "SI").numbers["E_c"] == 35000


def test_an_edition_with_si_constants_keeps_them_in_a_us_project():
    text = "steps:\n  - r: {formula: {SI: 600 mm, US: 24 in}}\n"
    assert run(define(text, "US"), {}, "US").numbers["r"] == pytest.approx(609.6)
    assert run(define(text, "US", edition="constants: SI\n"), {}, "US").numbers["r"] == 600
