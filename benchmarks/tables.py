"""Processor time to load a project as its tables grow tenfold. Run: python benchmarks/tables.py"""

import gc
import time
from collections.abc import Callable

from reportgen.project.files import Files
from reportgen.project.load import load_project

PROJECT = """format: 1
project: {name: Benchmark}
units: SI
code: ACI 440.11-22
materials:
  C35: {kind: concrete, fc: 35 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}
schedules:
  - file: beams.csv
    defaults: {kind: frp-beam, concrete: C35, cover: 40 mm, bars: {material: G60}, stirrups: {material: G60}}
"""
FORCE_TABLE = "force_tables: [{file: forces.csv, cases: {factored: 'ULS*'}}]\n"
FORCE_HEADER = "Story,Beam,Output Case,Station,P,V2,V3,T,M2,M3\n,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
COMBINATIONS = STATIONS = 10


def schedule(members: int) -> dict[str, str]:
    rows = (f"B{n},400,{600 + n % 200},5,#8,#4,150\n" for n in range(members))
    header = "id,b (mm),h (mm),bars.count,bars.size,stirrups.size,stirrups.spacing (mm)\n"
    return {"project.yaml": PROJECT, "beams.csv": header + "".join(rows)}


def force_table(rows: int) -> dict[str, str]:
    members = rows // (COMBINATIONS * STATIONS)
    lines = (
        f"L2,B{n},ULS{case},{x * 0.6:.1f},0,{x * 9.1 - 41:.2f},0,0,0,{x * (9 - x) * (case + n % 7 + 0.3):.2f}\n"
        for n in range(members)
        for case in range(COMBINATIONS)
        for x in range(STATIONS)
    )
    return schedule(members) | {"project.yaml": PROJECT + FORCE_TABLE, "forces.csv": FORCE_HEADER + "".join(lines)}


def seconds(texts: dict[str, str], repeats: int) -> float:
    contents = {name: text.encode() for name, text in texts.items()}
    times = []
    for _ in range(repeats):
        gc.collect()
        start = time.process_time()
        project = load_project(Files.in_memory(contents))
        times.append(time.process_time() - start)
        assert not project.problems, project.problems
        del project
    return min(times)


def report(title: str, make: Callable[[int], dict[str, str]], rows: int, repeats: int) -> None:
    small, large = seconds(make(rows), repeats), seconds(make(10 * rows), repeats)
    print(f"{title}: {rows:,} rows {small:.3f} s; {10 * rows:,} rows {large:.3f} s; ratio {large / small:.1f}")


if __name__ == "__main__":
    report("Schedule", schedule, 1_000, repeats=5)
    report("Force table", force_table, 100_000, repeats=2)
