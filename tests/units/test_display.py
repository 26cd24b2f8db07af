import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.units.display import GAP, TYPED_DIGITS, format_number, format_pair, format_utilization, format_value
from reportgen.units.kinds import KINDS, kind_of
from reportgen.units.registry import unit


def plain(text):
    return text.replace(GAP, " ")


def read(text):
    return float(plain(text).replace(" × 10", "e").translate(str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789", " ")))


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (486.449, "486.4"),
        (-3.0, "−3"),
        (2038.4, "2038"),
        (27805.6, "27 810"),
        (9999.6, "10 000"),
        (1.0625, "1.063"),
        (0.00042, "0.00042"),
        (3.3e-5, "0.000033"),
        (3.3e-6, "3.3 × 10⁻⁶"),
        (1.14333e10, "11.43 × 10⁹"),
        (-0.0, "0"),
        (-5.551e-17, "0"),
        (0.1 + 0.2, "0.3"),
        (math.inf, "∞"),
        (math.nan, "undefined"),
    ],
)
def test_numbers(number, text):
    assert plain(format_number(number)) == text


@given(st.floats(1e-11, 1e20), st.integers(1, 12), st.sampled_from((1, -1)))
def test_a_printed_number_is_right_to_its_digits(size, digits, sign):
    assert read(format_number(sign * size, digits)) == pytest.approx(
        sign * size, rel=0.51 * 10.0 ** (1 - digits), abs=0
    )


@pytest.mark.parametrize(
    ("value", "kind", "system", "text"),
    [
        (189.34e6, "moment", "SI", "189.3 kN·m"),
        (304.8, "span", "US", "1 ft"),
        (450.0, "span", "SI", "0.45 m"),  # a kind keeps its unit however small the value
        (math.pi / 4, "angle", "SI", "45°"),
        (0.0125, "percent", "SI", "1.25%"),
        (100.0, "temperature", "US", "212 °F"),
        (2e-6, "curvature", "SI", "2 × 10⁻⁶ /mm"),
        (12345.0, "count", "SI", "12 345"),
        ((540.0, 490.0), "length", "SI", "540, 490 mm"),
        ("glass", "text", "SI", "glass"),
        (False, "flag", "SI", "no"),
    ],
)
def test_values(value, kind, system, text):
    assert plain(format_value(value, KINDS[kind], system)) == text


def test_a_typed_value_echoes_as_typed():
    assert plain(format_value(21.4375 * 25.4, KINDS["length"], "US", TYPED_DIGITS)) == "21.4375 in"


def test_a_tiny_value_in_an_unusual_unit_is_not_taken_for_noise():
    assert plain(format_value(2e-14, kind_of(unit("1/N/mm^2").dimension), "SI")).startswith("20 × 10⁻¹⁵")


@pytest.mark.parametrize(
    ("utilization", "verdict", "text"),
    [
        (0.834, "pass", "0.83"),
        (1.0, "pass", "1.00"),
        (-0.0, "pass", "0.00"),
        (1.31, "fail", "1.31"),
        (1.004, "fail", "1.004"),
        (1 + 1e-10, "fail", ">1.00"),
        (1.0, "fail", ">1.00"),
        (math.inf, "fail", "∞"),
        (None, "not-checked", "–"),
    ],
)
def test_a_failure_never_reads_as_one_or_less(utilization, verdict, text):
    assert format_utilization(utilization, verdict) == text


def test_a_near_tie_gets_digits_and_a_tie_does_not():
    assert tuple(map(plain, format_pair(100.004e3, 100e3, KINDS["force"], "SI"))) == ("100.004 kN", "100 kN")
    assert tuple(map(plain, format_pair(3 * 25.4, 76.2, KINDS["length"], "SI"))) == ("76.2 mm", "76.2 mm")


@given(st.floats(1e-6, 1e12), st.integers(1, 11))
def test_the_greater_of_a_pair_reads_as_greater(capacity, closeness):
    demand, capacity = map(read, format_pair(capacity * (1 + 10.0**-closeness), capacity, KINDS["number"], "SI"))
    assert demand > capacity
