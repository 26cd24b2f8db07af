import os
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest

from reportgen.errors import InputError
from reportgen.project.check import check_files
from reportgen.report import workers
from reportgen.report.processes import Worker
from tests.report.reading import render_pdf

PROJECT = """
format: 1
project: {name: Deck, date: 2026-12-21}
units: SI
materials:
  C35: {kind: concrete, fc: 35 MPa, unit_weight: 24 kN/m3}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
members:
"""
BEAM = """
  - {id: B%d, kind: frp-beam, code: ACI 440.1R-15, concrete: C35, exposure: exterior, b: 400 mm, h: %d mm, cover: 40 mm,
     bars: {material: G60, count: 5, size: "#8"}, span: 6 m, support: simple, self_weight: yes, loads: {dead: 9 kN/m}}
"""


@pytest.fixture(scope="module")
def project():
    return check_files({"project.yaml": (PROJECT + BEAM % (1, 600) + BEAM % (2, 700)).encode()})


@pytest.fixture
def started(monkeypatch):
    """The worker processes. The caller holds back until one has work, as in so small a job none might."""
    processes, typeset_part = [], workers.typeset_part
    enter = workers.Workers.__enter__
    crews = []

    def recorded(self):
        crews.append(enter(self))
        processes.extend(each.process for each in self._workers)
        return self

    def patient(*arguments):
        deadline = time.monotonic() + 300
        crew = crews[-1]
        while crew._waiting and any(each.is_alive() for each in crew._threads) and time.monotonic() < deadline:
            time.sleep(0.05)
        recorded.here += 1
        return typeset_part(*arguments)

    recorded.here = 0
    monkeypatch.setattr(workers.Workers, "__enter__", recorded)
    monkeypatch.setattr(workers, "typeset_part", patient)
    yield processes, recorded
    assert all(process.returncode is not None for process in processes)
    assert not any(Path(each._folder).exists() for crew in crews for each in crew._workers)


def test_the_bytes_do_not_depend_on_the_number_of_jobs(project, started):
    steps = []
    shared = render_pdf(project, jobs=2, progress=lambda done, total: steps.append((done, total)))
    assert started[1].here == 1
    assert shared == render_pdf(project, jobs=1)
    assert steps[0] == (0, 3) and steps[-1] == (3, 3) and steps == sorted(steps)
    assert os.fsencode(Path(workers.__file__).parents[2]) not in shared


def test_a_result_that_its_files_do_not_give_is_not_replaced_by_theirs(project, started):
    edited = replace(project, members=tuple(replace(each, description="Edited") for each in project.members))
    render_pdf(edited, jobs=2)
    assert started[1].here == 2


def test_a_dead_worker_is_a_clear_error(project, started, monkeypatch):
    monkeypatch.setattr("reportgen.report.processes.WORKER_COMMAND", (sys.executable, "-c", "import os; os._exit(9)"))
    with pytest.raises(InputError, match=r"worker process stopped.*--jobs 1"):
        render_pdf(project, jobs=2)


@pytest.mark.parametrize(
    ("fault", "raised"), [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(28, "Full"), InputError)]
)
def test_an_interruption_or_a_full_disk_leaves_no_worker(project, started, monkeypatch, fault, raised):
    def fail(*arguments):
        raise fault

    monkeypatch.setattr(workers, "typeset_part", fail)
    with pytest.raises(raised):
        render_pdf(project, jobs=2)
    assert len(started[0]) == 1


@pytest.mark.parametrize(("depths", "status"), [((600,), 1), ((600, 700), 1), ((600, -1), 2)])
def test_the_worker_with_a_head_start_is_the_only_one_and_never_outlives_the_build(
    cli, tmp_path, monkeypatch, depths, status
):
    made = []
    monkeypatch.setattr("reportgen.report.processes.Worker", lambda: made.append(Worker()) or made[-1])
    path = tmp_path / "project.yaml"
    path.write_text(PROJECT + "".join(BEAM % each for each in enumerate(depths)))
    assert cli("build", path, "-o", tmp_path / "out.pdf", "--jobs", "2").status == status
    [worker] = made
    assert worker.process.returncode is not None and not Path(worker._folder).exists()
