import json
import math
from dataclasses import replace

import pikepdf
import pytest

from reportgen.engine.compiler import compile_definition
from reportgen.engine.library import Library
from reportgen.project.check import check_files
from reportgen.record.format import DEFINITIONS, MANIFEST, RESULTS
from reportgen.record.opened import open_record
from reportgen.record.package import build_package
from reportgen.report import pages
from reportgen.report import typeset as typesetting
from reportgen.units.display import format_pair, format_utilization
from tests.record.forgery import PROJECT, attach, attached, changing, cover_tracks, editing, retype, sheet_with
from tests.record.signing import signed


def printed(member):
    """The demand, capacity and utilization of its governing limit."""
    limit = member.governing[1]
    sides = format_pair(limit.demand, limit.capacity, limit.limit.kind, "SI")
    return *(side.split()[0] for side in sides), format_utilization(limit.utilization, limit.verdict)


def test_the_record_of_a_failing_design_holds(cli, path):
    done = cli("verify", path)
    assert done.status == 0
    assert "VERIFIED: the record holds. Its members: 1 pass, 1 fail" in done.out
    assert "Added since" not in done.out


def test_an_edited_number_is_named_with_its_sheet(cli, package, path):
    with editing(package, path) as pdf:
        sheet = sheet_with(pdf, "Member P2", "Slab thickness")
        retype(pdf, sheet, "870", "570")
    done = cli("verify", path)
    assert done.status == 1
    assert f"Sheet {sheet}: '870' now reads '570'" in done.out


@pytest.mark.parametrize(
    ("sheet_has", "after", "old", "new"),
    [
        ("Member P2", "Slab thickness", "280", "380"),  # an input
        ("Member P2", "Slab thickness", "280", "500"),  # to the value of another input
        ("Member P2", "Slab thickness", " mm", " m"),  # a unit
        ("Member P2", "Position of the column", "interior", "corner"),
        ("Member P2 Slab", "Member P2", "{ratio}", "0.41"),  # the heading
        ("Member P2 Slab", "Member P2", "FAIL", "PASS"),
        ("Member P2", "Verdict", "{demand}", "780"),  # the table of limits
        ("Member P2", "Verdict", "{capacity}", "{demand}"),
        ("Member P2", "Verdict", "{ratio}", "0.41"),
        ("Member P2", "Verdict", "FAIL", "PASS"),
        ("Member P1", "Mean effective depth", "220.9", "220.8"),  # a result, in its last digit
        ("Member P1", "Mean effective depth", "220.9", "280"),  # to one of its own operands
        ("Member P1", "Mean effective depth", "40", "25"),  # an operand
        ("All members", "All members", "FAIL", "PASS"),  # the summary
        ("All members", "All members", "{ratio}", "0.41"),
        ("All members", "Failures", "{demand}", "780"),
        ("Structural calculations", "Structural calculations", "FAILS", "S"),  # the cover
    ],
)
def test_an_edit_is_caught_with_every_hash_and_stored_text_refreshed(
    cli, project, package, path, sheet_has, after, old, new
):
    values = dict(zip(("demand", "capacity", "ratio"), printed(project.members[1]), strict=True))
    with editing(package, path) as pdf:
        sheet = sheet_with(pdf, sheet_has, after)
        retype(pdf, sheet, old.format(**values), new.format(**values), after)
        cover_tracks(pdf)
    done = cli("verify", path)
    assert done.status == 1
    assert "Sheets   ok" in done.out
    assert f"Printed  FAILED\n  Sheet {sheet}" in done.out


@pytest.mark.parametrize(("old", "new"), [("{ratio}", "0.41"), ("870", "780"), ("450", "500")])
def test_an_edit_to_a_table_of_members_is_caught(cli, project, path, old, new):
    with editing(build_package(project, "summary", jobs=1), path) as pdf:
        assert cli("verify", path).status == 0
        retype(pdf, len(pdf.pages), old.format(ratio=printed(project.members[1])[2]), new)
        cover_tracks(pdf)
    done = cli("verify", path)
    assert done.status == 1
    assert "Printed  FAILED" in done.out


def swap(pdf):
    page = pdf.pages[3]
    del pdf.pages[3]
    pdf.pages.insert(2, page)


@pytest.mark.parametrize(
    ("alter", "said"),
    [
        (swap, "Sheet 3 is out of order: it is page 4 of the file.\n  Sheet 4 is out of order"),
        (lambda pdf: pdf.pages.remove(p=4), "Sheet 4 is missing."),
        (lambda pdf: pdf.pages.insert(1, pdf.pages[2]), "was added: it repeats sheet 3."),
        (lambda pdf: pdf.add_blank_page(), "was added: it is no sheet of this package."),
        (lambda pdf: pdf.pages[2].contents_add(b"1 g 50 300 400 200 re f"), "Sheet 3: its text is unchanged, but"),
        (lambda pdf: setattr(pdf.pages[2].obj, "CropBox", [0, 400, 595, 842]), "Sheet 3: its text is unchanged, but"),
    ],
)
def test_a_page_that_is_moved_removed_added_or_painted_over_is_named(cli, package, path, alter, said):
    with editing(package, path) as pdf:
        alter(pdf)
    done = cli("verify", path)
    assert done.status == 1
    assert said in done.out


@pytest.mark.parametrize("alter", [swap, lambda pdf: pdf.pages.remove(p=4), lambda pdf: pdf.add_blank_page()])
def test_refreshing_the_hashes_does_not_hide_a_change_of_pages(cli, package, path, alter):
    with editing(package, path) as pdf:
        alter(pdf)
        cover_tracks(pdf)
    done = cli("verify", path)
    assert done.status == 1
    assert "its title block does not read" in done.out


def test_an_edited_or_removed_attachment_fails_its_hash(cli, package, path):
    with editing(package, path) as pdf:
        attach(pdf, "bay.yaml", attached(pdf, "bay.yaml") + b"# remark\n", rehash=False)
        del pdf.attachments[RESULTS]
    done = cli("verify", path)
    assert done.status == 1
    assert "bay.yaml does not match its hash" in done.out
    assert f"{RESULTS} is missing" in done.out


def test_a_stored_value_or_verdict_is_recomputed(cli, package, path):
    with editing(package, path) as pdf, changing(pdf, RESULTS) as members:
        members[1]["runs"][-1]["values"]["V_r"] = 900e3
        members[1]["verdict"] = "pass"
    done = cli("verify", path)
    assert done.status == 1
    assert "V_r is recorded as 900 kN" in done.out
    assert "Member P2: the verdict is recorded as pass, and recomputes as fail" in done.out


def test_the_last_bits_of_another_platform_do_not_matter(cli, package, path):
    with editing(package, path) as pdf, changing(pdf, RESULTS) as members:
        for run in members[0]["runs"]:
            run["values"] |= {k: v + 50 * math.ulp(v) for k, v in run["values"].items() if type(v) is float and v}
    assert cli("verify", path).status == 0


def test_an_edited_definition_changes_the_values_and_the_fingerprint(cli, package, path):
    with editing(package, path) as pdf:
        attach(pdf, DEFINITIONS, attached(pdf, DEFINITIONS).replace(b'"0.65"', b'"0.95"'))
    done = cli("verify", path)
    assert done.status == 1
    assert "phi_c is recorded as 0.65, and recomputes as 0.95" in done.out
    assert "lacks the fingerprint" in done.out


def test_results_of_other_inputs_than_the_embedded_project_fail(cli, project, path):
    lighter = check_files({"bay.yaml": PROJECT.replace("870 kN", "570 kN").encode()})
    path.write_bytes(build_package(replace(lighter, files=project.files), jobs=1))
    done = cli("verify", path)
    assert done.status == 1
    assert "= 570 kN, and the embedded project gives 870 kN" in done.out


def test_a_failing_member_cannot_be_left_out(cli, project, path):
    path.write_bytes(build_package(replace(project, members=project.members[:1]), jobs=1))
    done = cli("verify", path)
    assert done.status == 1
    assert "Member P2 is in the embedded project, and not in the results" in done.out


def set_phi(patch, phi):
    original = Library.definition

    def definition(library, check, units):
        found = original(library, check, units)
        if check != "csa-s806-12/punching":
            return found
        return compile_definition(json.loads(json.dumps(found.source).replace('"0.65"', f'"{phi}"')), units)

    patch.setattr(Library, "definition", definition)


def test_a_doctored_factor_shows_beside_the_installed_definitions(cli, path, monkeypatch):
    with monkeypatch.context() as patch:
        set_phi(patch, "0.95")
        path.write_bytes(build_package(check_files({"bay.yaml": PROJECT.encode()}), jobs=1))
    done = cli("verify", path)
    assert done.status == 0
    assert "csa-s806-12/punching, step phi_c formula: '0.95' embedded, '0.65' installed" in done.out
    assert "Member P2, Punching strength: pass recorded, fail installed" in done.out
    assert "BUT the installed release reaches OTHER VERDICTS" in done.out


def test_a_later_correction_shows_and_the_record_still_holds(cli, path, monkeypatch):
    set_phi(monkeypatch, "0.6")
    done = cli("verify", path)
    assert done.status == 0
    assert "'0.65' embedded, '0.6' installed" in done.out
    assert "No verdict changes" in done.out


def test_annotations_and_a_signature_are_reported_and_do_not_fail(cli, package, path):
    with editing(package, path) as pdf:
        note = pikepdf.Dictionary(Subtype=pikepdf.Name.Text, Rect=[50, 50, 70, 70], Contents="Confirm the cover.")
        pdf.pages[3].Annots = [pdf.make_indirect(note)]
        pdf.attachments["comments.txt"] = b"None."
    path.write_bytes(signed(path.read_bytes()))
    done = cli("verify", path)
    assert done.status == 0
    assert "Sheet 4: annotations were added (1 Text)" in done.out
    assert "Sheet 1: a digital signature was added" in done.out
    assert "comments.txt was added" in done.out


def test_a_copy_that_another_program_wrote_out_again_holds(cli, path):
    with pikepdf.open(path, allow_overwriting_input=True) as pdf:
        for page in pdf.pages:
            content = pikepdf.unparse_content_stream(pikepdf.parse_content_stream(page))
            page.Contents = pdf.make_stream(b"q\n" + content + b"\nQ")
        pdf.save(linearize=True, recompress_flate=True)
    assert cli("verify", path).status == 0


def test_pages_that_broke_elsewhere_on_another_system_hold(cli, project, path, monkeypatch):
    with open_record(path) as record:
        usual = len(record.pdf.pages)
    with monkeypatch.context() as patch:
        patch.setattr(
            typesetting,
            "stylesheet",
            lambda *names: pages.stylesheet(*names) + "td {font-size: 10pt; padding-bottom: 14pt !important}",
        )
        typesetting._style.cache_clear()
        content = build_package(project, jobs=1)
    typesetting._style.cache_clear()
    with editing(content, path) as pdf, changing(pdf, MANIFEST) as manifest:
        assert len(pdf.pages) > usual
        manifest["software"]["weasyprint"] = "99.0"
    assert cli("verify", path).status == 0
