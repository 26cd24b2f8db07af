import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from reportgen.project.schema import project_schema

ROOT = Path(__file__).parents[2]
PROJECTS = sorted([*ROOT.glob("examples/*/project.yaml"), *ROOT.glob("templates/starters/*.yaml")])


@pytest.fixture(scope="module")
def validator():
    return jsonschema.Draft202012Validator(project_schema())


def as_an_editor_reads(path):
    return json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str))


def test_the_command_prints_a_valid_schema(cli):
    jsonschema.Draft202012Validator.check_schema(json.loads(cli("schema").out))


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_every_example_and_starter_fits_the_schema(validator, path):
    assert [f"{each.json_path}: {each.message}" for each in validator.iter_errors(as_an_editor_reads(path))] == []


def test_a_misspelt_key_does_not(validator):
    project = as_an_editor_reads(ROOT / "templates" / "starters" / "frp-column.yaml")
    project["members"][0]["covr"] = "40 mm"
    assert "'covr' was unexpected" in next(validator.iter_errors(project)).message
