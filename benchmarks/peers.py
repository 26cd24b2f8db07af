"""Times one peer and prints the median seconds. Run by speed.py, with a Python that has the peers installed."""

import statistics
import sys
import time
from collections.abc import Callable


def mento_check() -> Callable[[], object]:
    """Flexure and shear of one steel-reinforced beam. Building the beam is left out, which favours the peer."""
    from mento import Concrete_ACI_318_19, Forces, MPa, Node, RectangularBeam, SteelBar, kN, kNm, mm

    beam = RectangularBeam(
        label="B1",
        concrete=Concrete_ACI_318_19(name="C35", f_c=35 * MPa),
        steel_bar=SteelBar(name="G420", f_y=420 * MPa),
        width=400 * mm,
        height=700 * mm,
        c_c=40 * mm,
    )
    beam.set_longitudinal_rebar_bot(n1=5, d_b1=25 * mm)
    beam.set_transverse_rebar(n_stirrups=1, d_b=12 * mm, s_l=150 * mm)
    node = Node(section=beam, forces=[Forces(M_y=189 * kNm, V_z=100 * kN)])
    return lambda: (node.check_flexure(), node.check_shear())


def concreteproperties_diagram() -> Callable[[], object]:
    """24 points for a 400 x 600 mm column with 8 bars of 25 mm, already meshed."""
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar_rectangular_array
    from sectionproperties.pre.library import rectangular_section

    block = profiles.RectangularStressBlock(compressive_strength=35, alpha=0.85, gamma=0.8, ultimate_strain=0.003)
    concrete = Concrete("C35", 2.4e-6, profiles.ConcreteLinear(27800), "grey", block, 3.7)
    steel = SteelBar("G420", 7.85e-6, profiles.SteelElasticPlastic(420, 200e3, 0.05), "black")
    outline = rectangular_section(d=600, b=400, material=concrete)
    column = add_bar_rectangular_array(outline, 491, steel, 3, 138, 3, 238, anchor=(62, 62), exterior_only=True)
    section = ConcreteSection(column)
    return lambda: section.moment_interaction_diagram(n_points=24, progress_bar=False)


def median_seconds(job: Callable[[], object], runs: int = 15) -> float:
    """Warm: the first run is not counted."""
    job()
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


if __name__ == "__main__":
    print(median_seconds({"mento": mento_check, "concreteproperties": concreteproperties_diagram}[sys.argv[1]]()))
