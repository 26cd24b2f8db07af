"""Input that leaves something unsaid must not pass, and must say which key settles it. Sound beams must not fail."""

import pytest
from pytest import approx

from tests.project.beams import BARS, BY_FORCES, CODES, KN, member, refusal, values, verdicts, warnings

UNIFORM = {"loads": None, "self_weight": None, "loading": "uniform"}
BY_CASE = {"dead": {"M": "90 kN*m", "V": "50 kN"}, "live": {"M": "45 kN*m", "V": "25 kN"}}
FACTORED = {"factored": {"M": "240 kN*m", "V": "150 kN"}}
IN_SERVICE = {"service": {"M": "160 kN*m"}, "sustained": {"M": "110 kN*m"}}
DEAD = {"dead": {"M": "90 kN*m"}}
EMBEDDED = BARS | {"embedment": "3 m"}


@pytest.mark.parametrize("code", [CODES[0], CODES[3]])
def test_forces_of_a_uniform_simple_span_need_no_embedment(code):
    result = member(code=code, **UNIFORM, forces=BY_CASE)
    name, factors = ("V_f", (1.25, 1.5)) if "CSA" in code else ("V_u", (1.2, 1.6))
    assert values(result, "development", "l_e") == [3000]
    assert values(result, "development", name) == approx([(factors[0] * 60 + factors[1] * 30) * KN])
    assert result.verdict == "pass"


def test_a_shear_that_no_uniform_load_gives_leaves_anchorage_unchecked():
    result = member(**UNIFORM, forces=BY_CASE | {"live": {"M": "45 kN*m", "V": "90 kN"}})
    assert verdicts(result, "Anchorage of the bottom bars") == ["not-checked"]


def test_dead_load_alone_is_not_the_service_load_of_a_larger_factored_moment():
    assert verdicts(member(**UNIFORM, forces=FACTORED | DEAD), "Crack control under all loads") == ["not-checked"]
    assert member(**UNIFORM, forces=FACTORED | DEAD | IN_SERVICE).verdict == "pass"
    assert member(**UNIFORM, forces=DEAD | {"factored": {"M": "126 kN*m", "V": "80 kN"}}).verdict == "pass"


def test_one_service_moment_does_not_serve_both_faces():
    def reversing(*service):
        forces = {"factored": [{"M": "200 kN*m"}, {"M": "-400 kN*m"}], "service": [{"M": each} for each in service]}
        return member(**BY_FORCES, bars=EMBEDDED, top_bars=EMBEDDED, forces=forces)

    assert verdicts(reversing("140 kN*m"), "Service limits of the top bars") == ["not-checked"]
    assert not verdicts(reversing("140 kN*m", "0 kN*m"), "Service limits of the top bars")
    assert values(reversing("140 kN*m", "-280 kN*m"), "crack-control", "M_a") == [140e6, 280e6]


def test_own_service_combinations_cannot_lose_a_permanent_load():
    own = {"strength": ["1.4D + 1.5Ds"], "service": ["D + L"]}
    assert "takes wearing surface" in refusal(combinations=own, loads={"wearing_surface": "9 kN/m"})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (UNIFORM | {"forces": FACTORED}, "give `service: {M: ...}`"),
        (UNIFORM | {"forces": FACTORED | IN_SERVICE}, "give `dead: {M: ...}`"),
        (UNIFORM | {"forces": DEAD}, "give `V`"),
        (UNIFORM | {"forces": {"dead": {"V": "50 kN"}}, "code": "CSA S806-12"}, "`M` beside each `V`"),
        (UNIFORM | {"forces": BY_CASE | {"live": {"M": "45 kN*m"}}}, "V from live load is not given"),
        ({"support": "cantilever"}, "Give `top_bars`"),
        ({"code": "CSA S806-12", "span": "4 m"}, "their material's `surface`"),
    ],
)
def test_a_warning_names_the_key(changes, words):
    assert words in warnings(**changes)


def test_an_unstated_surface_is_noted():
    def noted(material):
        return any(
            "surface is not" in each for each in member(code="CSA S806-12", bars=BARS | {"material": material}).notes
        )

    assert noted("G60")
    assert not noted("sanded")


def test_a_light_peak_near_a_support_is_left_to_the_rule_there():
    def point(load):
        return member(self_weight="no", loads={"dead": {"P": load, "at": "1 m"}})

    assert point("100 kN").verdict == "pass"
    assert values(point("100 kN"), "development", "l_e") == [3000]
    assert values(point("300 kN"), "development", "l_e") == [1000]
    assert member(support="continuous", span=None, spans=["6 m", "4 m"], top_bars=BARS).verdict == "pass"


def test_reduced_dead_load_is_no_part_of_the_deflection_from_wind():
    result = member(self_weight="no", top_bars=BARS, loads={"dead": "5 kN/m", "wind": "-20 kN/m"})
    stiffness = 4700 * 35**0.5 * 400 * 700**3 / 12
    assert max(values(result, "deflection", "delta_L")) == approx(5 * 0.6 * 20 * 6000**4 / (384 * stiffness))
