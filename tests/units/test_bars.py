import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.errors import InputError
from reportgen.units.bars import parse_bars


@pytest.mark.parametrize(
    ("text", "area", "count", "spacing"),
    [
        *((text, 199, None, None) for text in ("#5", "No. 5", "no 5", "# 5", "“#5”")),
        *((text, 64 * math.pi, None, None) for text in ("16 mm", "Ø16", "ø 16 mm", "φ16", "16 mm dia.", "1.6 cm")),
        *((text, 510, 4, None) for text in ("4-#8", "4 #8", "4#8", "(4) #8", "4 x No. 8", "4 – #8 bars")),
        ("15M", 200, None, None),
        ("3-20M", 300, 3, None),
        ("3Ø16", 64 * math.pi, 3, None),
        ("5/8 in", math.pi * 15.875**2 / 4, None, None),
        ("#5 @ 150 mm", 199, None, 150),
        ('#5@6" o.c.', 199, None, 152.4),
        ("15M at 200 mm c/c", 200, None, 200),
    ],
)
def test_callouts(text, area, count, spacing):
    bars = parse_bars(text)
    assert (bars.size.area, bars.count, bars.spacing) == pytest.approx((area, count, spacing))


def test_inch_columns_are_exact_and_sizes_beyond_d7957_say_so():
    nine = parse_bars("#9").size
    assert (nine.area_us / 25.4**2, nine.diameter_us / 25.4) == pytest.approx((1.00, 1.128))
    assert "stops at No. 10" in parse_bars("#11").size.source


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("#16", 'Write "#5" or 16 mm'),
        ("16", "No. 16 or a diameter of 16 mm"),
        ("#12", "not a bar number"),
        ("16M", "not a Canadian bar size"),
        ("#5 @ 150", "no unit"),
        ("0-#5", "at least 1"),
        ("1-1/4 in", "may be 1 of 1/4 in"),
        ("16 in", "no bar has"),
        ("4-#8 + 2-#6", "not a bar size"),
    ],
)
def test_doubtful_callouts_are_refused(text, words):
    with pytest.raises(InputError, match=words):
        parse_bars(text)


@settings(max_examples=300)
@given(st.text() | st.lists(st.sampled_from([*"0158#-x@ Ø/().", "M", "mm", "No."]), max_size=12).map("".join))
def test_any_text_gives_a_bar_or_an_input_error(text):
    try:
        assert parse_bars(text).size.area > 0
    except InputError as error:
        assert str(error)
