import warnings

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.errors import InputError
from reportgen.formula import tree
from reportgen.formula.parse import parse

PIECES = [
    *"ab019 .,+-*/()[]<>=^%'\"\\:;#_\n\0é²",
    *("**", "<=", " if ", " else ", " and ", "not ", " in ", "lambda ", " for ", "1e999", "1j", "0x1", "None", "True"),
    *("sqrt(", "min(", "sum(", "given(", "integral(", "index(", "_measure(", " mm", " MPa", "__import__", "f'{a}'"),
]


def tree_or_refusal(text):
    with warnings.catch_warnings():
        warnings.simplefilter("error")  # Python's own parser must not print to the user's terminal
        try:
            assert all(name in text for name in tree.names(parse(text)) if text.isascii())
        except InputError as error:
            assert str(error)


@settings(max_examples=1500)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_any_text_gives_a_tree_or_an_input_error(text):
    tree_or_refusal(text)


@pytest.mark.parametrize("piece", ["(", "-", "a+", "a**", "not ", "sqrt(", "9", "'", "1 ", "a<", "a if a else "])
@pytest.mark.parametrize("repeats", [150, 990, 100_000])
def test_runaway_text_gives_a_tree_or_an_input_error(piece, repeats):
    tree_or_refusal(piece * repeats + "1" + ")" * repeats * piece.count("("))
