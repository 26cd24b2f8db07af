import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen import limits
from reportgen.errors import InputError
from reportgen.reading.yaml_file import read_yaml


def read(text):
    return read_yaml(text.encode(), "p.yaml")


def test_scalars_stay_as_typed():
    data = read("ids: [010, 1.10, NO, 2026-12-21, 1e3, 12:30, '', 'null']\nblank:\ntilde: ~").data
    assert data == {
        "ids": ["010", "1.10", "NO", "2026-12-21", "1e3", "12:30", "", "null"],
        "blank": None,
        "tilde": None,
    }


def test_a_path_gives_the_line_of_its_deepest_part():
    document = read("a: 1\nmembers:\n  - id: B1\n  - id: B2\n    bars:\n      count: 4\n")
    paths = [("members", 1, "bars", "count"), ("members", 1, "bars", "size"), ("members", 1, "b"), ("z",)]
    assert [document.line(path) for path in paths] == [6, 5, 4, 1]


def test_merges_yield_to_the_mapping_and_keep_their_lines():
    document = read("base: &base\n  b: 1\n  h: 2\nother:\n  h: 3\n  <<: *base\n")
    assert document.data["other"] == {"b": "1", "h": "3"}
    assert document.line(("other", "b")) == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252"])
def test_files_as_windows_saves_them(encoding):
    document = read_yaml("name: Québec\r\nfc:\t35 N/mm²\r\n".encode(encoding), "p.yaml")
    assert document.data == {"name": "Québec", "fc": "35 N/mm²"}
    assert bool(document.warnings) == (encoding == "cp1252")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a: 4-#8", "4-#8"),
        ('a: "4 #8" #1 choice', "4 #8"),
        ("#1 first\na: x # see #8", "x"),
        ("a: 400 mm   #2 was 350", "400 mm"),
        ("a: |\n  use: #8 bars\n", "use: #8 bars\n"),
        ("a: [1,2,3]", ["1", "2", "3"]),
        ("a: {b: , c: 1}", {"b": None, "c": "1"}),
        ("a:\n\xa0\xa0b: 1", {"b": "1"}),
        ("---\na: 1\n---\n", "1"),
    ],
)
def test_lookalikes_of_the_traps_are_read(text, value):
    assert read(text).data == {"a": value}


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("x: 1\nsize: #8", 2, 'quotes: "#8"'),
        ("x: 1\nbars: {size: #8, count: 4}\ny: 2", 2, 'quotes: "#8"'),
        ("bars: 4 #8", 1, 'quotes: "4 #8"'),
        ("name: Pier #2 deck", 1, 'quotes: "Pier #2 deck"'),
        ("sizes:\n  - #8", 2, 'quotes: "#8"'),
        ("loads: {dead: 1,250 kN}", 1, '"1,250 kN"'),
        ("spans: [6,5 m]", 1, '"6,5 m"'),
        ("a: {b:400 mm}", 1, "space after"),
        ("a: 1\nb:400 mm\nc: 2", 2, "space after"),
        ("b: 1\nh: 2\nb: 3", 3, "repeated: it is also on line 1"),
        ("a:\n\tb: 1", 2, "tab"),
        ("a:\n  b: 1\n\tc: 1", 3, "tab"),
        ("a: {b: 1\nc: 2", 1, "not closed"),
        ('a: "open\nb: 2', 1, "never closed"),
        ('file: "C:\\Users\\x.csv"', 1, "backslash"),
        ("a:\n    b: 1\n  c: 2", 3, "line up"),
        ("name: Phase: two", 1, "colon"),
        ("a: !!python/object:os.system x", 1, "tags"),
        ("a: 1\n---\nb: 2", 2, "second document"),
        ("a: &a [*a]", 1, "No complete"),
        ("a: 1\nb: \x07", 2, "control character"),
        ("a: " + "[" * 99 + "]" * 99, 1, "nesting"),
    ],
)
def test_traps_are_named_with_their_line(text, line, words):
    with pytest.raises(InputError, match=words) as raised:
        read(text)
    assert (raised.value.problems[0].file, raised.value.problems[0].line) == ("p.yaml", line)


def test_aliases_cannot_multiply_or_deepen_without_limit():
    wide = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    deep = "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 99))
    for text, words in ((wide, "aliases"), (deep, "nesting")):
        with pytest.raises(InputError, match=words):
            read("a0: &a0 x\n" + text)


@pytest.mark.parametrize("content", ["a: Мост".encode("cp1251"), "a: 桥梁".encode("gbk"), "a: é".encode() + b"\xeb"])
def test_another_code_page_is_not_passed_off_as_western(content):
    with pytest.raises(InputError, match=r"line 1: .*code page.*UTF-8"):
        read_yaml(content, "p.yaml")


def test_oversize_and_binary_files_are_refused():
    with pytest.raises(InputError, match="limit is 20 MB"):
        read_yaml(b" " * (limits.YAML_BYTES + 1), "p.yaml")
    with pytest.raises(InputError, match="not a text file"):
        read_yaml(b"PK\x03\x04\x14\x00\x00\x00" + bytes(range(1, 120)), "p.yaml")


PIECES = [*"ab1 \n\t:-,#{}[]'\"|>?!%\x85", ": ", "&a ", "*a", "<<: ", "#8", "---\n"]


@settings(max_examples=500)
@given(st.binary() | st.lists(st.sampled_from(PIECES), max_size=25).map(lambda pieces: "".join(pieces).encode()))
def test_any_bytes_give_a_document_or_an_input_error(content):
    try:
        assert read_yaml(content, "p.yaml").line(("a",)) >= 1
    except InputError as error:
        assert error.problems[0].file == "p.yaml"
