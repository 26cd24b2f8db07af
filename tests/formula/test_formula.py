import math

import numpy as np
import pint
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from reportgen import InputError
from reportgen.formula import tree
from reportgen.formula.dimensions import Type
from reportgen.formula.formula import compile_empirical, compile_formula, reasons
from reportgen.formula.parse import parse
from reportgen.units.kinds import KINDS
from reportgen.units.registry import DEFINITIONS, unit

Q = pint.Quantity
LENGTH, AREA, STRESS, FORCE = (KINDS[name].dimension for name in ("length", "area", "stress", "force"))
TYPES = {
    "b": Type(dimension=LENGTH),
    "d": Type(dimension=LENGTH),
    "fc": Type(dimension=STRESS),
    "k": Type(),
    "A": Type(dimension=AREA, is_list=True),
    "y": Type(dimension=LENGTH, is_list=True),
    "fiber": Type("text", choices=("glass", "carbon")),
}
VALUES = {"b": 300.0, "d": 500.0, "fc": 36.0, "k": 0.25, "A": (100.0, 300.0), "y": (400.0, 200.0), "fiber": "glass"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("b * (d - b) / 2", 30000),
        ("-(b + d)", -800),
        ("-k**2", -0.0625),
        ("min(d / 2, 8 in)", 203.2),
        ("1 ft + 6 in", 457.2),
        ("sqrt(b * b) + cbrt(d**3)", 800),
        ("sum(A * y) / sum(A)", 250),
        ("sum(A * y / max(y))", 250),
        ("y - min(y)", (200, 0)),
        ("[b, d]", (300, 500)),
        ("index(3)", (1, 2, 3)),
        ("integral(x**2, x, 0, b)", 9e6),
        ("integral(sin(t), t, 0, pi)", 2),
        ("cot(45 deg) + 50 %", 1.5),
        ("floor(0.3 / 0.1) + ceil(0.1 * 3 / 0.3)", 4),
    ],
)
def test_values_on_floats_and_arrays(text, expected):
    formula = compile_formula(text, TYPES)
    assert formula.on_floats(dict(VALUES)) == pytest.approx(expected)
    assert np.array(formula.on_arrays(dict(VALUES))) == pytest.approx(np.array(expected))


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').getcwd()", "b.real", "A[0]", "(lambda: 1)()", "[x for x in A]", "b if k else d", "f'{b}'",
        "open('x')", "sqrt(x=1)", "(k := 2)", "1j", "True", "None", "...", "1e999", "0x10", "b // d", "b ^ 2", "b; d",
        "min(*A)", "", "(" * 300 + "b" + ")" * 300, "-" * 100 + "b", "b # d", "ｂ",
    ],
)  # fmt: skip
def test_only_the_whitelist_parses(text):
    with pytest.raises(InputError):
        parse(text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("b + fc", "mixes mm and MPa"),
        ("min(d, 600)", "Give each constant its unit"),
        ("b <= 2", "mixes"),
        ("sin(b)", "pure number"),
        ("b**k", "only to a constant"),
        ('fiber == "steel"', "not one of: glass, carbon"),
        ("y > b", "list cannot be compared"),
        ("sum(b)", "needs a list"),
        ("fiber + 1", "is a word"),
        ("k and k > 1", "where a condition is needed"),
    ],
)
def test_unsound_formulas_are_refused(text, said):
    with pytest.raises(InputError, match=said):
        compile_formula(text, TYPES)


def test_an_empirical_formula_works_in_its_declared_units():
    values = {"fc": Q(4, "ksi").m_as("MPa"), "b": 254.0, "d": 508.0}
    force = compile_empirical("2 * sqrt(fc) * b * d", TYPES, "US", FORCE).on_floats(values)
    assert Q(force, "N").m_as("lbf") == pytest.approx(2 * math.sqrt(4000) * 10 * 20)


@pytest.mark.parametrize(
    ("text", "truth"),
    [("2 ft <= 10 in", False), ("3 in >= 76.2 mm", True), ("3 in > 76.2 mm", False), ("100.004 <= 100", False)],
)
def test_comparisons_respect_units_and_near_ties(text, truth):
    assert compile_formula(text, {}).on_floats({}) is truth


@pytest.mark.parametrize("text", ["min(1 / (k - k), 1)", "min(ln(k - k), 1)", "max(sqrt(-k), 1)", "1 ** sqrt(-k)"])
def test_a_fault_cannot_be_hidden_by_what_surrounds_it(text):
    formula = compile_formula(text, TYPES)
    with pytest.raises((ZeroDivisionError, ValueError)):
        formula.on_floats({"k": 1.0})
    with np.errstate(all="ignore"):
        assert np.isnan(formula.on_arrays({"k": np.ones(2)})).all()


def test_reasons_are_the_true_statements_that_settle_a_condition():
    condition = compile_formula("b > d or not (k < 0.1 and fc > 0)", TYPES)
    assert reasons(condition, dict(VALUES)) == (tree.Compare(">=", tree.Name("k"), tree.Number(0.1, "0.1")),)


@pytest.mark.parametrize("name", [line.split()[0] for line in DEFINITIONS])
def test_each_unit_means_what_it_does_in_plain_pint(name):
    powers = unit(name).dimension
    base = Q(1.0)
    for dimension, spelling in {"force": "N", "length": "mm", "time": "s", "temperature": "delta_degC"}.items():
        base = base * Q(1.0, spelling) ** powers[f"[{dimension}]"]
    assert Q(1.0, name).m_as(base.units) == pytest.approx(unit(name).factor, rel=1e-12)


def _lengths(inner):
    pair = st.tuples(inner, inner)
    forms = ("({} + {})", "({} - {})", "min({}, {})", "max({}, {})", "sqrt({}**2 + {}**2)", "({} * {} / d)")
    scaled = inner.map("(-k * {} * fc / (50 psi))".format)
    return st.one_of(scaled, *(pair.map(lambda both, form=form: form.format(*both)) for form in forms))


@given(
    st.recursive(st.sampled_from(["b", "d", "(2 in)", "(0.4 m)"]), _lengths, max_leaves=8),
    st.tuples(*[st.floats(0.5, 50)] * 3),
    st.sampled_from(["inch", "m", "ft", "cm"]),
)
def test_floats_agree_with_evaluation_on_pint_quantities(text, numbers, length_unit):
    quantities = {"b": Q(numbers[0], length_unit), "d": Q(numbers[1], "ft"), "fc": Q(numbers[2], "ksi"), "k": 0.3}
    python = text.replace("2 in", "Q(2, 'inch')").replace("0.4 m", "Q(0.4, 'm')").replace("50 psi", "Q(50, 'psi')")
    expected = eval(python, {"Q": Q, "sqrt": np.sqrt}, quantities).m_as("mm")
    assume(abs(expected) > 1e-3)
    floats = {"b": quantities["b"].m_as("mm"), "d": quantities["d"].m_as("mm"), "fc": quantities["fc"].m_as("MPa")}
    formula = compile_formula(text, TYPES)
    assert formula.type.dimension == LENGTH
    assert formula.on_floats(floats | {"k": 0.3}) == pytest.approx(expected, rel=1e-7)
