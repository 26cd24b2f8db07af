import json
import statistics

import pikepdf
import pytest

X = {"column": "x_mm", "unit": "mm"}
Y = {"column": "y_cm", "unit": "cm"}


def scored(cli, path):
    done = cli("compare", path, "--json")
    assert done.status == 0, done.err
    return json.loads(done.out)["models"][0]


def test_scores(cli, study):
    scores = scored(cli, study())["scores"]  # 20, 40 and 80 mm against 25, 40 and 64
    ratios = [1.25, 1, 0.8]
    assert scores["test_over_predicted"] == pytest.approx({"mean": 3.05 / 3, "sd": statistics.stdev(ratios)})
    assert scores["mse"] == pytest.approx((0.2**2 + 0.25**2) / 3)
    assert scores["aae"] == pytest.approx(0.45 / 3)
    assert scores["total_error"] == pytest.approx(21 / 129)
    assert scores["overestimated"] == pytest.approx(1 / 3)


def test_every_row_is_accounted_for(cli, study):
    table = "id,x_mm,y_cm\nA,10,2\nB,,4\nC,950,6\nD,-5,1\nE,10,\nF,10,2\nG,12,500\nH,40,8\n"
    found = scored(cli, study(table, {"drop_repeats": "yes", "where": ["x != 12 mm or y_test < 1 m"]}))
    assert [row["label"] for row in found["rows"]] == ["A", "H"]
    assert [each["label"] for each in found["left_out"]] == ["B", "F", "G"]
    reasons = {each["row"]: each["reason"] for each in found["not_computed"]}
    assert "too long" in reasons[4]
    assert "more than zero" in reasons[5]
    assert "blank" in reasons[6]
    assert found["outside"] == [{"text": "Beyond the fit.", "rows": 1}]


def test_a_blank_cell_does_not_take_the_default(cli, study):
    path = study("id,x_mm,y_cm,k\nA,10,2,3\nB,10,2,\n", {"columns": {"x": X, "y_test": Y, "slope": {"column": "k"}}})
    assert scored(cli, path)["not_computed"] == [{"row": 3, "label": "B", "reason": "needs slope"}]


def test_a_measured_column_never_overrides_the_prediction(cli, study):
    assert scored(cli, study(tests={"columns": {"x": X, "y": Y}, "measured": "y"}))["scores"]["aae"] > 0.1


def test_the_pdf_is_written_beside_the_study_and_repeats(cli, study):
    path = study(title="<b>Line</b> & co")
    assert cli("compare", path).status == 0
    first = path.with_suffix(".pdf").read_bytes()
    with pikepdf.open(path.with_suffix(".pdf")) as pdf:
        assert str(pdf.docinfo["/Title"]) == "<b>Line</b> & co"
        assert [item.title for item in pdf.open_outline().root] == ["Scores", "Parity plots", "Basis"]
    cli("compare", path)
    assert path.with_suffix(".pdf").read_bytes() == first


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"tests": {"file": "none.csv"}}, "tests.file: there is no file"),
        ({"tests": {"columns": {"x": {"column": "x_m", "unit": "mm"}, "y_test": Y}}}, "Did you mean 'x_mm'"),
        ({"tests": {"columns": {"x": {"column": "x_mm", "unit": "kN"}, "y_test": Y}}}, "tests.columns.x"),
        ({"tests": {"columns": {"x": {"column": "x_mm"}, "y_test": Y}}}, "tests.columns.x: it has no unit"),
        ({"tests": {"columns": {"x": X, "y_test": Y | {"unit": "kN"}}}}, "y_test is force"),
        ({"tests": {"columns": {"x": X, "y_test": Y, "slop": X}}}, "Did you mean 'slope'"),
        ({"tests": {"measured": "y_tes"}}, "Did you mean 'y_test'"),
        ({"tests": {"where": ["x > 1"]}}, "tests.where.1"),
        ({"tests": {"where": ["x > 1 m"]}}, "no row of the table is left"),
        ({"tests": {"derived": {"slope": "z * 2"}}}, "'z' is not among the columns"),
        ({"inputs": {"slop": 3}}, "Did you mean 'slope'"),
        ({"inputs": {"y": "3 mm"}}, "would predict nothing"),
        ({"models": [{"check": "own/lin", "value": "y"}]}, "Did you mean 'own/line'"),
        ({"models": [{"check": "own/line", "value": "y"}] * 2}, "two models"),
        ({"models": [{"check": "own/line", "value": "y", "for_each": "x"}]}, "has choices"),
        ({"models": []}, "models: it is missing"),
        ({"modles": []}, "Did you mean 'models'"),
        ({"table": "id,x_mm,y_cm\nA,1000,2\n"}, "no row can be computed"),
    ],
)
def test_a_fault_in_the_study_names_its_line(cli, study, changes, message):
    path = study(**changes)
    done = cli("compare", path)
    assert done.status == 2
    assert "study.yaml, line" in done.err
    assert message in done.err
    assert not path.with_suffix(".pdf").exists()


def test_a_bad_cell_is_named(cli, study):
    done = cli("compare", study("id,x_mm,y_cm\nA,10,2\nB,ten,4\n"), "--json")
    assert (done.status, done.out) == (2, "")
    assert "tests.csv, row 3, column B" in done.err
