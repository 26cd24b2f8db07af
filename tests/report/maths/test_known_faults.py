"""Printing faults that users have reported in other calculation tools, and the forms that only this one has."""

import math

import pytest

from reportgen.report.maths.picture import Path, Text
from tests.report.maths import reader
from tests.report.maths.bench import assert_inside, line, reason, work

ABC = {"a": 2.0, "b": 3.0, "c": 5.0}
LAYERS = {"A_i": ["area", (500.0, 300.0)], "d_i": ["length", (540.0, 490.0)], "c": ["length", 100.0]}


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        pytest.param("0.5 * (a + b)", "0.5 (a + b) = 0.5 × (2 + 3) = 2.5", id="handcalcs 32"),
        pytest.param("1 / 2 * (a + b)", "(1/2) (a + b) = (1/2) × (2 + 3) = 2.5", id="handcalcs 32, as a fraction"),
        pytest.param("c * (a**2 + b)", "c (a^2 + b) = 5 × (2^2 + 3) = 35", id="handcalcs 47"),
        pytest.param(
            "a * (b - (c - (a + b)))", "a (b − (c − (a + b))) = 2 × (3 − (5 − (2 + 3))) = 6", id="handcalcs 49"
        ),
        pytest.param("a * (b + c)", "a (b + c) = 2 × (3 + 5) = 16", id="efficalc product"),
        pytest.param("a - (b - c)", "a − (b − c) = 2 − (3 − 5) = 4", id="efficalc difference"),
        pytest.param("-(a + b)", "−(a + b) = −(2 + 3) = −5", id="efficalc and handcalcs negation"),
        pytest.param("(a**b)**2", "(a^b)^2 = (2^3)^2 = 64", id="power of a power"),
    ],
)
def test_brackets_are_kept(formula, printed):
    assert line(formula, ABC) == f"X = {printed}"


@pytest.mark.parametrize("formula", ["sqrt(a)", "sqrt (a)", "sqrt( (a) )", "2*sqrt((a+b))"])
def test_a_root_is_drawn_however_it_is_spaced(formula):
    (equation,) = work(formula, ABC)
    assert "sqrt" not in equation.svg and reader.read(equation).count("√") == 2


def test_a_negative_exponent_keeps_its_sign():
    assert line("3.3e-5 * 3.3e-7 * a", ABC) == "X = 0.000033 × 330 × 10⁻⁹ a = 0.000033 × 330 × 10⁻⁹ × 2 = 21.78 × 10⁻¹²"
    assert "10^{−9}" in reader.read(work("3.3e-7 * a", ABC)[0])


def test_a_quantity_is_bracketed_under_a_power():
    assert line("L**2", {"L": ["span", 2000.0]}) == "X = L^2 = (2 m)^2 = 4 000 000 mm²"
    assert line("(2 m)**2", {}) == "X = (2 m)^2 = 4 000 000 mm²"


def test_a_small_strain_keeps_its_digits():
    assert line("eps_bi * 2", {"eps_bi": ["strain", 0.00042]}) == "X = ε_bi × 2 = 0.00042 × 2 = 0.00084"


def test_a_true_zero_prints_as_zero():
    assert line("a - b - c", {"a": 0.3, "b": 0.1, "c": 0.2}) == "X = a − b − c = 0.3 − 0.1 − 0.2 = 0"
    inertias = {"I_g": ["inertia", 0.3e11 + 4e-6], "I_e": ["inertia", 0.3e11]}
    assert line("I_g - I_e", inertias).endswith("= 0 mm⁴")


def test_a_negative_value_is_bracketed_after_a_sign():
    assert line("a - n + n**2 * n", {"a": 5.0, "n": -3.0}) == "X = a − n + n^2 n = 5 − (−3) + (−3)^2 × (−3) = −19"


def test_the_root_of_an_area_is_a_length():
    assert line("sqrt(A)", {"A": ["area", 900.0]}) == "X = √(A) = √(900 mm²) = 30 mm"


def test_an_empirical_formula_works_in_its_own_units_and_leaves_no_odd_power():
    values = {"fc": ["concrete_stress", 27.0], "b": ["length", 100.0], "d": ["length", 200.0]}
    assert line("0.2 * fc**(1/3) * b * d", values, system="US", kind="force", empirical="SI") == (
        "X = 0.2 (f′_c)^(1/3) b d = 0.2 × (27 MPa)^(1/3) × 100 mm × 200 mm = 12 000 N = 2.698 kip"
        "  (empirical in MPa, mm, N)"
    )


def test_cancellation_gets_digits_only_where_they_are_needed():
    values = {"k": 1.23456, "a": 100.004321, "b": 100.0}
    assert line("k * (a - b)", values) == "X = k (a − b) = 1.2346 × (100.004321 − 100) = 0.005335"


def test_rounding_an_operand_never_moves_a_floor():
    assert line("floor(a)", {"a": 2.999996}) == "X = ⌊a⌋ = ⌊2.999996⌋ = 2"


def test_rounding_an_operand_never_divides_by_zero():
    assert line("1 / (a - 1)", {"a": 1.00001}) == "X = 1/(a − 1) = 1/(1.00001 − 1) = 100 000"


def test_a_near_tie_shows_the_digit_that_decides():
    assert reason("a <= 100", {"a": 100.004}).text == "a = 100.004 > 100"


def test_a_constant_in_another_unit_is_converted_before_it_is_compared():
    assert reason("d <= 600 mm", {"d": ["length", 508.0]}, "US").text == "d = 20 in ≤ 600 mm = 23.62 in"


def test_conditions_on_words_and_flags():
    values = {"fiber": ["text", "glass"], "top_bar": ["flag", False]}
    assert reason("fiber == 'carbon' or top_bar", values).text == "fiber: glass and top bar: no"


def test_an_angle_is_shown_in_degrees():
    assert line("sin(theta)", {"theta": ["angle", math.pi / 6]}) == "X = sin(θ) = sin(30°) = 0.5"
    assert line("atan(a)", {"a": 1.0}, kind="angle") == "X = arctan(a) = arctan(1) = 45°"


def test_a_sum_is_expanded_term_by_term():
    assert line("sum(A_i * d_i) / sum(A_i)", LAYERS) == (
        "X = (∑A_i d_i)/(∑A_i) = (500 mm² × 540 mm + 300 mm² × 490 mm)/(500 mm² + 300 mm²) = 521.3 mm"
    )


def test_a_list_has_its_formula_once_and_a_line_for_each_item():
    assert line("d_i - c", LAYERS) == "X_i = d_i − c; X_1 = 540 mm − 100 mm = 440 mm; X_2 = 490 mm − 100 mm = 390 mm"


def test_lists_that_are_written_out_or_counted():
    assert line("[c, 2 * c]", LAYERS) == "X_i = [c, 2 c] = [100 mm, 2 × 100 mm] = [100 mm, 200 mm]"
    assert line("index(n)", {"n": ["count", 4.0]}) == "X_i = [1, …, n] = [1, …, 4]"


def test_an_integral_keeps_its_variable():
    (equation,) = work("integral(y**2, y, 0, c)", LAYERS)
    assert equation.text == "X = ∫[0 to c] y^2 dy = ∫[0 to 100 mm] y^2 dy = 333 300 mm³"
    assert reader.assert_recomputes(equation) == 1


def test_a_long_line_breaks_at_its_equals_signs_and_aligns_them():
    (equation,) = work("sum(A_i * d_i * (d_i - c))", LAYERS, width=200)
    signs = [mark for mark in equation.marks if isinstance(mark, Text) and mark.text.startswith("=")]
    first_of_line = {mark.y: mark.x for mark in reversed(signs)}
    assert len(first_of_line) > 1 and len({round(x, 6) for x in first_of_line.values()}) == 1
    assert_inside(equation, 200)


@pytest.mark.parametrize("formula", ["sqrt(sum(A_i**2))", "sum(A_i) / c", "c / sqrt(sum(A_i) / 2)"])
def test_a_wide_fraction_or_root_is_folded_at_full_size(formula):
    values = LAYERS | {"A_i": ["area", tuple(100.5 + n for n in range(14))]}
    equations = work(formula, values, width=250)
    for equation in equations:
        assert_inside(equation, 250)
    marks = [mark for equation in equations for mark in equation.marks]
    assert {mark.size for mark in marks if isinstance(mark, Text) and ".5 mm" in mark.text} == {9}
    assert any(isinstance(mark, Path) for mark in marks)


def test_a_name_wider_than_the_column_is_set_smaller():
    name = "W" * 64
    for equation in work(f"2 * {name}", {name: 1.0}, width=150):
        assert_inside(equation, 150)


def test_a_sum_of_500_terms_comes_in_parts_that_fit_a_page():
    equations = work("sum(A_i)", {"A_i": ["area", tuple(100.0 + n for n in range(500))]}, width=300)
    assert len(equations) > 1 and all(equation.height < 300 for equation in equations)


def test_the_deepest_formula_allowed_still_fits():
    formula = "a"
    for _ in range(19):
        formula = f"sqrt(a + a / {formula})"
    for equation in work(formula, ABC, width=300):
        assert_inside(equation, 300)


def test_a_list_of_one_item_needs_no_index_and_no_sum_sign():
    values = {"A_i": ["area", (500.0,)], "d_i": ["length", (540.0,)], "c": ["length", 100.0]}
    assert line("2 * sum(d_i - c)", values) == "X = 2 (d − c) = 2 × (540 mm − 100 mm) = 880 mm"
    assert line("d_i - c", values) == "X = d − c = 540 mm − 100 mm = 440 mm"
    assert line("[c]", values) == "X = c = 100 mm"


def test_the_sum_of_no_items_is_zero():
    assert line("sum(A_i)", {"A_i": ["area", ()]}) == "X = ∑A_i = 0 = 0 mm²"
