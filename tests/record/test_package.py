import json
from collections import Counter
from io import BytesIO
from pathlib import Path

import pdfplumber
import pikepdf
import pytest
from PIL import Image

from reportgen.project.check import check_files, check_project
from reportgen.record.chain import fingerprint
from reportgen.record.format import MANIFEST
from reportgen.record.package import build_package
from reportgen.record.rows import Labels
from reportgen.record.sheets import SheetReader, TextRun
from reportgen.record.verify import verify
from tests.record.forgery import PROJECT, attached

ROOT = Path(__file__).parents[2]
OWN_CHECK = """\
title: Slab depth
inputs: {h: {text: Slab thickness, kind: length}}
steps: [{h_least: {text: Least thickness, formula: 200 mm}}]
limits: [{name: Thickness, require: h >= h_least}]
"""


def faults(path):
    return [fault for test in verify(path).tests for fault in test.faults]


def test_extract_restores_a_folder_that_builds_the_same_bytes(cli, tmp_path):
    source = tmp_path / "private-folder"
    (source / "office" / "rules").mkdir(parents=True)
    (source / "office" / "rules" / "bay.yaml").write_text(OWN_CHECK)
    Image.new("RGB", (40, 20), "navy").save(source / "office" / "logo.png")
    text = PROJECT.replace("revision: A", "logo: office/logo.png").replace("units:", "checks: office/rules\nunits:")
    (source / "bay.yaml").write_text(text.replace("    id: P1\n", "    id: P1\n    checks: [{check: rules/bay}]\n"))
    first, second = tmp_path / "first.pdf", tmp_path / "second.pdf"
    assert cli("build", source / "bay.yaml", "-o", first, "--jobs", 2).status == 1
    assert cli("extract", first, "-o", tmp_path / "restored").status == 0
    cli("build", tmp_path / "restored" / "bay.yaml", "-o", second, "--jobs", 1)
    assert first.read_bytes() == second.read_bytes()
    done = cli("verify", first)
    assert done.status == 0
    assert "own checks rules/bay" in done.out
    with pikepdf.open(first) as pdf:
        held = [each.read_bytes() if isinstance(each, pikepdf.Stream) else repr(each).encode() for each in pdf.objects]
    assert not any(place in each for each in held for place in (b"private-folder", bytes(ROOT), bytes(tmp_path)))


def test_the_fingerprint_is_on_every_sheet_and_follows_the_inputs(project, package):
    with pdfplumber.open(BytesIO(package)) as pdf:
        assert all(fingerprint(project) in page.extract_text() for page in pdf.pages)
    assert fingerprint(check_files({"renamed.yaml": PROJECT.encode()})) == fingerprint(project)
    assert fingerprint(check_files({"bay.yaml": PROJECT.replace("870", "871").encode()})) != fingerprint(project)


def test_sheets_are_read_as_an_independent_extractor_reads_them(package):
    with pikepdf.open(BytesIO(package)) as ours, pdfplumber.open(BytesIO(package)) as theirs:
        for page, other in zip(ours.pages, theirs.pages, strict=True):
            letters = "".join("".join(each["text"] for each in other.chars).split())
            assert Counter("".join(SheetReader().text(page).split())) == Counter(letters)


def test_an_empty_signature_field_lies_on_the_seal_zone(package):
    with pikepdf.open(BytesIO(package)) as pdf:
        (field,) = pdf.Root.AcroForm.Fields
        left, bottom, right, top = field.Rect
        assert (field.FT, "/V" in field, field.P.objgen) == ("/Sig", False, pdf.pages[0].obj.objgen)
        assert min(right - left, top - bottom) > 100
        assert {"reportgen", "weasyprint"} <= json.loads(attached(pdf, MANIFEST))["software"].keys()


def test_without_attachments_it_is_pdf_a_2b(cli, tmp_path):
    (tmp_path / "bay.yaml").write_text(PROJECT)
    cli("build", tmp_path / "bay.yaml", "-o", tmp_path / "bay.pdf", "--no-attachments", "--detail", "summary")
    with pikepdf.open(tmp_path / "bay.pdf") as pdf:
        assert (pdf.open_metadata().pdfa_status, len(pdf.attachments)) == ("2B", 0)
    assert "--no-attachments" in cli("verify", tmp_path / "bay.pdf").err


def test_one_calculation_is_a_record_too(cli, tmp_path):
    values = ("b=12 in", "d=20 in", "fc=4000 psi", "A_f=2.4 in2", "f_fu_star=100 ksi", "E_f=6500 ksi", "C_E=0.7")
    cli("calc", "aci-440.1r-15/flexure", *values, "M_u=90 kip-ft", "--units", "US", "-o", tmp_path / "calc.pdf")
    done = cli("verify", tmp_path / "calc.pdf")
    assert done.status == 0
    assert "The same definitions and the same results" in done.out
    assert "no project file" in cli("extract", tmp_path / "calc.pdf", "-o", tmp_path / "out").out


@pytest.mark.parametrize(
    "name", ["1", "Poutre à l'étage 2", "تیر ۱", "PASS", "A very long name for one column at grid C-12"]
)
def test_any_member_id_verifies(tmp_path, name):
    project = check_files({"bay.yaml": PROJECT.replace("id: P2", f'id: "{name}"').encode()})
    (tmp_path / "bay.pdf").write_bytes(build_package(project, "governing", jobs=1))
    assert faults(tmp_path / "bay.pdf") == []


@pytest.mark.parametrize("example", ["beam", "advisories"])
def test_an_example_verifies(tmp_path, example):
    project = check_project(ROOT / "examples" / example / "project.yaml")
    (tmp_path / "example.pdf").write_bytes(build_package(project, jobs=1))
    assert faults(tmp_path / "example.pdf") == []


def test_a_value_that_reads_like_the_name_of_a_case_is_still_its_rows_value():
    runs = [TextRun("Place of the section", 50, 700), TextRun("x", 240, 700), TextRun(" = 1.9 m", 245, 700)]
    [row] = Labels(["Place of the section"], ["x = 1.9 m"]).rows(1, runs)
    assert row.texts == ("x", " = 1.9 m")
