import re
from dataclasses import replace

import pytest

from reportgen.errors import InputError
from reportgen.report.html import render_html
from tests.report.handmade import EXHIBITS, flexure, member, project


@pytest.fixture(scope="module")
def page():
    script = '"><script>alert(1)</script>'
    members = member(script, exhibits=EXHIBITS, description=script, notes=(script,)), member("B2", "900 kN*m")
    return render_html(replace(project(*members, name=script, firm=script, client="پل بتنی"), assumptions=(script,)))


def test_the_file_refers_to_nothing_outside_itself(page):
    targets = re.findall(r'(?:href="|src="|url\()([^")]{1,40})', page)
    assert any(each.startswith("data:font/woff") for each in targets)
    anchors = set(re.findall(r' id="([^"]+)"', page))
    assert all(each.startswith("data:") or each.removeprefix("#") in anchors for each in targets)
    assert len(page) < 400_000


def test_users_text_stays_text(page):
    assert "<script" not in page
    assert "&lt;script&gt;alert(1)" in page
    assert '<span class="rtl" dir="rtl">پل بتنی</span>' in page


def test_it_holds_the_whole_package(page):
    for text in ("1 FAILS", "Design basis", "Stress block depth factor", "Strain and stress at failure"):
        assert text in page


def test_an_unknown_level_of_detail_is_refused():
    with pytest.raises(InputError, match="Did you mean 'governing'"):
        render_html(project(), "governs")


def test_a_result_shows_in_a_notebook_and_styles_only_itself():
    shown = flexure(M_u="900 kN*m")._repr_html_()
    assert "FAIL" in shown and "900\N{NO-BREAK SPACE}kN·m" in shown and "<svg" in shown
    rules = re.sub(r"@font-face \{.*?\}\s*", "", shown.partition("</style>")[0].removeprefix("<style>"))
    assert rules.startswith(".reportgen {")
