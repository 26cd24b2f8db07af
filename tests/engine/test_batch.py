"""Arrays must agree with single values, element by element, for every packaged check."""

import zlib

import numpy as np
import pytest

from reportgen import InputError
from reportgen.engine.batch import run_batch
from reportgen.engine.library import packaged
from reportgen.engine.roots import find_root
from reportgen.engine.run import run

COUNT = 12
STATES = ("not-applicable", "pass", "not-checked", "fail")
BY_NAME = {
    "b": 350, "h": 620, "d": 480, "d_p": 480, "d_f": 560, "d_fv": 380, "D": 500, "t_f": 0.5, "d_b": 20, "d_bv": 10,
    "r_b": 40, "r_c": 30, "c_c": 45, "cover": 40, "d_edge": 60, "d_top": 60, "C": 50, "rho_f": 0.01, "f_y": 420,
    "M_a": 1.2e8, "M_sus": 7e7, "M_DL": 5e7, "A_fv": 200, "A_b": 300, "A_st": 4000, "E_s": 2e5, "s": 150,
}  # fmt: skip
BY_KIND = {
    "length": 300, "span": 6000, "area": 1500, "stress": 900, "concrete_stress": 35, "modulus": 60000, "force": 2e5,
    "moment": 1.5e8, "strain": 0.015, "percent": 0.03, "angle": 1.2, "inertia": 1e9, "temperature": 50,
}  # fmt: skip
LEFT_OUT = {"b_flange", "h_flange", "b_tension", "h_tension", "D", "lambda_c"}


def draw(definition, random):
    supplied = {}
    for name, each in definition.inputs.items():
        symbol = each.symbol
        if symbol.is_list or name in LEFT_OUT or (each.default and name not in BY_NAME) or random.random() < 0.03:
            continue
        if symbol.choices:
            supplied[name] = symbol.choices[0] if name == "fiber" else str(random.choice(symbol.choices))
        elif symbol.kind.name == "flag":
            supplied[name] = bool(random.integers(2))
        elif symbol.kind.name == "count":
            supplied[name] = 4.0
        else:
            spread = (0.05, 2.5) if name in ("A_f", "A_s", "M_u", "V_u", "M_f", "V_f") else (0.9, 1.1)
            supplied[name] = BY_NAME.get(name, BY_KIND.get(symbol.kind.name, 0.8)) * random.uniform(*spread, COUNT)
    return supplied


def element(value, at):
    if isinstance(value, tuple):
        return tuple(element(item, at) for item in value)
    return np.broadcast_to(value, COUNT)[at].item()


@pytest.mark.parametrize("check", packaged().check_ids())
def test_arrays_agree_with_single_values(check):
    random = np.random.default_rng(zlib.crc32(check.encode()))
    for units in ("SI", "US"):
        definition = packaged().definition(check, units)
        supplied = draw(definition, random)
        batch = run_batch(definition, supplied)
        for at in range(COUNT):
            try:
                result = run(definition, {name: element(value, at) for name, value in supplied.items()}, units)
            except InputError:
                assert element(batch.refused, at)
                continue
            assert not element(batch.refused, at)
            assert element(batch.faulted, at) == bool(result.faults)
            for name, value in result.numbers.items():
                expected = value if isinstance(value, str | bool) else pytest.approx(value, rel=1e-8, abs=1e-6)
                assert element(batch.values[name], at) == expected, name
            for limit in result.limits:
                found = batch.limits[limit.name]
                assert STATES[element(found.state, at)] == limit.verdict, limit.name
                if limit.utilization is not None:
                    assert element(found.utilization, at) == pytest.approx(limit.utilization)


def test_each_element_finds_its_own_root_or_none():
    targets = np.array([8.0, -1.0, 1000.0, 1e-9, 2000.0, np.nan])
    roots = find_root(lambda x: (x**3, targets), 0.0, 10.0)
    assert roots == pytest.approx([2, np.nan, 10, 1e-3, np.nan, np.nan], nan_ok=True, rel=1e-10)
