"""The example studies against the figures that the papers print."""

import csv
import json
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples" / "studies"


@pytest.fixture
def example(cli):
    def run(command, name):
        done = cli(command, EXAMPLES / f"{name}.yaml", "--json")
        assert done.status == 0, done.err
        found = json.loads(done.out)
        return {each["name"]: each for each in found["models"]} if command == "compare" else found

    return run


@pytest.mark.parametrize(("model", "column"), [("Rakhshanimehr et al.", "proposed"), ("ACI 440.1R-06", "aci")])
def test_nine_printed_splice_ratios(example, model, column):
    table = csv.DictReader((EXAMPLES / "gfrp-splice-beams.csv").read_text().splitlines())
    printed = {row["specimen"]: float(ratio) for row in table if (ratio := row[f"printed_test_over_{column}"])}
    rows = example("compare", "splice-bond")[model]["rows"]
    assert len(printed) == 9
    # To the paper's two decimals. Unrounded, B-7 differs by 0.022.
    found = {row["label"]: round(row["measured"] / row["predicted"], 2) for row in rows}
    assert found == pytest.approx(printed, abs=0.02 + 1e-9)


def test_shihata_s_four_scores(example):
    scores = example("compare", "corroded-beams")["shihata"]["scores"]
    found = [scores["total_error"], scores["mse"], scores["aae"], scores["predicted_over_test"]["sd"]]
    assert [100 * each for each in found] == pytest.approx([4.48, 0.58, 5.14, 8.04], abs=0.05)


def test_tension_specimens_rank_the_models_as_the_paper_does(example):
    models = example("compare", "corroded-tension")
    errors = [models[name]["scores"]["total_error"] for name in ("moodi", "lee", "chung", "bhargava", "cabrera")]
    assert errors == sorted(errors)


def test_alpha_for_corroded_beams(example):
    found = example("calibrate", "corroded-alpha")
    assert found["constants"]["alpha"]["value"] == pytest.approx(3.05, abs=0.05)
    assert found["error"] == pytest.approx(0.0377, abs=0.0005)
    assert found["cross_validated_error"] > found["error"]


def test_phi_b_for_bond(example):
    found = example("calibrate", "bond-factor")
    assert found["constants"]["phi_b"]["value"] == pytest.approx(0.59, abs=0.03)
    assert found["probability"] == pytest.approx(0.22, abs=0.001)


def test_model_iii_is_refitted_from_its_own_points(example):
    found = example("calibrate", "model-iii")
    constants = [each["value"] for each in found["constants"].values()]
    assert constants == pytest.approx([0.66, -0.30, 1.94, 4.64, 0.15, 0.89], abs=0.005)
    assert found["cross_validated_error"] < 1e-4 < 0.05 < found["error_before"]


def test_kheyroddin_and_maleki_s_deflections(example):
    models = example("compare", "load-deflection")
    assert models["Moment-curvature"]["computed"] == 24
    assert models["Moment-curvature"]["scores"]["aae"] < 0.10
    assert models["No shear or restraint"]["scores"]["aae"] == pytest.approx(0.17, abs=0.005)
