"""Random factors on nominal values."""

import math
from typing import Any

import numpy as np

from reportgen.studies.study_file import Distribution, Study

MOST_SAMPLES = 10_000_000


def factors(stated: Distribution, random: np.random.Generator, shape: int | tuple[int, ...]) -> Any:
    """Their mean is the bias, and their standard deviation the bias times the coefficient of variation."""
    if stated.distribution == "lognormal":
        variance = math.log1p(stated.cov**2)
        unit = random.lognormal(-variance / 2, math.sqrt(variance), shape)
    elif stated.distribution == "gumbel":
        scale = stated.cov * math.sqrt(6) / math.pi
        unit = random.gumbel(1 - np.euler_gamma * scale, scale, shape)
    else:
        unit = random.normal(1, stated.cov, shape)
    return stated.bias * unit


def sample_count(study: Study, usual: int, most: int = MOST_SAMPLES) -> int:
    count = int(study.spec.samples or min(usual, most))
    if count > most:
        raise study.error(f"give at most {most}.", "samples")
    return count


def describe(name: str, stated: Distribution) -> str:
    return f"{name}: {stated.distribution}, mean {stated.bias:g} times nominal, coefficient of variation {stated.cov:g}"
