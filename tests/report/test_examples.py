"""The examples' packages, read back."""

from dataclasses import replace
from pathlib import Path

import pytest

from reportgen.project.check import check_project
from reportgen.report.pdf import render_package
from tests.report.reading import outside_margins, page_texts

EXAMPLES = Path(__file__).parents[2] / "examples"


def test_the_example_beam_takes_at_most_ten_sheets_and_shows_every_figure():
    package = render_package(check_project(EXAMPLES / "beam" / "project.yaml"))
    text = " ".join(page_texts(package.content))
    assert package.pages <= 10
    assert outside_margins(package.content) == []
    for title in ("Scale 1:", "Utilization.", "Moment along", "Shear along", "Strain and stress", "against deflection"):
        assert title in text
    assert text.count("Modular ratio") == 1  # shear, crack control, creep rupture and deflection all use it


@pytest.mark.parametrize("name", ["retrofit", "parking-structure"])
def test_inch_pound_members_stay_inside_the_margins(name):
    project = check_project(EXAMPLES / name / "project.yaml")
    package = render_package(replace(project, members=project.members[-1:]))
    assert outside_margins(package.content, project.title_block.paper) == []
