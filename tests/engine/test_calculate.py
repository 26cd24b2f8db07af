import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import reportgen

Q = pint.Quantity
FLEXURE = "aci-440.1r-15/flexure"
BEAM = {
    "b": "300 mm", "d": "440 mm", "A_f": "1530 mm^2", "fc": "35 MPa", "E_f": "50 GPa", "f_fu_star": "700 MPa",
    "C_E": 0.8, "M_u": "120 kN*m",
}  # fmt: skip
UNITS = {
    "b": ["inch", "m", "cm", "ft"], "d": ["inch", "m"], "A_f": ["inch^2", "cm^2"], "fc": ["psi", "ksi", "kPa"],
    "E_f": ["ksi", "MPa", "psi"], "M_u": ["kip*ft", "kip*inch", "N*mm"],
}  # fmt: skip


def test_values_are_quantities_that_mix_with_the_callers():
    result = reportgen.calculate(FLEXURE, BEAM)
    assert (result.values["d"] + Q(1, "inch")).m_as("mm") == pytest.approx(465.4)
    assert result.values["phi"].dimensionless
    assert "<svg" in result._repr_html_()


@given(st.fixed_dictionaries({name: st.sampled_from(options) for name, options in UNITS.items()}), st.booleans())
def test_an_inputs_unit_never_changes_a_result(units, as_text):
    converted = {name: Q(BEAM[name]).to(unit) for name, unit in units.items()}
    if as_text:
        converted = {name: f"{converted[name].magnitude:.15e} {unit}" for name, unit in units.items()}
    for system in ("SI", "US"):
        expected, found = (reportgen.calculate(FLEXURE, BEAM | each, system) for each in ({}, converted))
        assert found.numbers.keys() == expected.numbers.keys()
        for name, value in expected.numbers.items():
            assert found.numbers[name] == (value if isinstance(value, str) else pytest.approx(value, rel=1e-11)), name
        assert found.verdict == expected.verdict


def test_quantities_of_another_registry_and_lists_of_layers_are_read():
    own = pint.UnitRegistry()
    layers = {"A_i": own.Quantity([10.2, 5.1], "cm^2"), "d_i": ["460 mm", own.Quantity(0.4, "m")]}
    assert reportgen.calculate(FLEXURE, BEAM | layers).values["d_t"].m_as("mm") == pytest.approx(460)
    assert reportgen.calculate(FLEXURE, BEAM | layers | {"d_i": "460 mm, 400 mm"}).numbers["d_i"] == (460, 400)


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("b", 300, "no unit"),
        ("b", "300 MPa", "wrong dimension"),
        ("b", Q(3, "kg"), "wrong dimension"),
        ("b", "-300 mm", "more than zero"),
        ("b", None, "not a value"),
        ("b", Q(float("inf"), "mm"), "finite"),
        ("C_E", float("nan"), "not a value"),
        ("C_E", True, "not a value"),
        ("C_E", 80, "at most 1"),
        ("M_u", "-500 kN*m", "magnitude"),
        ("fiber", "glas", "Did you mean 'glass'"),
        ("Mu", "1 kN*m", "Did you mean 'M_u'"),
        ("P_u", "100 kN", "no such input"),
        ("d_i", [], "empty"),
    ],
)
def test_bad_input_is_refused_by_name(name, value, said):
    with pytest.raises(reportgen.InputError, match=f"^{name}: .*{said}"):
        reportgen.calculate(FLEXURE, BEAM | {name: value})


def test_faults_are_reported_together():
    with pytest.raises(reportgen.InputError) as refusal:
        reportgen.calculate(FLEXURE, BEAM | {"b": "1", "fc": "1 m"})
    assert [problem.field for problem in refusal.value.problems] == ["b", "fc"]


@pytest.mark.parametrize(
    ("check", "units", "said"),
    [("aci-440.1r-15/flexur", "SI", FLEXURE), ("../x", "SI", "no check"), (FLEXURE, "mks", "SI")],
)
def test_an_unknown_check_or_system_is_refused(check, units, said):
    with pytest.raises(reportgen.InputError, match=said):
        reportgen.calculate(check, BEAM, units)


def test_implausible_and_unused_inputs_are_never_silent():
    warnings = reportgen.calculate(FLEXURE, BEAM | {"E_f": "60 MPa", "L": "6 m"}).warnings
    assert [each.partition(":")[0] for each in warnings] == ["E_f", "L"]
