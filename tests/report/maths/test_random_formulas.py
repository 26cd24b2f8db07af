"""Properties of the typeset line, on random formulas, judged by an independent reader of the picture."""

import ast
import math

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from reportgen.errors import InputError
from reportgen.report.maths.picture import Text
from tests.report.maths import reader
from tests.report.maths.bench import assert_inside, reason, work

NAMES = ("a", "b_w", "f_fu_star", "k_1", "f_c_prime")
FUNCTIONS = ("sqrt", "cbrt", "abs", "exp", "ln", "sin", "cos", "atan", "floor", "ceil")
EXPONENTS = ("2", "3", "(-1)", "0.5", "(1 / 3)", "(a - 1)", "(-k_1)", "(a / (b_w * 2))", "(a * b_w / 2)", "(a ** 2)")


def grown(parts):
    return st.one_of(
        st.builds("({} {} {})".format, parts, st.sampled_from("+-*/"), parts),
        st.builds("({} {} {})".format, parts, st.sampled_from("-*/"), parts),
        st.builds("(-{})".format, parts),
        st.builds("({} ** {})".format, parts, st.sampled_from(EXPONENTS)),
        st.builds("{}({})".format, st.sampled_from(FUNCTIONS), parts),
        st.builds("{}({}, {})".format, st.sampled_from(("min", "max")), parts, parts),
        st.builds("sum((A_i {} {}))".format, st.sampled_from("+-*/"), parts.filter(lambda text: "sum" not in text)),
    )


formulas = st.recursive(st.sampled_from((*NAMES, "2", "0.85", "12500", "pi")), grown, max_leaves=12)
sizes = st.builds(
    lambda digits, power: digits / 999_983 * 10.0**power, st.integers(100_000, 999_999), st.integers(-7, 8)
)
modest = st.integers(1, 999_999).map(lambda digits: digits / 99_991)
numbers = st.one_of(modest, modest.map(lambda x: -x), sizes, sizes.map(lambda x: -x))
pure_values = st.fixed_dictionaries({**dict.fromkeys(NAMES, numbers), "A_i": st.tuples(numbers, numbers)})


def worked(text, values, **options):
    try:
        return work(text, values, **options)
    except (ArithmeticError, ValueError, InputError):
        return assume(False)


@settings(max_examples=300)
@given(formulas)
def test_symbolic_line_reads_back_as_the_tree(text):
    (equation,) = worked(text, dict(zip(NAMES, (1.3, 0.7, 2.1, 0.4, 3.5), strict=True)) | {"A_i": (1.5, 2.5)})
    symbolic = reader.read(equation).split("=")[1]
    assert ast.dump(ast.parse(reader.python(symbolic))) == ast.dump(ast.parse(text)), symbolic


@settings(max_examples=300)
@given(formulas, pure_values)
def test_line_recomputes_from_its_printed_numbers(text, values):
    assume(text[-1] == ")")
    (equation,) = worked(text, values)
    # The sine of a huge number, and a result in the range of float noise, are beyond any calculator.
    assume("∞" not in equation.text and not ("10" in equation.text and ("sin" in text or "cos" in text)))
    reader.assert_recomputes(equation)


def quantities(power):
    """Formulas whose dimension is this power of a length."""
    lengths = st.sampled_from(("b", "L", "(600 mm)", "(2 ft)", "(M / P)", "sqrt(A)", "(P / w)", "(strain * L)"))
    if power == 1:
        return st.recursive(
            lengths,
            lambda parts: st.one_of(
                st.builds("({} {} {})".format, parts, st.sampled_from("+-"), parts),
                st.builds("({} * {} / {})".format, parts, parts, parts),
                st.builds("(-{} * sin(theta) * rho)".format, parts),
                st.builds("sqrt({} ** 2 + A)".format, parts),
                st.builds("({} ** 3 * f / M * b)".format, parts),
                st.builds("({} / 2)".format, parts),
            ),
            max_leaves=6,
        )
    return st.builds(f"{{}} ** {power}".format, quantities(1))


KINDS = {"b": "length", "L": "span", "M": "moment", "P": "force", "w": "line_load", "f": "stress", "rho": "percent"}
dimensioned_values = st.fixed_dictionaries(
    {name: numbers.map(lambda x, kind=kind: [kind, x * 1e3]) for name, kind in KINDS.items()}
    | {"A": sizes.map(lambda x: ["area", x]), "theta": modest.map(lambda x: ["angle", x])}
    | {"strain": modest.map(lambda x: ["strain", x * 1e-5])}
)


@settings(max_examples=200)
@given(st.sampled_from((1, 2, 3, 4)).flatmap(quantities), dimensioned_values, st.sampled_from(("SI", "US")))
def test_line_with_units_recomputes_from_its_printed_numbers(text, values, system):
    (equation,) = worked(f"2 * {text}", values, system=system)
    assert reader.assert_recomputes(equation) == 1


@settings(max_examples=150)
@given(numbers, st.integers(1, 11), st.sampled_from((-1, 0, 1)), st.sampled_from(("<", "<=", ">", ">=")), st.booleans())
def test_near_tie_reads_correctly(demand, closeness, side, op, us):
    values = {"M": ["moment", demand * 1e6], "P": ["force", demand * 1e6 / 731.7 * (1 + side * 10.0**-closeness)]}
    equation = reason(f"M {op} P * L", values | {"L": ["span", 731.7]}, "US" if us else "SI")
    assert reader.assert_recomputes(equation) == 2


@settings(max_examples=150)
@given(formulas, pure_values, st.integers(60, 400))
def test_no_equation_exceeds_its_width_or_loses_a_character(text, values, width):
    def characters(equations):
        written = "".join(mark.text for each in equations for mark in each.marks if isinstance(mark, Text))
        return written.replace(" ", "").replace("×", "")

    broken = worked(text, values, width=width)
    for equation in broken:
        assert_inside(equation, width)
        assert math.isfinite(equation.height)
    assert characters(broken) == characters(work(text, values))
