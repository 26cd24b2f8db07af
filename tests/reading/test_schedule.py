import datetime
import io

import openpyxl
import pytest
import xlsxwriter

from reportgen import limits
from reportgen.errors import InputError
from reportgen.reading.schedule import read_schedule, with_defaults

CLEAN = "id,b (mm),span (m),bars.count,bars.size\nB1,400,6,5,#8\n010,450,6.5,6,Ø16\n"
MEMBERS = [
    {"id": "B1", "b": "400 mm", "span": "6 m", "bars": {"count": "5", "size": "#8"}},
    {"id": "010", "b": "450 mm", "span": "6.5 m", "bars": {"count": "6", "size": "Ø16"}},
]
HEADER = ["id", "b (mm)", "span (m)", "bars.count", "bars.size"]


def members(content, sheet=None):
    content = content.encode() if isinstance(content, str) else content
    return [row.values for row in read_schedule(content, "s", sheet).rows]


def workbook(rows, change=lambda sheet: None):
    book = openpyxl.Workbook()
    book.active.title = "Beams"
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252")),
        *(CLEAN.replace(",", separator) for separator in ("\t", ";", "|", ", ")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\n\n", "\n,,,,\n", ",\n")),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Beam schedule, level 2\n\n" + CLEAN,
        CLEAN.replace("(mm)", "[mm]").replace("id", "Mark"),
        CLEAN.replace("b (mm)", '"b\n(mm)"'),
        CLEAN.replace("\n010", "\n" + CLEAN.split("\n")[0] + "\n010"),
        "id,b,span,bars.count,bars.size\n,mm,(m),-,\nB1,400,6,5,#8\n010,450,6.5,6,Ø16",
        "id,b,span (ft),bars.count,bars.size,Notes\nB1,400 mm,6 m,5,#8,new\n010,450 mm,6.5 m,6,Ø16,",
        workbook([["Title"], [], HEADER, ["B1", 400, 6, 5, "#8"], [], ["010", 450, 6.5, 6.0, "Ø16"]]),
    ],
    ids=lambda content: "",
)
def test_every_way_of_saving_gives_the_same_members(content):
    assert members(content) == MEMBERS


def test_the_rest_of_the_file_settles_a_separator():
    assert members("id;span (m)\nA;6,5\nB;6,250")[1]["span"] == "6.250 m"
    assert members('id,h (mm),span (m)\nA,"1,250",6.5')[0]["h"] == "1250 mm"
    assert members("id;span (m)\nB;6,250")[0]["span"] == "6,250 m"  # left for the quantity parser to refuse


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (CLEAN + "B1,400,6,5,#8", "row 4, column A: id: The id 'B1' is repeated: it is also in row 2"),
        (CLEAN + ",400,6,5,#8", "row 4, column A.*no id"),
        (CLEAN + "B3,400,6,5,5,#8", "row 4: The row has 6 cells"),
        (CLEAN + "B3,400,5,#8", "row 4: The row has 4 cells"),
        (CLEAN.replace("#8", '"#8'), "row 2.*never closed"),
        (CLEAN + "id,h (mm),span (m),bars.count,bars.size\n", "row 4: A different header"),
        ("id;h (mm);span (m)\nA;1.250;6,5", "row 2, column B: h: .*1250 or 1,250"),
        ("id,b,b\nA,1,2", "column C.*repeated"),
        ("id,b (mm)\n,in\nA,1", "says mm and the units row says in"),
        ("id,,b\nA,1,2", "column B.*no heading"),
        ("id,bars.1.count,bars.count\nA,4,4", "Fill only one"),
        ("id,bars.0.count\nA,4", "counting from 1"),
        ("name,b\nA,1", "No header row with an 'id' column"),
        ("id,b\n", "No member"),
        (b"\xd0\xcf\x11\xe0 old", "old xls"),
        (workbook([HEADER])[:900], "damaged"),
        (workbook([HEADER, ["B1", "=200*2"]]), "sheet Beams, row 2, column B: b: .*formula with no saved value"),
        (workbook([HEADER, ["B1", 400], ["=A2", "=B2"]]), "row 3, column A.*formula with no saved value"),
        (workbook([HEADER, ["B1", "#DIV/0!"]]), "row 2, column B.*error #DIV/0!"),
        (workbook([HEADER, ["B1", datetime.date(2026, 1, 2)]]), "row 2, column B.*date"),
        (workbook([HEADER], lambda sheet: sheet.cell(1_000_000, 16_000, 1)), "stray cells"),
    ],
    ids=lambda value: value if isinstance(value, str) else "xlsx",
)
def test_faults_name_their_cell_and_cause(content, words):
    with pytest.raises(InputError, match=words):
        members(content)


def test_a_formula_is_read_by_its_saved_value_but_not_by_a_placeholder_zero():
    def with_formula(value):
        with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
            sheet = book.add_worksheet()
            sheet.write_row("C3", HEADER)
            sheet.write("C4", "B1")
            sheet.write_formula("D4", "=200*2", None, value)
        return stream.getvalue()

    assert members(with_formula(400)) == [{"id": "B1", "b": "400 mm"}]
    with pytest.raises(InputError, match=r"row 4, column D.*no saved value"):
        members(with_formula(0))


def test_merged_cells_and_percentages_are_read_as_they_look():
    def style(sheet):
        sheet.merge_cells("B2:B3")
        sheet["C2"].number_format = "0.0%"

    rows = [["id", "b (mm)", "loss (%)"], ["A", 400, 0.032], ["B", None, 3.2]]
    assert members(workbook(rows, style)) == [{"id": name, "b": "400 mm", "loss": "3.2 %"} for name in "AB"]


def test_every_sheet_is_read_unless_one_is_named_and_none_is_dropped_silently():
    def add_sheets(sheet):
        for title, rows in (("Slabs", [["id", "h"], ["S1", "200 mm"]]), ("Walls", [["name", "h"], ["W1", "3 m"]])):
            added = sheet.parent.create_sheet(title)
            for row in rows:
                added.append(row)

    content = workbook([HEADER, ["B1", 400]], add_sheets)
    schedule = read_schedule(content, "s")
    assert [row.cell(("id",)) for row in schedule.rows] == [f"sheet {s}, row 2, column A" for s in ("Beams", "Slabs")]
    assert "sheet Walls" in schedule.warnings[0].message
    assert members(content, "slabs") == [{"id": "S1", "h": "200 mm"}]
    with pytest.raises(InputError, match="Did you mean 'Slabs'"):
        members(content, "Slab")


def test_defaults_merge_at_every_depth():
    defaults = {"cover": "40 mm", "bars": {"material": "G60", "count": "2"}, "stirrups": {"size": "#4"}}
    layered, plain = members("id,bars.1.count,bars.2.count\nA,5,3\nB,,")
    assert with_defaults(layered | {"stirrups": None}, defaults) == {
        "id": "A",
        "cover": "40 mm",
        "bars": [{"material": "G60", "count": "5"}, {"material": "G60", "count": "3"}],
    }
    assert with_defaults(plain, defaults) == {"id": "B", **defaults}
    with pytest.raises(InputError, match="Item 1 of a list is blank"):
        with_defaults(members("id,spans.1,spans.2\nA,,6 m")[0], {})


def test_reading_stops_at_the_limits(monkeypatch):
    with pytest.raises(InputError, match="More faults follow") as raised:
        members("id,b\n" + "A,1\n" * 500)
    assert len(raised.value.problems) == limits.PROBLEMS_LISTED + 1
    for limit, words in (("MEMBERS", "passes 1 members"), ("TABLE_ROWS", "passes 1 rows")):
        monkeypatch.setattr(limits, limit, 1)
        with pytest.raises(InputError, match=words):
            members(CLEAN)
