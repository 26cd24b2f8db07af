"""A package from the first release. It is never built again, and never compared with a fresh build."""

from pathlib import Path

from reportgen.project.check import check_project
from reportgen.record.verify import verify
from tests.record.forgery import cover_tracks, editing, retype, sheet_with

FOLDER = Path(__file__).parents[1] / "fixtures" / "format-1"
PACKAGE, PROJECT = FOLDER / "package.pdf", FOLDER / "project.yaml"
VERDICTS = {"B1": "pass", "B2": "fail"}


def test_it_verifies():
    found = verify(PACKAGE)
    assert [fault for test in found.tests for fault in test.faults] == []
    assert {member.id: member.verdict for member in found.project.members} == VERDICTS


def test_its_sheets_are_still_held_to_its_values(tmp_path):
    with editing(PACKAGE.read_bytes(), tmp_path / "edited.pdf") as pdf:
        retype(pdf, sheet_with(pdf, "Member B2", "Clear cover"), "40", "50", after="Clear cover")
        cover_tracks(pdf)
    assert not verify(tmp_path / "edited.pdf").holds


def test_it_extracts_and_compares(cli, tmp_path):
    assert cli("extract", PACKAGE, "-o", tmp_path).status == 0
    assert (tmp_path / "project.yaml").read_bytes() == PROJECT.read_bytes()
    assert cli("diff", PACKAGE, PACKAGE).status == 0
    assert cli("diff", PACKAGE, PROJECT).status in (0, 1)


def test_its_project_still_has_its_verdicts():
    assert {member.id: member.verdict for member in check_project(PROJECT).members} == VERDICTS
