import json
import subprocess
import sys

import pint
import pytest

from reportgen.project.members import MEMBER_KINDS
from tests.project.test_project_file import BEAM

NEAR_TIE = "b=10in d=13.5 in A_f=2.37in2 fc=4000psi E_f=6000ksi f_fu_star=80ksi fiber=glass exposure=interior"
FORCES = BEAM[: BEAM.index("    span")] + "    forces: {factored: {M: 100 kN-m, V: 50 kN}}\n"


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "beam.yaml").write_text(BEAM)
    return tmp_path / "beam.yaml"


@pytest.mark.parametrize(
    ("text", "status", "said"),
    [(BEAM, 0, "PASS"), (BEAM.replace("live: 10", "live: 200"), 1, "FAIL"), (FORCES, 3, "NOT CHECKED")],
)
def test_the_status_gives_the_verdict_and_the_package_is_written_for_each(cli, project, text, status, said):
    project.write_text(text)
    for done in (cli("check", project), cli("build", project, "-o", "beam.html")):
        assert done.status == status
        assert said in done.out
    assert said in project.with_suffix(".html").read_text(encoding="utf-8")


def test_check_prints_only_json_with_units_that_plain_pint_reads(cli, project):
    data = json.loads(cli("check", project, "--json").out)
    (member,) = data["members"]
    checks = {check["id"]: check for check in member["checks"]}
    values = {
        name: pint.Quantity(each["value"], each["unit"])
        for name, each in checks["aci-440.1r-15/flexure"]["values"].items()
    }
    assert (data["format"], data["verdict"], member["id"]) == (1, "pass", "B1")
    assert values["M_u"].m_as("kN*m") == pytest.approx((1.2 * (15 + 24 * 0.4 * 0.7) + 1.6 * 10) * 36 / 8)
    assert member["utilization"] == max(
        limit["utilization"] or 0 for check in checks.values() for limit in check["limits"]
    )


def test_bad_input_leaves_the_last_package_as_it_was(cli, project):
    package = project.with_suffix(".pdf")
    package.write_bytes(b"last week's")
    project.write_text(BEAM.replace("6 m", "6"))
    for done in (cli("build", project), cli("check", project, "--json")):
        assert (done.status, done.out) == (2, "")
        assert "beam.yaml, line 18: member B1, span: " in done.err
    assert sorted(path.name for path in project.parent.iterdir()) == ["beam.pdf", "beam.yaml"]
    assert package.read_bytes() == b"last week's"


@pytest.mark.parametrize(
    "arguments",
    [
        "check absent.yaml", "check .", "build beam.yaml -o out.docx", "build beam.yaml -o absent/out.pdf",
        "build beam.yaml --jobs 0", "calc nothing", "calc aci-440.1r-15/flexure 300mm", "explain nothing",
        "calc aci-440.1r-15/flexure b=1mm b=2mm", "new bridge", "new frp-beam -o beam.yaml", "frobnicate",
    ],
)  # fmt: skip
def test_bad_usage_gets_a_message_and_status_2(cli, project, arguments):
    done = cli(*arguments.split())
    assert (done.status, done.out) == (2, "")
    assert "rror" in done.err
    assert project.read_text() == BEAM


def test_calc_shows_a_near_tie_as_the_failure_it_is(cli):
    done = cli("calc", "aci-440.1r-15/flexure", *NEAR_TIE.split(), "M_u=70.485kip-ft", "--units", "US")
    assert done.status == 1
    (row,) = [line.split() for line in done.out.splitlines() if "Flexural strength" in line]
    assert float(row[2]) > float(row[4])
    assert float(row[6]) > 1


def test_calc_json_flags_an_override_and_has_no_infinity(cli):
    arguments = "b=300mm d=440mm h=500mm A_f=1530mm2 fc=35MPa E_f=50GPa M_a=300kNm c_c=47mm s=60mm w_max=0.5mm"
    data = json.loads(cli("calc", "aci-440.1r-15/crack-control", *arguments.split(), "--json").out)
    assert (data["verdict"], data["overrides"], data["utilization"]) == ("fail", ["w_max"], 1e9)


def test_list_and_explain_state_the_evidence(cli):
    listed = json.loads(cli("list", "--json").out)["checks"]
    assert all(each["id"] in cli("list").out for each in listed[:2])
    for each in listed:
        assert "Clause numbers: " in cli("explain", each["id"]).out
    assert "V_c = 5 * sqrt(fc) * b * k * d  [lb, in, psi]" in cli("explain", "aci-440.1r-15/shear", "--units", "US").out


@pytest.mark.parametrize("kind", MEMBER_KINDS)
def test_a_new_project_runs_as_it_is_and_as_a_schedule(cli, project, kind):
    project.write_text(cli("new", kind).out, encoding="utf-8")
    assert cli("new", kind, "-o", "rows.xlsx").status == 0
    typed, scheduled = cli("check", project), cli("check", "rows.yaml")
    assert (typed.status, typed.err) == (0, "")
    assert scheduled.out == typed.out


def test_help_lists_every_command(cli):
    assert all(name in cli("--help").out for name in ("build", "verify", "design", "calibrate"))


def test_watch_checks_again_on_save_and_survives_a_mistake(project):
    command = [sys.executable, "-m", "reportgen", "check", project, "--watch"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as watcher:
        try:
            rounds = []
            for text in (BEAM.replace("6 m", "6"), BEAM.replace("live: 10", "live: 200"), BEAM):
                rounds.append("")
                while (line := watcher.stdout.readline()) and "Watching" not in line:
                    rounds[-1] += line
                project.write_text(text)
        finally:
            watcher.kill()
    assert ["PASS:" in rounds[0], "has no unit" in rounds[1], "FAIL:" in rounds[2]] == [True] * 3
