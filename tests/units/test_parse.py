import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.errors import InputError
from reportgen.units.kinds import KINDS
from reportgen.units.parse import parse_flag, parse_quantity

# The definitions of 1959, and standard gravity.
INCH, FOOT, POUND, KGF = 25.4, 304.8, 4.4482216152605, 9.80665
NUMERIC_KINDS = [kind for kind in KINDS.values() if kind.is_number]

READINGS = [
    (
        "moment",
        5e6,
        ["5 kNm", "5 kN-m", "5 KN-m", "5kN.m", "5 kN·m", "5 kN*m", "5 kN m", "5 KNM", "5000 Nm", "5e6 Nmm"],
    ),
    ("moment", 1e3 * POUND * FOOT, ["1 kip-ft", "1 Kip-ft", "1 k-ft", "1 ft-kips", "1 kip * foot", "12 in-k", "1 kft"]),
    ("moment", 1e6 * KGF, ["1 tonf-m", "1 t-m", "1000 kgf-m", "100000 kg.cm"]),
    ("force", 2e3 * POUND, ["2 k", "2K", "2 kips", "2000 lb", "2,000 lb", "2000 lbs.", "2000 lbf"]),
    (
        "force",
        -1250500,
        ["-1,250.5 kN", "−1 250,5 kN", "-1.250,5 KN", "-1'250.5 kN", "-1\u202f250.5\xa0kN", "-1.2505 MN"],
    ),
    ("line_load", 1e3 * POUND / FOOT, ["1 klf", "1000 plf", "1 k/ft", "1 kip per ft", "1 k/'"]),
    ("pressure", 50 * POUND / FOOT**2, ["50 psf", "50 PSF", "0.05 ksf", "50 lb/sq ft", "50 lb/ft²"]),
    ("unit_weight", 150 * POUND / FOOT**3, ["150 pcf", "150 lb/ft3", "0.15 kcf"]),
    ("unit_weight", 2400 * KGF / 1e9, ["2400 kg/m3", "2.4 t/m³", "2,400 kg/m^3"]),
    ("density", 2.4e-9, ["2400 kg/m3"]),
    ("stress", 35, ["35 MPa", "35 mpa", "35MPA", "35 N/mm²", "35 N/mm2", "35 N/mm**2", "35 N mm⁻²", "35000 kN/m^2"]),
    ("stress", 2.8 * KGF, ["280 kgf/cm2", "280 kg/cm²", "280 ksc"]),
    ("concrete_stress", 4000 * POUND / INCH**2, ["4000 psi", "4,000 psi", "4 ksi", "4 kip/in2"]),
    ("modulus", 60000, ["60 GPa", "60,000 MPa", "60 000 MPa", "6×10⁴ MPa", "6 x 10^4 MPa", "60 kN/mm2"]),
    ("area", 2 * INCH**2, ["2 in2", "2 in²", "2 in^2", "2 sq in", "2 sq. in."]),
    ("inertia", 4.077e8, ["4.077e8 mm^4", "40770 cm4", "4,077E+08 mm⁴"]),
    ("length", 1.5 * INCH, ["1 1/2 in", '1-1/2"', "1½ in", "1½″", "3/2 in", "1,5 in", "1.5 in.", "1.5”"]),
    ("span", 66.5 * INCH, ["5'-6 1/2\"", "5' 6.5\"", "5 ft 6 1/2 in", "5′-6½″", "5'6.5''", "5'-6 1/2"]),
    ("span", 3 * FOOT, ["3'", "3 ft", "3'-0\"", "1 yd"]),
    ("length", 125, ["0,125 m", ".125 m", "12,5 cm", "125 MM", "۱۲۵ mm"]),
    ("area_per_width", 0.5, ["500 mm2/m", "5 cm²/m"]),
    ("moment_per_width", 2e4, ["20 kN-m/m", "20 kNm/m"]),
    ("curvature", 2e-6, ["2e-6 1/mm", "0.002 /m", "0.002 m^-1"]),
    ("angle", math.pi / 4, ["45°", "45 deg", f"{math.pi / 4} rad"]),
    ("temperature", 20, ["20 °C", "20 degC", "68 °F", "68F", "293.15 K", "20℃"]),
    ("duration", 5400, ["1.5 h", "90 min"]),
    ("strain", 0.015, ["0.015", "1.5 %", "15‰", "15000 µε", "0.015 in/in"]),
    ("percent", 0.0321, ["3.21 %", "3,21%"]),
    ("count", 4, ["4", "4.0", "+4"]),
    ("force", 0, ["0", "0.0", "0 kN"]),
]


@pytest.mark.parametrize(("kind", "expected", "text"), [(k, x, text) for k, x, texts in READINGS for text in texts])
def test_engineers_spellings_are_read(kind, expected, text):
    assert parse_quantity(text, KINDS[kind]) == pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("kind", "text", "words"),
    [
        ("length", "1,250 m", "1250 m or 1.25 m"),
        ("stress", "6,500 ksi", "6500 ksi or 6.5 ksi"),
        ("modulus", "60,500 GPa", "60500 GPa or 60.5 GPa"),
        ("force", "3 ton", r"metric tonne .* US ton"),
        ("moment", "3 ton-m", r"metric tonne .* US ton"),
        ("force", "3 mN", "millinewton or a meganewton"),
        ("stress", "35 mPa", "millipascal or a megapascal"),
        ("length", "400", "no unit"),
        ("angle", "45", "no unit"),
        ("percent", "3", "no unit"),
        ("temperature", "0", "no unit"),
        ("moment", "5 kN", "measures force, not moment"),
        ("moment", "5 kN/m", "wrong dimension"),
        ("area_per_width", "500 mm", "not a unit of area per width"),
        ("length", "4 furlongs", "not a known unit"),
        ("count", "4.5", "whole"),
        ("count", "400 %", "does not fit"),
        ("span", "5'-13\"", "feet and inches"),
        ("length", "", "empty"),
        *(
            ("length", text, "cannot be read")
            for text in ("nan mm", "inf mm", "1e999 mm", "1/0 in", "1.2.3 m", "4 5 mm")
        ),
        *(("length", text, ".") for text in ("300-400 mm", "2 x 300 mm", "400 mm 2", "10² mm", "1_000 mm", "--4 mm")),
        ("length", "9" * 5000, "too long"),
    ],
)
def test_what_could_be_misread_is_refused_with_its_cause(kind, text, words):
    with pytest.raises(InputError, match=words):
        parse_quantity(text, KINDS[kind])


def test_flags():
    assert [parse_flag(text) for text in ("yes", "NO", " True", "n")] == [True, False, True, False]
    with pytest.raises(InputError, match="neither yes nor no"):
        parse_flag("maybe")


PIECES = [*"0123456789 .,-+/*^'\"()eE%°²½", "mm", "kN", "ft", "in", "k", "ton", "MPa", "**", "sq", " per ", "1/", "^9"]


@settings(max_examples=600)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=30).map("".join), st.sampled_from(NUMERIC_KINDS))
def test_any_text_gives_a_finite_number_or_an_input_error(text, kind):
    for attempt in (text, f"2 {text}"):
        try:
            assert math.isfinite(parse_quantity(attempt, kind))
        except InputError as error:
            assert str(error)


@settings(max_examples=300)
@given(st.floats(1e-6, 1e9), st.sampled_from([kind for kind in NUMERIC_KINDS if kind.name != "count"]))
def test_every_unit_that_is_printed_reads_back(number, kind):
    for unit in (kind.si, kind.us):
        for spelling in {unit.label, unit.spelling} - {"dimensionless"}:
            assert parse_quantity(f"{number!r} {spelling}", kind) == pytest.approx(unit.to_base(number), rel=1e-12)
