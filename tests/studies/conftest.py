import pytest
import yaml

CHECK = """
title: Line
inputs:
  x: {text: Length, kind: length}
  slope: {text: Slope, kind: number, default: "2"}
  spare: {text: Unused, kind: number, default: "1"}
steps:
  - y: {text: Prediction, formula: slope * x}
  - other: {text: Other, formula: spare * x}
validity:
  - {require: x < 900 mm, outside: refuse, text: too long.}
  - {require: x < 35 mm, outside: flag, text: Beyond the fit.}
"""
TABLE = "id,x_mm,y_cm\nA,10,2.5\nB,20,4\nC,40,6.4\n"
TESTS = {
    "file": "tests.csv",
    "label": "id",
    "columns": {"x": {"column": "x_mm", "unit": "mm"}, "y_test": {"column": "y_cm", "unit": "cm"}},
    "measured": "y_test",
}


@pytest.fixture
def study(tmp_path):
    """Writes a study of a project's own check, y = 2 x, with some keys changed."""

    def write(table=TABLE, tests=None, **keys):
        (tmp_path / "own").mkdir(exist_ok=True)
        (tmp_path / "own" / "line.yaml").write_text(CHECK)
        (tmp_path / "tests.csv").write_text(table)
        data = {"format": 1, "checks": "own", "tests": TESTS | (tests or {})}
        data |= {"models": [{"check": "own/line", "value": "y"}]} | keys
        (tmp_path / "study.yaml").write_text(yaml.safe_dump(data, sort_keys=False))
        return tmp_path / "study.yaml"

    return write
