from pathlib import Path

import pytest
import yaml

from reportgen.engine.figures import Bars, Plot
from reportgen.project.check import check_files, check_project

PROJECT = Path(__file__).parents[2] / "examples" / "advisories" / "project.yaml"


@pytest.fixture(scope="module")
def members():
    return {member.id: member for member in check_project(PROJECT).members}


def advisory_figure(member, kind):
    return next(each for each in member.exhibits if isinstance(each, kind) and each.title.startswith("Advisory"))


def numbers(member, check):
    return next(run.result.numbers for run in member.runs if run.result.definition.id == check)


def test_advisories_change_no_verdict(members):
    data = yaml.load(PROJECT.read_text("utf-8"), yaml.BaseLoader)
    for member in data["members"]:
        del member["checks"]
    plain = check_files({"project.yaml": yaml.safe_dump(data).encode()}).members
    assert [(each.verdict, each.utilization) for each in plain] == [("pass", m.utilization) for m in members.values()]
    assert any(run.result.verdict == "fail" for member in members.values() for run in member.runs)


def test_a_beam_plots_18_models_around_the_code_value(members):
    bars = dict(advisory_figure(members["B1"], Bars).bars)
    assert len(bars) == 19
    assert list(bars.values()) == sorted(bars.values())
    assert bars["CODE VALUE"] == numbers(members["B1"], "aci-440.1r-15/deflection")["delta_i"]
    assert bars["bischoff-gross (0.741, 0.239)"] == pytest.approx(bars["CODE VALUE"])


def test_the_nonlinear_curve_rises_to_failure(members):
    curve = advisory_figure(members["B1"], Plot).series[0]
    assert list(curve.x) == sorted(curve.x)
    assert curve.y[-1] == pytest.approx(numbers(members["B1"], "research/load-deflection")["P_max"])


def test_a_strengthened_beam_plots_the_corrosion_models_that_it_can(members):
    figure = advisory_figure(members["S1"], Bars)
    assert dict(figure.bars)["shihata"] == pytest.approx(0.75)
    assert "No value for: shayanfar-ghalehnovi" in figure.caption
