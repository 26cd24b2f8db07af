import time
import zlib

import pikepdf
import pytest

from reportgen.record import format as stored
from reportgen.record import watchdog
from reportgen.record.format import DEFINITIONS, MANIFEST, RESULTS
from tests.record.forgery import attach, changing, editing


def refused(cli, path, said):
    for arguments in (("verify", path), ("extract", path, "-o", path.parent / "out"), ("diff", path, path)):
        done = cli(*arguments)
        assert (done.status, said in done.err, path.name in done.err) == (2, True, True), done.err
    assert not (path.parent / "out").exists()


def test_a_truncated_pdf(cli, package, path):
    path.write_bytes(package[: len(package) * 2 // 3])
    refused(cli, path, "truncated")


@pytest.mark.parametrize(("content", "said"), [(b"", "not a PDF"), (b"%PDF-1.7\nnothing\n%%EOF", "damaged")])
def test_a_file_that_is_no_pdf(cli, path, content, said):
    path.write_bytes(content)
    refused(cli, path, said)


def test_a_missing_file(cli, tmp_path):
    refused(cli, tmp_path / "absent.pdf", "no such file")


@pytest.mark.parametrize("password", ["", "secret"])
def test_an_encrypted_pdf(cli, path, password):
    with pikepdf.open(path, allow_overwriting_input=True) as pdf:
        pdf.save(encryption=pikepdf.Encryption(user=password, owner="owner"))
    refused(cli, path, "encrypted")


def test_a_foreign_pdf(cli, path):
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        pdf.save(path)
    refused(cli, path, "no reportgen record")


def test_a_newer_format(cli, package, path):
    with editing(package, path) as pdf:
        pdf.attachments[MANIFEST] = b'{"format": 2}'
    refused(cli, path, "Upgrade reportgen")


@pytest.mark.parametrize("content", [b"[]", b"{", b'{"format": 1}', b"[" * 100_000], ids=range(4))
def test_a_damaged_manifest(cli, package, path, content):
    with editing(package, path) as pdf:
        pdf.attachments[MANIFEST] = content
    refused(cli, path, "damaged")


def test_an_attachment_that_unpacks_past_the_limit(cli, package, path, monkeypatch):
    monkeypatch.setattr(stored, "RECORD_BYTES", 2_000_000)
    with editing(package, path) as pdf:
        pdf.attachments[RESULTS].obj.EF.F.write(zlib.compress(bytes(3_000_000)), filter=pikepdf.Name.FlateDecode)
    refused(cli, path, "unpacks to more than")


def test_a_page_that_unpacks_past_the_limit_or_shows_itself(cli, package, path):
    with editing(package, path) as pdf:
        pdf.pages[0].Contents = pdf.make_stream(b" " * 6_000_000)
    assert "unpacks to more than" in cli("verify", path).err
    with editing(package, path) as pdf:
        form = pdf.make_stream(b"/Again Do", Subtype=pikepdf.Name.Form, BBox=[0, 0, 1, 1])
        form.Resources = pdf.pages[0].Resources = pikepdf.Dictionary(XObject=pikepdf.Dictionary(Again=form))
        pdf.pages[0].Contents = pdf.make_stream(b"/Again Do")
    assert "draws far more" in cli("verify", path).err


def test_more_members_than_the_limit(cli, package, path):
    with editing(package, path) as pdf:
        attach(pdf, RESULTS, b"{}\n" * 50_001)
    done = cli("verify", path)
    assert done.status == 2
    assert "more than 50,000 lines" in done.err


def with_steps(package, path, *steps):
    with editing(package, path) as pdf, changing(pdf, DEFINITIONS) as definitions:
        next(iter(definitions.values()))["steps"] += steps


def test_a_definition_runs_no_code(cli, package, path):
    with_steps(package, path, {"z": {"text": "Z", "formula": f"open('{path.parent / 'ran'}', 'w')"}})
    done = cli("verify", path)
    assert done.status == 1
    assert "no function 'open'" in done.out
    assert not (path.parent / "ran").exists()


def test_a_definition_that_would_run_for_years_is_stopped(cli, package, path, monkeypatch):
    nested = "sum(zs * sum(zs * sum(zs * sum(zs * sum(zs * sum(zs))))))"
    with_steps(package, path, {"zs": {"text": "Z", "formula": "index(500)"}}, {"z": {"text": "Z", "formula": nested}})
    monkeypatch.setattr(watchdog, "SECONDS", 0.5)
    done = cli("verify", path)
    assert done.status == 2
    assert "which no real one does" in done.err


def test_an_outer_time_limit_passes_through_an_inner_one(monkeypatch):
    monkeypatch.setattr(watchdog, "SECONDS", 0.1)
    with (
        pytest.raises(stored.RefusedError, match="Outer"),
        watchdog.time_limit("Outer"),
        watchdog.time_limit("Inner", 60),
    ):
        while True:
            time.process_time()


@pytest.mark.parametrize(
    "name",
    ["../up.yaml", "a/../../up.yaml", "{root}/up.yaml", "C:/up.yaml", "..\\up.yaml", "a.yaml:stream", "NUL",
     "a/com1.txt", "a.", "a//b", ".git/config", "a\nb", "x" * 300],
)  # fmt: skip
def test_extract_writes_only_plain_paths_inside_the_folder(cli, package, path, name):
    with editing(package, path) as pdf, changing(pdf, MANIFEST) as manifest:
        manifest["files"][0]["path"] = name.format(root=path.parent)
    done = cli("extract", path, "-o", path.parent / "out")
    assert done.status == 2
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("name", ["BAY.yaml", "bay.yaml/inner"])
def test_extract_refuses_two_files_for_one_place(cli, package, path, name):
    with editing(package, path) as pdf, changing(pdf, MANIFEST) as manifest:
        manifest["files"][1]["path"] = name
    assert "the same place" in cli("extract", path, "-o", path.parent / "out").err


def test_extract_follows_no_link_even_when_forced(cli, package, path):
    with editing(package, path) as pdf, changing(pdf, MANIFEST) as manifest:
        manifest["files"][0]["path"] = "inner/bay.yaml"
    out, elsewhere = path.parent / "out", path.parent / "elsewhere"
    out.mkdir()
    elsewhere.mkdir()
    (out / "inner").symlink_to(elsewhere)
    assert "a link is in the way" in cli("extract", path, "-o", out, "--force").err
    assert not any(elsewhere.iterdir())


def test_extract_overwrites_only_when_asked(cli, path):
    mine = path.parent / "bay.yaml"
    mine.write_text("mine")
    assert "--force" in cli("extract", path, "-o", path.parent).err
    assert mine.read_text() == "mine"
    assert cli("extract", path, "-o", path.parent, "--force").status == 0
    assert "Loading bay" in mine.read_text()
