import io

import openpyxl
import pytest

from reportgen.errors import InputError
from reportgen.reading.force_layouts import LAYOUTS, mapped_layout
from reportgen.reading.force_table import Element, Selection, read_force_table

ETABS = """TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m
L3,B7,214,ULS,Combination,,0.3,-12.5,-61.2,0,0.4,0,48.9,214,0.3
L3,B7,214,ENV,Combination,Max,0.3,0,-61.2,0,0.2,0,48.9,214,0.3
L2,B7,215,ULS,Combination,,0.3,0,-1,0,0,0,1,215,0.3
"""
SAP = """TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3,FrameElem,ElemStation
Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m
12,0,ULS1,Combination,,-840.5,12.1,0,0,0,33.7,12-1,0
"""
STAAD = """Beam,L/C,Node,Fx (kN),Fy (kN),Fz (kN),Mx (kNm),My (kNm),Mz (kNm)
5,3 ULS,11,42.0,55.0,0,0,0,61.0
,,12,-42.0,49.0,0,0,0,-43.0
"""
EVERYTHING = Selection(lambda element: True, lambda case: True)


def read(content, layouts=LAYOUTS, wanted=EVERYTHING, **options):
    return read_force_table(content.encode() if isinstance(content, str) else content, "f", layouts, wanted, **options)


def forces(table):
    """P, V and M of each row in kN and kN·m, run together."""
    rows = [row for element in table.elements.values() for row in element.rows]
    return pytest.approx(
        [value for row in rows for value in (row.forces[0] / 1e3, row.forces[2] / 1e3, row.forces[1] / 1e6)]
    )


def test_etabs_compression_becomes_positive_and_storeys_stay_apart():
    table = read(ETABS)
    assert forces(table) == [12.5, -61.2, 48.9, 0, -61.2, 48.9, 0, -1, 1]
    upper = table.elements[Element("L3", "B7", "214")]
    assert [(row.case.name, row.case.is_envelope, row.station, row.row) for row in upper.rows] == [
        ("ULS", False, 300, 4),
        ("ENV", True, 300, 5),
    ]
    assert upper.rows[0].forces[3:] == pytest.approx((0, 0, 0.4e6))
    assert "P is positive in tension, so its sign is reversed" in next(iter(table.conventions))


def test_older_etabs_marks_an_envelope_in_the_case_name():
    old = "Story,Column,Load Case/Combo,Station,P,V2,M3\n,,,m,tonf,tonf,tonf-m\nL1,C1,ENV Min,0,-1,0,1\n"
    (row,) = read(old).elements[Element("L1", "C1", "")].rows
    assert (row.case, *row.forces[:2]) == (("ENV", "Min"), pytest.approx(9806.65), pytest.approx(9806650))


@pytest.mark.parametrize("text", [SAP, SAP.replace(",", "\t"), SAP.replace(",", ";").replace(".", ",")])
def test_sap2000_with_any_separator(text):
    assert forces(read(text)) == [840.5, 12.1, 33.7]


def test_the_force_sheet_need_not_be_first():
    book = openpyxl.Workbook()
    book.active.append(["TABLE:  Program Control"])
    sheet = book.create_sheet("Element Forces - Frames")
    for line in SAP.splitlines()[:3]:
        sheet.append(line.split(","))
    sheet.append([12, 0, "ULS1", "Combination", None, -840.5, 12.1, 0, 0, 0, 33.7, "12-1", 0])
    book.save(stream := io.BytesIO())
    table = read(stream.getvalue())
    assert (list(table.elements), forces(table)) == ([Element("", "12", "")], [840.5, 12.1, 33.7])


def test_staad_signs_reverse_at_the_far_end():
    # A beam under gravity load, held at both ends: compression throughout, and hogging at each end.
    assert forces(read(STAAD)) == [42, 55, -61, 42, -49, -43]


def test_staad_section_forces_are_positive_with_tension_on_top():
    table = read("Beam,L/C,Dist (m),Fx (kN),Fy (kN),Mz (kNm)\n5,1 DEAD,0,3,30,20\n,,3,3,0,-25\n")
    assert forces(table) == [3, 30, -20, 3, 0, 25]


def test_a_column_mapping_with_stated_units_and_numbered_sections():
    layout = mapped_layout({"member": "Label", "case": "LC", "station": "Sec", "V": "Shear", "M": "Mzz"}, True, False)
    table = read("LC,Label,Sec,Shear[k],Mzz\n1,M1,1,2,0\n,,2,0,-10\n", [layout], units={"moment": "kN-m"})
    assert [(row.station, *row.forces[:3]) for row in table.elements[Element("", "M1", "")].rows] == [
        ("1", None, 0, pytest.approx(8896.443)),
        ("2", None, pytest.approx(1e7), 0),
    ]


def test_unwanted_rows_are_counted_and_not_read():
    wanted = Selection(lambda element: element.story == "L3", lambda case: case.name == "ULS")
    table = read(ETABS.replace("0,-1,0", "0,junk,0"), wanted=wanted)
    assert (table.rows_of_other_elements.total(), table.rows_of_other_cases) == (1, {"ENV": 1})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SAP.replace("33.7", ""), "row 4, column K: M3: The cell is blank"),
        *((SAP.replace("33.7", cell), "row 4, column K") for cell in ("nan", "inf", "1_0", "#REF!", "1e400", "3 kN")),
        (SAP.replace("33.7", "33,7"), "row 4: The row has 14 cells"),
        (SAP.replace("12,0,ULS1", ",0,ULS1"), "row 4, column A.*needs its member"),
        (SAP.replace("KN-m", "KN"), "row 2, column K: M3: .*wrong dimension"),
        (SAP.replace(SAP.splitlines()[2], ""), "no unit"),
        (SAP.replace("M3", "M3 (kip-ft)"), "different units"),
        (SAP.replace("M2", "M3"), "heading is repeated"),
        (SAP + SAP, "row 5: Another table"),
        (SAP.replace("V2", "Shear"), "No header row .* The nearest lacks 'V2'"),
        (STAAD + "6,3 ULS,12,1,1,0,0,0,1\n", "row 4: End forces need two rows"),
        (STAAD + "5,4 SLS,12,1,1,0,0,0,1\n,,11,1,1,0,0,0,1\n", "row 4: End forces need two rows"),
    ],
)
def test_faults_name_their_cell_and_cause(text, words):
    with pytest.raises(InputError, match=words):
        read(text)
