"""The edge where numbers meet callers' pint quantities."""

import math
from typing import Any

import numpy as np
import pint

from reportgen.errors import InputError
from reportgen.units.kinds import Kind
from reportgen.units.registry import System


def to_quantity(value: Any, kind: Kind, system: System) -> Any:
    """A quantity of pint's application registry, so that it mixes with the caller's own."""
    if not kind.is_number:
        return value
    shown = kind.unit(system)
    magnitude = (
        np.array([shown.from_base(item) for item in value]) if isinstance(value, tuple) else shown.from_base(value)
    )
    return pint.Quantity(magnitude, shown.spelling)


def from_quantity(quantity: Any, kind: Kind) -> float:
    try:
        number = kind.si.to_base(float(quantity.to(kind.si.spelling).magnitude))
    except (pint.PintError, TypeError, ValueError):
        wanted = f"such as {kind.si.label} or {kind.us.label}" if kind.si.label else "none"
        raise InputError(f"'{quantity}' has the wrong dimension. The unit must be {wanted}.") from None
    if not math.isfinite(number):
        raise InputError(f"'{quantity}' is not a finite number.")
    return number
