"""Sections, projects and independent arithmetic for the column tests. Numbers are in N, mm and MPa."""

import math

import numpy as np
import yaml

from reportgen.engine.library import packaged
from reportgen.engine.run import run
from reportgen.project.check import check_files

CARBON = {"t_f": 0.33, "E_f": 230e3, "f_fu_star": 3800.0, "eps_fu_star": 0.0167, "C_E": 0.95}
MATERIALS = {
    "C30": {"kind": "concrete", "fc": "30 MPa"},
    "Steel": {"kind": "steel-bar", "f_y": "420 MPa"},
    "Glass": {"kind": "frp-bar", "fiber": "glass", "f_fu_star": "1000 MPa", "E_f": "60 GPa"},
    "Basalt": {"kind": "frp-bar", "fiber": "basalt", "f_fu_star": "1000 MPa", "E_f": "55 GPa"},
    "Sheet": {"kind": "frp-sheet", "fiber": "carbon", "t_f": "0.33 mm", "f_fu_star": "3800 MPa", "E_f": "230 GPa"},
}
_COLUMN = {"id": "C", "concrete": "C30", "exposure": "interior", "b": "400 mm", "h": "400 mm", "cover": "40 mm"}
WRAPPED = _COLUMN | {
    "kind": "wrapped-column",
    "code": "ACI 440.2R-17",
    "corner_radius": "30 mm",
    "bars": {"material": "Steel", "count": 8, "size": "25 mm"},
    "ties": {"material": "Steel", "size": "10 mm", "spacing": "300 mm"},
    "wrap": {"material": "Sheet", "plies": 4},
}
FRP = _COLUMN | {
    "kind": "frp-column",
    "code": "ACI 440.11-22",
    "bars": {"material": "Glass", "count": 8, "size": "20 mm"},
    "ties": {"material": "Glass", "size": "12 mm", "spacing": "150 mm"},
    "cover": "60 mm",
    "length": "2 m",
}
ROUND = {"b": None, "h": None, "corner_radius": None, "D": "500 mm"}


def work(check, **values):
    return run(packaged().definition(check, "SI"), values, "SI")


def checked(base, **changes):
    """A key set to None is left out."""
    data = {key: value for key, value in (base | changes).items() if value is not None}
    project = {"format": 1, "project": {"name": "Test"}, "units": "SI", "materials": MATERIALS, "members": [data]}
    return check_files({"project.yaml": yaml.safe_dump(project).encode()})


def member(base, **changes):
    return checked(base, **changes).members[0]


def forces(**cases):
    """From kN and kN·m."""
    return {
        case: {name: f"{value} {'kN' if name in 'PV' else 'kN*m'}" for name, value in each.items()}
        for case, each in cases.items()
    }


def verdicts(result):
    return {limit.name: limit.verdict for _, limit in result.limits}


def random_section(seed):
    """Even seeds give rectangles, wide or deep, and odd seeds circles."""
    rng = np.random.default_rng(seed)
    section = {"fc": rng.uniform(21, 68), "d_edge": rng.uniform(50, 75)}
    if seed % 2:
        section |= {"D": rng.uniform(350, 900), "bars": float(rng.integers(6, 15)), "turned": bool(rng.integers(2))}
        gross = math.pi * section["D"] ** 2 / 4
    else:
        across, down = rng.integers(2, 6, 2)
        section |= {"b": rng.uniform(380, 750), "h": rng.uniform(380, 750), "bars_per_face": float(across)}
        section["bars"], gross = float(2 * across + 2 * down - 4), section["b"] * section["h"]
    section["A_b"] = min(rng.uniform(0.01, 0.04) * gross / section["bars"], 1000.0)
    return section


def with_steel(section):
    values = {name: value for name, value in section.items() if name != "A_b"}
    return values | {"A_st": section["A_b"] * section["bars"], "f_y": 420.0}


def depth_of(section):
    return section.get("D") or section["h"]


def bar_places(section):
    """(x, y) of every bar from the centroid, with y towards the compression face."""
    count, edge = int(section["bars"]), section["d_edge"]
    if "D" in section:
        angles = 2 * math.pi * (np.arange(count) + 0.5 * section["turned"]) / count
        return [((section["D"] / 2 - edge) * math.sin(a), (edge - section["D"] / 2) * math.cos(a)) for a in angles]
    across = int(section["bars_per_face"])
    xs = np.linspace(-1, 1, across) * (section["b"] / 2 - edge)
    ys = np.linspace(-1, 1, count // 2 - across + 2) * (section["h"] / 2 - edge)
    return [(x, y) for x in xs for y in ys if x in xs[[0, -1]] or y in ys[[0, -1]]]


def by_strips(section, strain, concrete, bar):
    """P and M by 20,000 strips. `strain` takes the depth; compression is positive."""
    depth = depth_of(section)
    z = (np.arange(20_000) + 0.5) * depth / 20_000
    width = 2 * np.sqrt(z * (depth - z)) if "D" in section else section["b"]
    strips = concrete(np.maximum(strain(z), 0)) * width * depth / 20_000
    arms = np.array([y for _, y in bar_places(section)])
    bars = section["A_b"] * bar(strain(depth / 2 - arms))
    return strips.sum() + bars.sum(), strips @ (depth / 2 - z) + bars @ arms
