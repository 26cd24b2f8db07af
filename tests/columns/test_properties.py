import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.engine.batch import run_batch
from reportgen.engine.library import packaged
from reportgen.project.members.column_diagram import interaction_diagram
from tests.columns.columns import CARBON, depth_of, random_section, with_steel, work

GLASS = {"f_fu_star": 900.0, "E_f": 55e3}
CHECKS = {
    "aci-440.11-22/column": lambda section: section | GLASS,
    "csa-s806-12/column": lambda section: section | GLASS | {"rupture_margin": 1.0},
    "csa-s806-02/column": lambda section: section | GLASS | {"rupture_margin": 1.0},
    "csa-s806-12/confinement-bending": with_steel,
    "aci-440.2r-17/interaction": lambda section: with_steel(section) | CARBON | {"plies": 10.0},
    "aci-440.2r-08/interaction": lambda section: with_steel(section) | {"plies": 0.0},
}
every_check = pytest.mark.parametrize("check", CHECKS)


def demand(check, axial, moment):
    return dict(zip(("P_f", "M_f") if check.startswith("csa") else ("P_u", "M_u"), (axial, moment), strict=True))


def utilizations(check, section, axial, moment):
    definition = packaged().definition(check, "SI")
    batch = run_batch(definition, CHECKS[check](section) | demand(check, axial, moment))
    assert not np.any(batch.faulted)
    rated = [batch.limits[limit.name].utilization + 0 * axial for limit in definition.limits if limit.rated]
    return np.fmax.reduce(rated)


@every_check
@settings(max_examples=15)
@given(st.integers(0, 10_000), st.floats(-math.pi / 2, math.pi / 2), st.floats(1, 1e7), st.floats(1, 50))
def test_utilization_grows_in_proportion_along_a_ray(check, seed, angle, size, factor):
    section = random_section(seed)
    axial, moment = size * math.sin(angle), size * math.cos(angle) * depth_of(section) / 4
    small, large = (
        work(check, **CHECKS[check](section), **demand(check, by * axial, by * moment)) for by in (1, factor)
    )
    assert not small.faults
    assert not large.faults
    assert 0 < small.utilization < math.inf
    assert large.utilization >= factor * small.utilization * (1 - 1e-6)


@every_check
@pytest.mark.parametrize("seed", range(4))
def test_strength_has_no_gap_or_jump_from_tension_round_to_compression(check, seed):
    section, angles = random_section(seed), np.linspace(-math.pi / 2, math.pi / 2, 1500)
    found = utilizations(check, section, 1e6 * np.sin(angles), 1e6 * np.cos(angles) * depth_of(section) / 4)
    assert np.isfinite(found).all()
    assert abs(np.diff(np.log(found))).max() < 0.03


@every_check
@pytest.mark.parametrize("axial", [1e6, -1e5])
def test_a_vanishing_moment_changes_nothing(check, axial):
    moments = abs(axial) * np.array([1e-12, 1e-6, 0.01, 0.06, 0.1, 0.3])
    found = utilizations(check, random_section(2), np.full(6, axial), moments)
    assert found == pytest.approx(found[0], rel=0.005)


@every_check
@pytest.mark.parametrize("seed", range(2))
def test_every_point_of_the_diagram_is_fully_utilized(check, seed):
    section = random_section(seed)
    diagram = interaction_diagram(work(check, **CHECKS[check](section)), 24)
    assert len(diagram.P) == len(diagram.M) == 24
    assert diagram.P[0] > 0 > diagram.P[-1]
    assert utilizations(check, section, *diagram) == pytest.approx(1, rel=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_a_wrap_never_weakens_a_column(seed):
    section, angles = random_section(seed), np.linspace(0, 1.55, 40)[:, None]
    loads = {"P_u": 1e6 * np.sin(angles), "M_u": 1e8 * np.cos(angles), "plies": np.arange(16.0)}
    batch = run_batch(packaged().definition("aci-440.2r-17/interaction", "SI"), with_steel(section) | CARBON | loads)
    strengths = batch.values["phi_M_n"]
    assert (strengths >= strengths[:, :1] * (1 - 1e-9)).all()
