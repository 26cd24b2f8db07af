import multiprocessing
import os

import pytest

from reportgen.project import spread as spreading
from tests.project.test_project_file import BEAM


@pytest.fixture(autouse=True)
def three_small_shares(monkeypatch):
    monkeypatch.setattr(spreading, "core_count", lambda: 3)
    monkeypatch.setattr(spreading, "_LEAST_SHARE", 2)


def test_the_share_of_a_worker_that_dies_is_not_lost():
    parent = os.getpid()

    def square(n):
        if n == 4 and os.getpid() != parent:
            os._exit(1)
        return n * n

    assert spreading.spread(square, range(10)) == [n * n for n in range(10)]


def test_a_fault_in_a_worker_reaches_the_caller_and_leaves_no_process():
    with pytest.raises(ZeroDivisionError):
        spreading.spread(lambda n: 1 / (n - 4), range(10))
    assert multiprocessing.active_children() == []


@pytest.mark.parametrize(("old", "new", "status"), [("live: 10", "live: 90", 1), ("6 m", "6", 2)])
def test_check_prints_the_same_on_any_number_of_cores(cli, tmp_path, monkeypatch, old, new, status):
    one = BEAM[BEAM.index("  - id") :]
    members = [one.replace("B1", f"C{at}").replace(old, new if at % 2 else old) for at in range(6)]
    project = tmp_path / "beams.yaml"
    project.write_text(BEAM + "".join(members))
    shared = [cli("check", project), cli("check", project, "--json")]
    monkeypatch.setattr(spreading, "core_count", lambda: 1)
    assert [cli("check", project), cli("check", project, "--json")] == shared
    assert shared[0].status == status
