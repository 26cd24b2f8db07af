import runpy
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
# One beam of Bentz et al. (2010), twice, and as a deep beam.
SHEAR = "a_over_d,d_mm,b_mm,fc_MPa,rho_f_percent,E_f_GPa,fiber,V_test_kN\n" + "".join(
    f"{ratio},937,450,46,0.51,37,G,{shear}\n" for ratio, shear in ((3.26, 146.5), (3.26, 146.5), (3.26, 150), (1, 400))
)


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    table = tmp_path_factory.mktemp("validation") / "shear.csv"
    table.write_text(SHEAR)
    return runpy.run_path(str(ROOT / "benchmarks" / "validation.py"))["page"](table)


def test_the_filters_are_stated(page):
    assert "| The row repeats an earlier row | 1 |" in page
    assert "| The row does not meet a_over_d >= 2.5 | 1 |" in page
    assert "| CSA S6:19 | 2 |" in page


def test_the_docs_hold_today_s_figures(page):
    def after_shear(text):
        return text.partition("### Flexure")[2]

    assert after_shear(page)
    assert after_shear((ROOT / "docs" / "validation.md").read_text("utf-8")) == after_shear(page)
