import json
import math
from pathlib import Path
from statistics import NormalDist

import numpy as np
import pytest
import yaml

from reportgen.project.check import check_project
from reportgen.studies.calibrate.sampling import factors
from reportgen.studies.study_file import Distribution

PROJECT = Path(__file__).parents[2] / "examples" / "studies" / "reliability-beam.yaml"
FIT = {"constants": {"slope": [0.1, 5]}}
NORMAL = {"distribution": "normal", "cov": 0.1}
FACTOR = {"name": "slope", "between": [0.5, 4], "probability": "5 %"}


def calibrated(cli, path):
    done = cli("calibrate", path, "--json")
    assert done.status == 0, done.err
    return json.loads(done.out)


# x over the test is 0.4, 0.5 and 0.625. Least squares gives Σq / Σq², and absolute errors a weighted median.
@pytest.mark.parametrize(("objective", "slope"), [("mse", 1.525 / 0.800625), ("aae", 2), ("total-error", 1.6)])
def test_each_objective_has_its_own_minimum(cli, study, objective, slope):
    found = calibrated(cli, study(fit=FIT | {"objective": objective}))
    assert found["constants"]["slope"]["value"] == pytest.approx(slope, rel=2e-3)


def test_cross_validation_predicts_rows_that_the_fit_has_not_seen(cli, study):
    q = np.array([0.4, 0.5, 0.625])
    held_out = (q.sum() - q) / ((q**2).sum() - q**2) * q
    found = calibrated(cli, study(fit=FIT | {"objective": "mse"}))
    assert found["folds"] == 3
    assert found["cross_validated_error"] == pytest.approx(np.mean((held_out - 1) ** 2), rel=0.01)


def test_a_constant_at_its_bound_is_warned_of(cli, study):
    assert "end of its range" in calibrated(cli, study(fit={"constants": {"slope": [3, 5]}}))["warnings"][0]


def test_factor_for_a_normal_variable(cli, study):
    keys = {"table": "id,x_mm,y_cm\nA,10,2\n", "factor": FACTOR, "distributions": {"x": NORMAL}, "samples": 50000}
    first = calibrated(cli, study(**keys))
    assert first["constants"]["slope"]["value"] == pytest.approx(2 / (1 + 1.645 * 0.1), rel=0.003)
    assert calibrated(cli, study(**keys)) == first
    assert calibrated(cli, study(**keys, seed=2))["constants"] != first["constants"]


@pytest.mark.parametrize(("name", "skew"), [("normal", 0), ("lognormal", 0.608), ("gumbel", 1.14)])
def test_distributions_have_their_stated_moments(name, skew):
    stated = Distribution.model_validate({"distribution": name, "bias": "1.2", "cov": "0.2"})
    drawn = factors(stated, np.random.default_rng(1), 200_000)
    assert (drawn.mean(), drawn.std()) == pytest.approx((1.2, 0.24), rel=0.01)
    assert np.mean(((drawn - 1.2) / 0.24) ** 3) == pytest.approx(skew, abs=0.05)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({}, "exactly one of"),
        ({"fit": {"constants": {"slope": [5, 1]}}}, "the lower first"),
        ({"fit": {"constants": {"slop": [0.1, 5]}}}, "Did you mean 'slope'"),
        ({"fit": {"constants": {"spare": [0.1, 5]}}}, "no effect on y"),
        ({"fit": {"constants": {"x": ["1 mm", "5 mm"]}}}, "a column of the table"),
        ({"fit": FIT | {"folds": 1}}, "2 or more"),
        ({"fit": FIT, "table": "id,x_mm,y_cm\nA,10,2\n"}, "more rows than constants"),
        ({"factor": FACTOR}, "distributions: it is missing"),
        ({"factor": FACTOR | {"between": [3, 4]}, "distributions": {"x": NORMAL}}, "Widen it"),
        ({"factor": FACTOR, "distributions": {"y": NORMAL}}, "a step of the check"),
        ({"factor": FACTOR, "distributions": {"x": NORMAL | {"cov": 12}}}, "from 0 to 1"),
        ({"factor": FACTOR, "distributions": {"x": NORMAL}, "samples": 10**8}, "at most"),
    ],
)
def test_a_fault_names_its_line(cli, study, keys, message):
    done = cli("calibrate", study(**keys))
    assert done.status == 2
    assert "study.yaml, line" in done.err
    assert message in done.err


@pytest.fixture
def member_study(tmp_path):
    def write(distributions, **keys):
        reliability = {"project": str(PROJECT), "member": "B1"} | keys
        data = {"format": 1, "reliability": reliability, "distributions": distributions, "samples": 60000}
        (tmp_path / "study.yaml").write_text(yaml.safe_dump(data))
        return tmp_path / "study.yaml"

    return write


def strength(name):
    runs = check_project(PROJECT).members[0].runs
    return next(run.result.numbers[name] for run in runs if run.result.definition.id.endswith("/flexure"))


def test_index_of_a_linear_normal_margin(cli, member_study):
    resistance, dead, live = strength("M_n"), 14 * 6000**2 / 8, 15 * 6000**2 / 8
    path = member_study(
        {"loads.dead": NORMAL, "loads.live": NORMAL | {"cov": 0.25}},
        resistance="flexure.M_n",
        demand="service-moment.M_a",
        model_error=NORMAL | {"cov": 0.3},
    )
    index = (resistance - dead - live) / math.hypot(0.3 * resistance, 0.1 * dead, 0.25 * live)
    low, high = calibrated(cli, path)["reliability_index_interval"]
    assert low < index < high < low + 0.06


def test_the_code_check_keeps_its_factors(cli, member_study):
    live_at_limit = (strength("phi_M_n") * 8 / 6000**2 - 1.2 * 14) / 1.6
    found = calibrated(cli, member_study({"loads.live": NORMAL}))
    assert found["limits"]["Flexural strength"] == pytest.approx(1 - NormalDist(15, 1.5).cdf(live_at_limit), abs=0.01)
    assert "not of collapse" in found["limit_state"]


def test_no_failure_gives_a_bound_and_no_index(cli, member_study):
    found = calibrated(cli, member_study({"loads.live": NORMAL}, resistance="flexure.M_n", demand="service-moment.M_a"))
    assert found["reliability_index"] is None
    assert found["probability_interval"] == pytest.approx([0, 1 - 0.025 ** (1 / 60000)])
    assert found["warnings"]


@pytest.mark.parametrize(
    ("distributions", "keys", "message"),
    [
        ({"fc": NORMAL}, {}, "concrete.fc"),
        ({"h": NORMAL}, {"member": "B2"}, "no such member"),
        ({"h": NORMAL}, {"resistance": "flexure.M_n"}, "reliability.demand"),
        ({"h": NORMAL}, {"resistance": "flexure.M_n", "demand": "flexure.A_f"}, "it is area"),
        ({"h": NORMAL}, {"resistance": "flexure.M_n", "demand": "shear.V_u"}, "where the resistance governs (midspan)"),
    ],
)
def test_a_fault_in_a_member_study(cli, member_study, distributions, keys, message):
    done = cli("calibrate", member_study(distributions, **keys))
    assert done.status == 2
    assert message in done.err
