"""structuralcodes finds the ultimate moment under a given axial force, from its own geometry and strain limits."""

import math

import numpy as np
import pytest
from shapely import Point, box
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.sections import BeamSection

from tests.columns.columns import bar_places, depth_of, random_section, with_steel, work

BARS = {"f_fu_star": 800.0, "E_f": 60e3}


def material(strains, stresses):
    return GenericMaterial(2000, UserDefined(strains, stresses))


def block(stress, beta, crushing):
    edge = -(1 - beta) * crushing
    return material([-crushing, edge - 1e-8, edge + 1e-8, 0, 1e3], [-stress, -stress, 0, 0, 0])


def ultimate_moment(section, concrete, bars, axial, holes):
    if "D" in section:
        outline = Point(0, 0).buffer(section["D"] / 2, quad_segs=32)
    else:
        outline = box(-section["b"] / 2, -section["h"] / 2, section["b"] / 2, section["h"] / 2)
    half = math.sqrt(section["A_b"]) / 2
    for x, y in bar_places(section) if holes else ():
        outline -= box(x - half, y - half, x + half, y + half)
    geometry = SurfaceGeometry(outline, concrete)
    for place in bar_places(section):
        geometry = add_reinforcement(geometry, place, math.sqrt(4 * section["A_b"] / math.pi), bars)
    return abs(BeamSection(geometry).section_calculator.calculate_bending_strength(n=-axial).m_y)


def eccentric(section, seed):
    """A ray in compression, in bending or in tension, by turns."""
    low, high = ((0.2, 0.6), (1.0, 30.0), (-0.5, -0.1))[seed // 2 % 3]
    eccentricity = np.random.default_rng(seed).uniform(low, high) * depth_of(section)
    return 1e7 / eccentricity, 1e7


@pytest.mark.parametrize("seed", range(12))
def test_aci_440_11(seed):
    section = random_section(seed)
    axial, moment = eccentric(section, seed)
    found = work("aci-440.11-22/column", **section, **BARS, P_u=axial, M_u=moment).numbers
    fc = section["fc"]
    concrete = block(0.85 * fc, np.interp(fc, [28, 56], [0.85, 0.65]), 0.003)
    bars = material([-1, 0, 680 / 60e3], [0, 0, 680])
    assert found["M_n"] == pytest.approx(ultimate_moment(section, concrete, bars, found["P_n"], False), rel=0.005)


@pytest.mark.parametrize("seed", range(12, 18))
@pytest.mark.parametrize("check", ["csa-s806-12/column", "csa-s806-02/column", "csa-s806-12/confinement-bending"])
def test_csa(check, seed):
    section = random_section(seed)
    axial, moment = eccentric(section, seed)
    if check.endswith("column"):
        inputs, bars = section | BARS, material([-1, 0, 800 / 60e3], [0, 0, 0.75 * 800])
    else:
        inputs, bars = with_steel(section), material([0, 0.0021, 10], [0, 0.85 * 420, 0.85 * 420])
    found = work(check, **inputs, P_f=axial, M_f=moment).numbers
    fc, phi_c = section["fc"], 0.60 if "-02" in check else 0.65
    concrete = block(phi_c * (0.85 - 0.0015 * fc) * fc, 0.97 - 0.0025 * fc, 0.0035)
    assert found["M_r"] == pytest.approx(ultimate_moment(section, concrete, bars, found["P_r"], True), rel=0.005)
