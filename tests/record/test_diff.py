import pikepdf
import pytest

from reportgen.record.format import RESULTS
from reportgen.record.sheets import SheetReader
from tests.record.forgery import PROJECT, changing, editing


@pytest.fixture
def diff(cli, path):
    def against(text):
        (path.parent / "new.yaml").write_text(text)
        done = cli("diff", path, path.parent / "new.yaml")
        return done.status, " ".join(done.out.split())

    return against


def test_comments_and_other_spellings_are_no_change(diff):
    assert diff("# Checked again.\n" + PROJECT.replace("280 mm", "0.28 m")) == (0, "No change.")


def test_an_input_its_utilization_and_its_verdict(diff):
    status, said = diff(PROJECT.replace("870 kN", "435 kN"))
    assert status == 1
    assert "P2 The member fail pass P2 Punching strength fail pass" in said
    assert "870 kN 435 kN" in said
    before, after = map(float, said.split()[-2:])
    assert after == pytest.approx(before / 2, abs=0.01)
    assert "P1" not in said


def test_members_added_and_removed(diff):
    status, said = diff(PROJECT.replace("id: P2", "id: P3"))
    assert status == 1
    assert "Added: P3" in said
    assert "Removed: P2" in said


def test_an_omission_is_a_change(diff):
    _, said = diff(PROJECT.replace("id: P2,", "id: P2, omit: {Punching strength: By others.},"))
    assert "P2 Punching strength fail absent" in said
    assert "Omitted: Punching strength – By others." in said


def test_a_change_below_the_printed_digits_still_shows(diff):
    _, said = diff(PROJECT.replace("870 kN", "870.01 kN"))
    before, after = said.split()[-2:]
    assert float(before) < float(after)


def test_a_record_that_does_not_hold_is_not_compared(cli, package, path):
    with editing(package, path) as pdf, changing(pdf, RESULTS) as members:
        members[1]["verdict"] = "pass"
    assert "does not hold" in cli("diff", path, path).err


def test_a_resubmittal_has_a_page_of_changes_and_verifies(cli, path):
    project, new = path.parent / "bay.yaml", path.parent / "new.pdf"
    project.write_text(PROJECT.replace("870 kN", "570 kN").replace("revision: A", "revision: B"))
    assert "overwrite the earlier package" in cli("build", project, "-o", path, "--since", path).err
    assert cli("build", project, "-o", new, "--since", path, "--jobs", 1).status == 0
    with pikepdf.open(new) as pdf:
        changes = SheetReader().text(pdf.pages[1])
    assert all(text in changes for text in ("Compared with revision A", "870 kN 570 kN", "A bar in the left margin"))
    assert cli("verify", new).status == 0
    assert "--since" in cli("extract", new, "-o", path.parent / "out").out
