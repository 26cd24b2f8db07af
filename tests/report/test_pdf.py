import subprocess
import sys
from dataclasses import replace
from io import BytesIO

import pdfplumber
import pikepdf
import pytest
from markupsafe import Markup

from reportgen.errors import InputError
from reportgen.project.results import Omission
from reportgen.project.single import single_project
from reportgen.report.geometry import EQUATION_WIDTH, blank_sheet
from reportgen.report.pdf import render_package
from reportgen.report.summary import Changes
from reportgen.report.typeset import Layout, PictureError
from reportgen.report.working import member_working
from tests.report.handmade import EXHIBITS, TABLE, flexure, member, project, run_of
from tests.report.reading import outside_margins, page_texts, render_pdf

OMITTED = (Omission("shear", "Checked in <b>another</b> package."),)


@pytest.fixture(scope="module")
def mixed():
    members = member("B1", exhibits=EXHIBITS), member("B2", "900 kN*m", omissions=OMITTED), member("B3", None)
    return project(*members, firm="Example firm", prepared_by="Preparer", checked_by="Checker")


@pytest.fixture(scope="module")
def package(mixed):
    changes = Changes(["B2 now fails."], [TABLE])
    return render_package(mixed, fingerprint="AB12-CD34", changes=changes, revised=frozenset({"B2"}))


@pytest.fixture(scope="module")
def pages(package):
    return page_texts(package.content)


def test_every_sheet_has_the_title_block_and_its_own_number(package, pages):
    assert len(pages) == package.pages
    for number, text in enumerate(pages, 1):
        for field in ("Harbour deck", "26-014", "2026-12-21", "Preparer", "Checker", "Example firm", "AB12-CD34"):
            assert field in text[:250]
        assert f"{number} of {len(pages)}" in text[:250]


def test_the_seal_zone_is_on_the_cover_and_empty(package):
    left, bottom, right, top = package.seal.rectangle
    assert package.seal.page == 0
    assert min(right - left, top - bottom) > 2.25 * 72
    with pdfplumber.open(BytesIO(package.content)) as pdf:
        cover = pdf.pages[0]
        assert not cover.crop((left, cover.height - top, right, cover.height - bottom)).chars


def test_contents_links_and_bookmarks_lead_to_the_members(package, pages):
    with pikepdf.open(BytesIO(package.content)) as pdf, pdf.open_outline() as outline:
        marks = {item.title: pikepdf.Page(item.destination[0]).index + 1 for item in outline.root}
        linked = {pikepdf.Page(link.Dest[0]).index + 1 for link in pdf.pages[0].Annots}
    for name, sheets in package.sheets.items():
        title = f"Member {name}: Beam 400 × 700 mm"
        assert marks[title] == sheets[0]
        assert sheets[0] in linked
        assert f"{title} {sheets[0]} " in pages[0]
        assert all(f"Member {name}" in pages[number - 1] for number in sheets)
    assert "B2 now fails." in pages[marks["Changes"] - 1]


def test_failures_unchecked_limits_and_omissions_are_told_in_words(pages):
    assert "Of 3 members, 1 FAILS and 1 is NOT FULLY CHECKED." in pages[0]
    summary = next(text for text in pages if "Failures and unchecked limits" in text)
    assert "B2 Flexural strength" in summary and "900 kN·m" in summary and "FAIL " in summary
    assert "B3 Flexural strength" in summary and "needs M_u NOT CHECKED" in summary
    assert "shear. Checked in <b>another</b> package. (B2)" in summary


@pytest.mark.parametrize(("detail", "worked"), [("governing", ["B2"]), ("summary", [])])
def test_less_detail_keeps_every_member_and_every_failure(mixed, detail, worked):
    members = (*mixed.members, member("B4", "600 kN*m"))
    package = render_package(replace(mixed, members=members), detail)
    text = " ".join(page_texts(package.content))
    assert [name for name in package.sheets if f"Member {name}: Beam" in text] == worked
    assert set(package.sheets) == {"B1", "B2", "B3", "B4"}
    assert "900 kN·m" in text and "M_u = 600 kN·m" in text
    assert "B4 Flexural strength" in text and "NOT CHECKED" in text


def test_no_label_is_parted_from_its_equation():
    beam = member()
    runs = tuple(run_of(flexure(M_u="190 kN*m", b=f"{300 + 7 * n} mm", fc=f"{30 + n} MPa")) for n in range(8))
    long = replace(beam, runs=runs)
    package = render_package(project(long))
    pages = [page_texts(package.content)[number - 1].replace(" ", "") for number in package.sheets["B1"]]
    assert len(pages) >= 4
    pages[0] = pages[0].partition("Calculation")[2]
    for row in (row for section in member_working(long, "SI", EQUATION_WIDTH) for row in section.rows):
        runs_of_text = [getattr(mark, "text", "") for equation in row.equations for mark in equation.marks]
        together = "".join((row.text + "".join(runs_of_text)).split())
        assert row.verdict or any(together in page for page in pages), row.text


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_nothing_crosses_a_margin(paper):
    word, words = "W" * 90, "Rehabilitation of the eastern approach spans " * 3
    table = replace(TABLE, header=(word, "M_u"), rows=((word, TABLE.rows[0][1]),))
    awkward = member(word, "900 kN*m", (*EXHIBITS, table), description=words + word, notes=(word * 3,), group=word)
    names = dict.fromkeys(("number", "revision", "prepared_by", "checked_by", "firm"), "W" * 24)
    made = project(awkward, replace(awkward, id=word + "2"), name=words + word, client=word, paper=paper, **names)
    content = render_pdf(made, "governing")
    assert outside_margins(content, paper) == []
    with pikepdf.open(BytesIO(content)) as pdf:
        assert {round(page.MediaBox[2]) for page in pdf.pages} == {595 if paper == "A4" else 612}


def test_a_title_block_that_would_fill_the_sheet_is_refused():
    with pytest.raises(InputError, match="too long for the title block"):
        render_pdf(project(name="Very long name " * 200), "summary")


def test_french_persian_and_markup_print_as_typed():
    made = project(name="Pont de l'Île <b>à</b> Québec & {{ 1 }}", client="پل بتنی 12")
    content = render_pdf(made, "summary")
    assert "Pont de l'Île <b>à</b> Québec & {{ 1 }}" in page_texts(content)[0]
    with pdfplumber.open(BytesIO(content)) as pdf:
        letters = pdf.pages[0].chars
        first = next(letter for letter in letters if letter["text"] == "پ")
        line = [each for each in letters if abs(each["bottom"] - first["bottom"]) < 4 and each["x0"] > 120]
        assert first["x0"] == max(each["x0"] for each in line)
        assert min(line, key=lambda each: each["x0"])["text"] == "1"
        assert all("Package" in letter["fontname"] for letter in letters)


def test_a_character_that_no_typeface_has_is_refused_by_field():
    with pytest.raises(InputError) as caught:
        render_pdf(project(member("梁1"), client="桥\x07"))
    assert [each.field for each in caught.value.problems] == ["project.client", "member 梁1, id"]
    assert "U+6865" in str(caught.value) and "Remove it" in str(caught.value)


def test_the_file_is_pdf_a_dated_by_the_project_and_the_same_each_time(mixed):
    content = render_pdf(mixed, "summary")
    assert content == render_pdf(mixed, "summary")
    with pikepdf.open(BytesIO(content)) as pdf:
        metadata = pdf.open_metadata()
        assert metadata.pdfa_status == "3U"
        assert metadata["xmp:CreateDate"].startswith("2026-12-21T00:00:00")
        assert pdf.Root.OutputIntents[0].S == "/GTS_PDFA1"


def test_a_single_check_has_no_cover_or_contents():
    package = render_package(single_project(flexure(M_u="190 kN*m")))
    pages = page_texts(package.content)
    assert package.seal is None
    assert "Inputs" in pages[0] and "Contents" not in " ".join(pages)
    assert "reproduces a published value" in pages[-1]


def test_an_advisory_failure_is_set_apart_and_changes_no_verdict():
    result = flexure(M_u="900 kN*m")
    result = replace(result, definition=replace(result.definition, advisory=True), warnings=("Beyond the tests.",))
    beam = member()
    text = " ".join(page_texts(render_pdf(project(replace(beam, runs=(*beam.runs, run_of(result)))))))
    advisory = text.partition("Advisory: research models, not part of the code check")[2]
    assert "Warning: Beyond the tests." in advisory and "NOT MET" in advisory
    assert "The member passes." in text and "FAIL" not in text


@pytest.mark.parametrize("markup", ['<img src="{}">', '<link rel="stylesheet" href="{}">', '<object data="{}">'])
def test_no_file_is_read(tmp_path, markup):
    (tmp_path / "private.css").write_text("p { color: red }")
    with pytest.raises(PictureError, match="reads no file"):
        Layout(Markup(markup.format((tmp_path / "private.css").as_uri())), blank_sheet("A4"))


WITHOUT_PANGO = """
import cffi
def missing(*arguments): raise OSError("cannot load library")
cffi.FFI.dlopen = missing
from reportgen import InputError
from reportgen.report.html import render_html
from reportgen.report.pdf import render_package
from tests.report.handmade import PLOT, flexure, member, project
assert "<svg" in render_html(project(member(exhibits=[PLOT]))) and "<svg" in flexure()._repr_html_()
try: render_package(project())
except InputError as error: print(error)
"""


def test_without_pango_only_the_pdf_is_refused(request):
    done = subprocess.run(
        [sys.executable, "-c", WITHOUT_PANGO], cwd=request.config.rootpath, capture_output=True, text=True, check=True
    )
    assert done.stdout.startswith("A PDF needs the Pango library")
    assert all(advice in done.stdout for advice in ("apt install", "brew install", "pacman -S"))


def test_the_lean_defaults_give_the_pages_that_weasyprints_own_give(mixed, monkeypatch):
    from weasyprint import HTML

    titled = replace(mixed, title_block=replace(mixed.title_block, name="پل رودخانه (B1)"))
    lean = render_pdf(titled, jobs=1)
    monkeypatch.setattr("reportgen.report.typeset._markup_reader", lambda: HTML)
    assert render_pdf(titled, jobs=1) == lean
