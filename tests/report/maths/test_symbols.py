import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.engine.definition import Symbol
from reportgen.formula.parse import NAME
from reportgen.report.maths.equation import typeset
from reportgen.report.maths.notation import reading
from reportgen.report.maths.symbols import notation_of, symbol_factors, symbol_html
from reportgen.units.kinds import KINDS
from tests.report.maths.bench import assert_inside


def symbol_text(symbol):
    return reading(notation_of(symbol_factors(symbol)))


def symbol(name, typeset="", is_list=False):
    return Symbol(name, "", KINDS["number"], typeset, is_list)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("fc", "f′_c"),
        ("f_fu_star", "f*_fu"),
        ("phi_M_n", "φM_n"),
        ("phi_P_n_A", "φP_n,A"),
        ("phi_c", "φ_c"),
        ("eps_cu", "ε_cu"),
        ("beta_1", "β_1"),
        ("lambda_Delta", "λ_Δ"),
        ("l_d", "ℓ_d"),
        ("f_fs_sus", "f_fs,sus"),
        ("c_over_db", "c/d_b"),
        ("k2", "k_2"),
        ("bars_per_face", "bars per face"),
        ("cover_1", "cover_1"),
    ],
)
def test_a_name_gives_its_symbol(name, text):
    assert symbol_text(symbol(name)) == text


@pytest.mark.parametrize(
    ("typeset", "text"), [("phi M_n", "φM_n"), ("f'_c", "f′_c"), ("f_fu*", "f*_fu"), ("Delta_i,sus", "Δ_i,sus")]
)
def test_a_definition_can_spell_its_symbol(typeset, text):
    assert symbol_text(symbol("x", typeset)) == text


def test_a_list_gets_one_index():
    assert [symbol_text(symbol("d_i", typeset, True)) for typeset in ("", "d", "A_f")] == ["d_i", "d_i", "A_f,i"]


def test_letters_slope_and_words_stand_upright():
    assert symbol_html(symbol("phi_M_n")) == "<i>φ</i><i>M</i><sub>n</sub>"
    assert symbol_html(symbol("plies")) == "plies"


def test_markup_in_a_symbol_stays_text():
    hostile = symbol("x", "<b>_<script>")
    assert symbol_html(hostile) == "&lt;b&gt;<sub>&lt;script&gt;</sub>"
    assert "<script" not in typeset(notation_of(symbol_factors(hostile)), 100)[0].svg


@given(st.from_regex(NAME, fullmatch=True), st.sampled_from(("", " ", "_", "'", "a/", "x_", "中", "*_*")))
def test_any_name_prints(name, spelling):
    (equation,) = typeset(notation_of(symbol_factors(symbol(name, spelling))), 200)
    assert equation.marks
    assert_inside(equation, 200)
