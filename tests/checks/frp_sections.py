"""Seeded random FRP-reinforced sections, in N and mm, for the tests that span every FRP-bar edition."""

import numpy as np

from reportgen.engine.library import packaged
from reportgen.engine.run import run

EDITIONS = [edition.id for edition in packaged().editions() if "frp-beam" in edition.members]
SHAPES = ("rectangular", "flanged", "layered", "flanged-layered")


def random_section(rng, shape, ratio=(0.001, 0.04)):
    """`ratio` bounds the bars' share of the web, which is drawn evenly on a log scale."""
    b, h = rng.uniform(200, 600), rng.uniform(350, 1000)
    outer = h - rng.uniform(45, 70)
    area = b * outer * float(np.exp(rng.uniform(*np.log(ratio))))
    section = {
        "b": b,
        "h": h,
        "d": outer,
        "A_f": area,
        "fc": rng.uniform(22, 65),
        "E_f": rng.uniform(45e3, 65e3),
        "f_fu_star": rng.uniform(650, 1300),
        "fiber": "glass",
        "exposure": "exterior",
    }
    if "flanged" in shape:
        section |= {"b_flange": b * rng.uniform(1.2, 3), "h_flange": h * rng.uniform(0.06, 0.25)}
    if "layered" in shape:
        shares = rng.dirichlet([4] * rng.integers(2, 4))
        depths = outer - rng.uniform(35, 60) * np.arange(len(shares))
        section |= {"A_i": tuple((area * shares).tolist()), "d_i": tuple(depths.tolist()), "d": float(shares @ depths)}
    return section


def work(check, known, units="SI"):
    """Runs a check on those of the known values that it takes as inputs."""
    definition = packaged().definition(check, units)
    return run(definition, {name: value for name, value in known.items() if name in definition.inputs}, units)
