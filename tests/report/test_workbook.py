import io
import os
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

from reportgen.project.check import check_files, check_project
from reportgen.report.workbook import render_workbook
from reportgen.report.workbook.sheet import utilization_of
from tests.project.test_project_file import BEAM, result_of

EXAMPLES = sorted(Path(__file__).parents[2].glob("examples/*/project.yaml"))
LAYERED = BEAM.replace(
    '{material: G60, count: 5, size: "#8"}',
    '[{material: G60, count: 5, size: "#8"}, {material: G60, count: 5, size: "#8"}]',
)
HOSTILE = "=1+cmd|'/c calc'!A1"


def project(text):
    return check_files({"beam.yaml": text.encode()})


def opened(result):
    return openpyxl.load_workbook(io.BytesIO(render_workbook(result)))


def rows_named(sheet, name):
    return [row for row in sheet.iter_rows(min_row=8) if row[1].value == name]


def edited(text, **inputs):
    book = opened(project(text))
    for name, value in inputs.items():
        rows_named(book["B1"], name)[0][2].value = value
    return book


def recalculated(books, folder):
    """Saving through openpyxl drops every stored result, so LibreOffice must work each formula from scratch."""
    for name, book in books.items():
        book.save(folder / f"{name}.xlsx")
    command = [
        "soffice",
        f"-env:UserInstallation={(folder / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "xlsx",
    ]
    subprocess.run([*command, "--outdir", folder / "out", *folder.glob("*.xlsx")], check=True, capture_output=True)
    return {name: openpyxl.load_workbook(folder / "out" / f"{name}.xlsx", data_only=True) for name in books}


def disagreements(sheet):
    for text, name, live, unit, ours, word, working, *_ in sheet.iter_rows(min_row=3, values_only=True):
        if text is None or ours is None or (word is None and name is not None):
            continue
        is_number = isinstance(ours, float | int) and not isinstance(ours, bool)
        agrees = live == (pytest.approx(ours, rel=1e-9, abs=0 if ours else 1e-9) if is_number else ours)
        if not agrees or word == "CHANGED" or (name is None and working is None and unit != word):
            yield sheet.title, text, name, live, ours, unit, word


@pytest.mark.skipif(not shutil.which("soffice") and not os.environ.get("CI"), reason="needs LibreOffice")
def test_libreoffice_agrees_with_every_value_and_follows_a_change(tmp_path):
    examples = {path.parent.name: opened(check_project(path)) for path in EXAMPLES}
    changes = {
        "overloaded": edited(BEAM, w_L=60),
        "other-mode": edited(BEAM, f_fu_star=500),
        "emptied": edited(BEAM, w_L=None),
        "unbalanced": edited(LAYERED, fc=45),
    }
    books = recalculated(examples | changes, tmp_path)
    assert [each for name in examples for sheet in books[name].worksheets[1:-1] for each in disagreements(sheet)] == []

    for name, text in (
        ("overloaded", BEAM.replace("live: 10", "live: 60")),
        ("other-mode", BEAM.replace("1000 MPa", "500 MPa")),
    ):
        (member,) = project(text).members
        summary = [cell.value for cell in books[name]["Summary"][5]]
        assert summary[6:8] == [pytest.approx(utilization_of(member)), member.verdict]
        strength = rows_named(books[name]["B1"], "phi_M_n")[0][2].value
        assert strength == pytest.approx(result_of(member, "flexure").numbers["phi_M_n"] / 1e6)
    assert [books[name]["B1"]["C3"].value for name in ("emptied", "unbalanced")] == ["rework"] * 2


def test_every_step_of_the_package_has_a_live_formula():
    result = project(BEAM)
    formulas = {row[1].value: row[6].value for row in opened(result)["B1"].iter_rows(min_row=8)}
    steps = {
        name
        for run in result.members[0].runs
        for name in run.result.numbers
        if name not in (*run.result.definition.inputs, *run.bindings)
    }
    assert len(steps) > 40
    assert all(formulas[name].startswith("=") for name in steps)


def test_a_solved_value_is_a_marked_number_with_a_live_residual():
    sheet = opened(project(LAYERED))["B1"]
    solved = next(row for row in rows_named(sheet, "c") if "Goal Seek" in row[8].value)
    assert (solved[2].data_type, solved[2].fill.fgColor.rgb) == ("n", "FFFFD9B3")
    assert rows_named(sheet, "residual_c")[0][6].data_type == "f"


def test_users_text_never_becomes_a_formula():
    text = BEAM.replace("Deck", f'"{HOSTILE}"').replace("B1", f'"{HOSTILE}"').replace("C35", '"=C35"')
    result = project(text + f'    omit: {{shear: "{HOSTILE}"}}\n')
    cells = [cell for sheet in opened(result) for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if HOSTILE in str(cell.value) or cell.value == "=C35"} == {"s"}
    assert render_workbook(result) == render_workbook(result)


def test_ids_that_excel_would_confuse_get_sheets_of_their_own():
    one = BEAM[BEAM.index("  - id") :]
    others = "".join(one.replace("B1", name) for name in ("b1", "Summary", "A/1", "A:1", "x" * 60))
    assert opened(project(BEAM + others)).sheetnames[1:-1] == ["B1", "b1 2", "Summary 2", "A_1", "A_1 2", "x" * 24]
