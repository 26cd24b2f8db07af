"""Projects of any size for the benchmarks, made from the example beam."""

from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
_STATIONS, _ROWS_A_MEMBER = 50, 100


def beams(folder: Path, count: int) -> Path:
    """Each has its own depth and load, so that nothing is gained from repeats. They fall into five groups."""
    example = (EXAMPLES / "beam" / "project.yaml").read_text(encoding="utf-8")
    start = example.index("  - id: B1")
    members = (
        example[start:]
        .replace("id: B1", f"id: B{at + 1}\n    group: Level {at % 5 + 1}")
        .replace("h: 700 mm", f"h: {700 + at % 97} mm")
        .replace("dead: 15 kN/m", f"dead: {15 + at / count:.5f} kN/m")
        for at in range(count)
    )
    project = folder / f"beams-{count}.yaml"
    project.write_text(example[:start] + "".join(members), encoding="utf-8")
    return project


def force_table(folder: Path, rows: int) -> Path:
    """A schedule of beams, and a table in the layout of SAP2000 with 100 rows for each."""
    count, name = rows // _ROWS_A_MEMBER, f"forces-{rows}"
    lines = ["Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3", "Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m"]
    for at in range(count):
        for case, load in (("DEAD", 20 + at / count), ("LIVE", 10)):
            for x in (6 * station / (_STATIONS - 1) for station in range(_STATIONS)):
                lines.append(
                    f"B{at},{x:.4f},{case},LinStatic,0,{load * (x - 3):.4f},0,0,0,{load * x * (6 - x) / 2:.4f}"
                )
    (folder / f"{name}.csv").write_text("\n".join(lines))
    (folder / f"{name}-members.csv").write_text(
        "\n".join(["id,h (mm)", *(f"B{at},{700 + at % 97}" for at in range(count))])
    )
    project = folder / f"{name}.yaml"
    project.write_text(f"""
format: 1
project: {{name: Benchmark}}
units: SI
code: ACI 440.1R-15
materials:
  C35: {{kind: concrete, fc: 35 MPa}}
  G60: {{kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}}
schedules:
  - file: {name}-members.csv
    defaults:
      kind: frp-beam
      concrete: C35
      exposure: exterior
      b: 400 mm
      cover: 40 mm
      bars: {{material: G60, count: 5, size: "#8", embedment: 3 m}}
      stirrups: {{material: G60, size: "#4", legs: 2, spacing: 150 mm}}
      omit: {{deflection: From the analysis model.}}
force_tables:
  - file: {name}.csv
    cases: {{dead: DEAD, live: LIVE}}
""")
    return project
