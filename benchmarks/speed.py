"""Speed and memory against the peers, as ratios in one run. Prints the table of docs/benchmarks.md. Needs Linux."""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import jobs
from peers import median_seconds

import reportgen
from reportgen.project.members.column_diagram import interaction_diagram
from reportgen.studies.design.design_file import load_design
from reportgen.studies.design.search import Settings, search

Row = tuple[str, str, str, str, bool]  # the job, what it is set against, the result, the goal, and whether that is met
CALC = "calc aci-440.1r-15/flexure b=300mm d=353mm A_f=1013mm2 fc=34MPa E_f=41GPa f_fu_star=690MPa C_E=1 M_u=100kNm"
COLUMN = {
    "b": "400 mm", "h": "600 mm", "A_st": "3928 mm2", "bars": 8, "bars_per_face": 3, "d_edge": "62 mm",
    "transverse": "ties", "fc": "35 MPa", "f_y": "420 MPa", "plies": 0,
}  # fmt: skip
AXIAL = (
    "calc aci-440.2r-08/axial b=400mm h=400mm A_st=1608mm2 transverse=ties fc=30MPa f_y=420MPa plies=7 t_f=0.33mm "
    "E_f=230GPa eps_fu_star=0.0167 C_E=0.95 r_c=30mm P_u=3000kN"
)


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # of the largest process


def process(*command: object) -> Cost:
    """A whole process, start-up included."""
    start = time.perf_counter()
    child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        sys.exit(f"Status {child.returncode} from: {' '.join(map(str, command))}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6)


def ours(*arguments: object) -> Cost:
    return process(sys.executable, "-m", "reportgen", *arguments)


def in_turn(*timers: Callable[[], float], rounds: int = 5) -> list[float]:
    """The median of each. They take turns, so that a slow spell of the machine falls on all of them."""
    return list(map(statistics.median, zip(*([each() for each in timers] for _ in range(rounds)), strict=True)))


def span(seconds: float) -> str:
    scale, unit = (1e6, "µs") if seconds < 1e-3 else (1e3, "ms") if seconds < 1 else (1, "s")
    return f"{seconds * scale:.3g} {unit}"


def faster(job: str, own: float, peer: str, theirs: float, goal: float) -> Row:
    return (
        f"{job}: {span(own)}",
        f"{peer}: {span(theirs)}",
        f"{theirs / own:.3g} × faster",
        f"{goal:g} ×",
        theirs / own >= goal,
    )


def slower(job: str, own: float, against: str, base: float, goal: float) -> Row:
    return (
        f"{job}: {span(own)}",
        f"{against}: {span(base)}",
        f"{own / base:.3g} × the time",
        f"at most {goal:g} ×",
        own / base <= goal,
    )


def size(job: str, cost: Cost, package: Path, memory: float, file: float) -> Row:
    written = package.stat().st_size / 1e6
    result = f"largest process {cost.megabytes:.0f} MB; file {written:.3g} MB"
    return (
        f"{job}: {span(cost.seconds)}",
        "",
        result,
        f"{memory:g} MB; {file:g} MB",
        cost.megabytes <= memory and written <= file,
    )


class Benchmarks:
    def __init__(self, options: argparse.Namespace, folder: Path) -> None:
        self.options, self.folder, self.package = options, folder, folder / "package.pdf"

    def peer(self, name: str) -> float:
        command = [self.options.peer_python, Path(__file__).with_name("peers.py"), name]
        return float(subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()[-1])

    def efficalc(self) -> float:
        command = [self.options.peer_python, self.options.efficalc, "10", self.folder / "efficalc.pdf"]
        return float(json.loads(subprocess.run(command, capture_output=True, check=True).stdout)["total_wall"])

    def pdf(self) -> Iterator[Row]:
        build = partial(ours, "build", "-o", self.package)
        project = jobs.beams(self.folder, 10)
        ten, *theirs = in_turn(lambda: build(project).seconds, *([self.efficalc] if self.options.efficalc else []))
        if theirs:
            yield faster("Full PDF of 10 beams", ten, "efficalc, 10 beams", theirs[0], 2.5)
        hundred = build(jobs.beams(self.folder, 100))
        yield slower("Full PDF of 100 beams", hundred.seconds, "10 beams", ten, 11)
        yield size("Full PDF of 100 beams", hundred, self.package, 500, 15)
        many = build(jobs.beams(self.folder, 500), "--detail", "governing")
        yield size("500 beams at `--detail governing`", many, self.package, 1000, 25)

    def check(self) -> Iterator[Row]:
        project = jobs.beams(self.folder, 1000)
        thousand, theirs = in_turn(lambda: ours("check", project).seconds, partial(self.peer, "mento"))
        yield faster("`check` of 1,000 beams, for each", thousand / 1000, "mento, one beam", theirs, 10)
        more = ours("check", jobs.beams(self.folder, 10_000)).seconds
        yield slower("`check` of 10,000 beams", more, "1,000 beams", thousand, 11)

    def forces(self) -> Iterator[Row]:
        small, large = (jobs.force_table(self.folder, rows) for rows in (10**5, 10**6))
        [few], many = in_turn(lambda: ours("check", small).seconds), ours("check", large)
        job = f"`check` with 1,000,000 force rows, in {many.megabytes:.0f} MB"
        yield slower(job, many.seconds, "100,000 rows", few, 11)

    def diagram(self) -> Iterator[Row]:
        column = reportgen.calculate("aci-440.2r-17/interaction", COLUMN)
        own = median_seconds(lambda: interaction_diagram(column, 24), 101)
        yield faster("Interaction diagram, 24 points", own, "concreteproperties", self.peer("concreteproperties"), 50)

    def design(self) -> Iterator[Row]:
        yield self._design("beam", CALC)
        yield self._design("rectangle-axial", AXIAL)

    def _design(self, example: str, calc: str) -> Row:
        _, check, *pairs = calc.split()
        inputs = dict(each.split("=") for each in pairs)
        design = load_design(jobs.EXAMPLES / "design" / f"{example}.yaml")
        space = design.spaces[0]
        own, loop = in_turn(
            lambda: median_seconds(lambda: search(space, design.prices, Settings()), 1) / space.size,
            lambda: median_seconds(lambda: reportgen.calculate(check, inputs), 3001),
        )
        job = f"`design` of `{example}`, for each of {space.size:,} candidates"
        return faster(job, own, f"one `calculate` of {check.partition('/')[2]}", loop, 100)

    def calc(self) -> Iterator[Row]:
        own, base = in_turn(
            lambda: ours(*CALC.split()).seconds,
            lambda: process(sys.executable, "-c", "import pint; pint.UnitRegistry()").seconds,
            rounds=9,
        )
        yield slower("One `calc`, whole process", own, "pint and its registry", base, 1.5)


def main() -> None:
    names = ("pdf", "check", "forces", "diagram", "design", "calc")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peer-python", required=True, help="a Python with mento, concreteproperties and efficalc")
    parser.add_argument("--efficalc", help="a script that takes N and OUT.pdf, and prints JSON with total_wall")
    parser.add_argument("--only", nargs="+", choices=names, default=names)
    options = parser.parse_args()
    print("| Job | Against | Result | Goal | Met |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        benchmarks = Benchmarks(options, Path(folder))
        for name in options.only:
            for *cells, met in getattr(benchmarks, name)():
                print("|", " | ".join([*cells, "yes" if met else "**no**"]), "|", flush=True)


if __name__ == "__main__":
    main()
