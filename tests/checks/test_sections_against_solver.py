"""Flexure and the cracked section of every FRP-bar edition, against the structuralcodes section solver."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq
from shapely import box
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.sections import BeamSection

from tests.checks.frp_sections import EDITIONS, SHAPES, random_section, work

TOLERANCE = 0.005
SECTIONS = 4
# Resistance factors of concrete and glass bars inside equilibrium, and the bars' factor for exterior exposure.
FACTORS = {
    "aci-440.1r-06": (1, 1, 0.7),
    "aci-440.1r-15": (1, 1, 0.7),
    "aci-440.11-22": (1, 1, 0.85),
    "csa-s806-02": (0.60, 0.75, 1),
    "csa-s806-12": (0.65, 0.75, 1),
    "csa-s6-19": (0.75, 0.65, 1),
}
every_section = pytest.mark.parametrize(("edition", "shape"), [(each, shape) for each in EDITIONS for shape in SHAPES])


def sections(edition, shape, ratio):
    rng = np.random.default_rng([list(FACTORS).index(edition), SHAPES.index(shape)])
    return [random_section(rng, shape, ratio) for _ in range(SECTIONS)]


def material(strains, stresses, limits):
    return GenericMaterial(1, UserDefined(strains, stresses, eps_u=limits, flag=1))


def solve(section, concrete, bars):
    """Moment, curvature and strain of the top fibre when either material reaches its limit."""
    outline = box(-section["b"] / 2, -section["h"], section["b"] / 2, 0)
    if "b_flange" in section:
        outline |= box(-section["b_flange"] / 2, -section["h_flange"], section["b_flange"] / 2, 0)
    geometry = SurfaceGeometry(outline, concrete, concrete=True)
    for area, depth in zip(section.get("A_i", [section["A_f"]]), section.get("d_i", [section["d"]]), strict=True):
        geometry = add_reinforcement(geometry, (0, -depth), sqrt(4 * area / pi), bars)
    found = BeamSection(geometry).section_calculator.calculate_bending_strength(tol=1)
    return abs(found.m_y), abs(found.chi_y), abs(found.eps_a)


def block(edition, fc):
    """Stress, depth factor and crushing strain."""
    if edition.startswith("aci"):
        return 0.85 * fc, float(np.interp(fc, [28, 56], [0.85, 0.65])), 0.003
    return FACTORS[edition][0] * (0.85 - 0.0015 * fc) * fc, 0.97 - 0.0025 * fc, 0.0035


def brittle_bars(edition, section):
    _, factor, environment = FACTORS[edition]
    strain = environment * section["f_fu_star"] / section["E_f"]
    return material([-1, 0, 1], [0, 0, factor * section["E_f"]], (-1, strain))


def resistance(edition, section):
    numbers = work(f"{edition}/flexure", section).numbers
    return numbers, numbers["M_n" if edition.startswith("aci") else "M_r"]


@every_section
def test_crushing_is_a_true_equilibrium(edition, shape):
    for section in sections(edition, shape, (0.025, 0.06) if "flanged" in shape else (0.015, 0.04)):
        section["f_fu_star"] += 500
        stress, depth, crushing = block(edition, section["fc"])
        edge = (depth - 1) * crushing
        concrete = material([-crushing, edge - 1e-9, edge, 1], [-stress, -stress, 0, 0], (-crushing, 1))
        moment, curvature, top = solve(section, concrete, brittle_bars(edition, section))
        numbers, ours = resistance(edition, section)
        assert top == approx(crushing)
        assert (ours, numbers["c"]) == approx((moment, top / curvature), rel=TOLERANCE)


@every_section
def test_rupture_is_on_the_safe_side(edition, shape):
    """No edition solves equilibrium here, since its block holds only at crushing.

    The solver gets an elastic-plastic concrete with the block's force and centroid at crushing.
    """
    for section in sections(edition, shape, (0.0005, 0.0014)):
        stress, depth, crushing = block(edition, section["fc"])
        centroid = max(depth / 2, 0.334)
        knee = brentq(lambda r, y: (1 / 2 - r / 2 + r**2 / 6) / (1 - r / 2) - y, 0, 1, args=(centroid,))
        peak = stress * depth / (1 - knee / 2)
        concrete = material([-crushing, -knee * crushing, 0, 1], [-peak, -peak, 0, 0], (-crushing, 1))
        moment, _, top = solve(section, concrete, brittle_bars(edition, section))
        assert top < crushing
        assert 0.85 * moment < resistance(edition, section)[1] <= moment


@every_section
def test_cracked_section(edition, shape):
    for section in sections(edition, shape, (0.003, 0.03)):
        numbers = work(f"{edition}/deflection", section).numbers
        concrete = material([-0.01, 0, 1], [-0.01 * numbers["E_c"], 0, 0], (-0.001, 1))
        bars = material([-1, 0, 1], [-section["E_f"], 0, section["E_f"]], (-1, 0.1))
        moment, curvature, top = solve(section, concrete, bars)
        expected = top / curvature / section["d"], moment / (numbers["E_c"] * curvature)
        assert (numbers["k"], numbers["I_cr"]) == approx(expected, rel=TOLERANCE)
