import numpy as np
import pytest
from pytest import approx

from reportgen.mechanics.beam import Beam, Load, Stations, inflection_points, turning_points

L, W, P = 6.0, 10.0, 50.0


def at(*places, span=0, past=True):
    return Stations(np.full(len(places), span), np.array(places, dtype=float), np.full(len(places), past))


@pytest.mark.parametrize(
    ("ends", "load", "x", "moment", "shear", "deflection"),
    [
        (("pinned", "pinned"), (0, L, W), L / 2, W * L**2 / 8, 0, 5 * W * L**4 / 384),
        (("pinned", "pinned"), (L / 2, L / 2, P), L / 2, P * L / 4, -P / 2, P * L**3 / 48),
        (("fixed", "fixed"), (0, L, W), 0, -W * L**2 / 12, W * L / 2, 0),
        (("fixed", "fixed"), (0, L, W), L / 2, W * L**2 / 24, 0, W * L**4 / 384),
        (("fixed", "fixed"), (2, 2, P), 0, -P * 2 * 4**2 / L**2, P * 4**2 * (3 * 2 + 4) / L**3, 0),
        (("fixed", "pinned"), (0, L, W), 0, -W * L**2 / 8, 5 * W * L / 8, 0),
        (("fixed", "free"), (0, L, W), 0, -W * L**2 / 2, W * L, 0),
        (("fixed", "free"), (0, L, W), L, 0, 0, W * L**4 / 8),
        (("fixed", "free"), (L, L, P), L, 0, 0, P * L**3 / 3),
    ],
)
def test_one_span_agrees_with_closed_forms(ends, load, x, moment, shear, deflection):
    found = Beam((L,), *ends).response(Load(0, *load), at(x))[:3, 0]
    assert found == approx([moment, shear, deflection], abs=1e-9)


def test_shear_is_known_on_both_sides_of_a_point_load():
    beam, load = Beam((L,)), Load(0, 2, 2, P)
    assert [beam.response(load, at(2, past=past))[1, 0] for past in (False, True)] == approx([P * 2 / 3, -P / 3])


def test_peak_and_inflection_of_a_propped_cantilever_are_exact_on_a_coarse_grid():
    stations = at(*np.linspace(0, L, 8))
    moments, shears, deflections, slopes = Beam((L,), "fixed").response(Load(0, 0, L, W), stations)[:, None]
    assert np.ravel(turning_points(moments, shears, stations)[2:]) == approx([5 * L / 8, 9 * W * L**2 / 128])
    assert np.array(inflection_points(moments, shears, stations)[2:])[:, 0] == approx([L / 4, 3 * W * L / 8])
    assert turning_points(deflections, slopes, stations)[3].max() == approx(W * L**4 / 184.634, rel=2e-3)


@pytest.mark.parametrize("seed", range(25))
def test_random_continuous_beams_agree_with_pycba(seed):
    pycba = pytest.importorskip("pycba")
    random = np.random.default_rng(seed)
    spans = tuple(random.uniform(3, 9, random.integers(1, 6)).tolist())
    left, right = random.choice(["pinned", "fixed"], 2)
    loads, theirs = [], []
    for span, length in enumerate(spans):
        (start, end), point = np.sort(random.uniform(0, length, 2)), random.uniform(0, length)
        w, partial, force = random.uniform(-10, 30, 3)
        loads += [Load(span, 0, length, w), Load(span, start, end, partial), Load(span, point, point, force)]
        theirs += [[span + 1, 1, w], [span + 1, 3, partial, start, end - start], [span + 1, 2, force, point]]
    restraints = [-1, -(left == "fixed") * 1, *[-1, 0] * (len(spans) - 1), -1, -(right == "fixed") * 1]
    analysis = pycba.BeamAnalysis(list(spans), 1.0, restraints, theirs)
    analysis.analyze(npts=2000)
    beam = Beam(spans, left, right)
    for span, results in enumerate(analysis.beam_results.vRes):
        inside = slice(2, -2, 50)
        stations = at(*(results.x[inside] - beam.supports[span]), span=span)
        moment, shear, deflection, _ = sum(beam.response(load, stations) for load in loads)
        assert moment == approx(results.M[inside], abs=1e-6)
        assert shear == approx(results.V[inside], abs=1e-6)
        assert deflection == approx(-results.D[inside], abs=2e-3 * abs(results.D).max())
