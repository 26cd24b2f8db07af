"""The arithmetic under a formula: on floats, where a fault raises, and on arrays, where it becomes NaN."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

# Two values this close, relatively, are equal: 3 in and 76.2 mm must compare alike.
TIE = 1e-12

Operation = Callable[..., Any]


@dataclass(frozen=True)
class Backend:
    operations: Mapping[str, Operation]
    compare: Callable[[str, Any, Any], Any]
    # Takes the operator and the operands unevaluated, so that `given(x) and x > 0` can stop early.
    logic: Callable[[str, Sequence[Callable[[], Any]]], Any]


def _relation(op: str, left: Any, right: Any) -> Any:
    slack = TIE * (abs(left) + abs(right))
    gap = left - right
    match op:
        case "<=":
            return gap <= slack
        case "<":
            return gap < -slack
        case ">=":
            return gap >= -slack
        case ">":
            return gap > slack
        case "==":
            return abs(gap) <= slack
    return abs(gap) > slack


def _finite(number: float) -> float:
    if not math.isfinite(number):
        raise OverflowError
    return number


def _compare_floats(op: str, left: Any, right: Any) -> bool:
    if isinstance(left, str):
        return (left == right) == (op == "==")
    return bool(_relation(op, _finite(left), _finite(right)))


def _compare_arrays(op: str, left: Any, right: Any) -> Any:
    """1 where true, 0 where false, NaN where it cannot be told. Text that is lacking is the empty string."""
    left, right = np.asarray(left), np.asarray(right)
    if left.dtype.kind == "U" and right.dtype.kind == "U":
        return np.where((left == "") | (right == ""), np.nan, (left == right) == (op == "=="))
    return np.where(np.isfinite(left) & np.isfinite(right), _relation(op, left, right), np.nan)


def _logic_arrays(op: str, operands: Sequence[Callable[[], Any]]) -> Any:
    undecided = 1.0 if op == "and" else 0.0
    truth: Any = undecided
    for operand in operands:
        truth = np.where(truth == undecided, operand(), truth)
    return truth


def _defined(values: Any) -> Any:
    """Infinity becomes NaN at once, or min() would hide a division by zero."""
    return np.where(np.isinf(values), np.nan, values)


def _nudged(rounding: Operation, direction: int) -> Operation:
    """floor or ceil that takes 2.9999999999999996 for 3."""
    return lambda x: rounding(x + direction * TIE * abs(x)) * 1.0


_SHARED: dict[str, Operation] = {"+": operator.add, "-": operator.sub, "*": operator.mul, "abs": abs}

FLOATS = Backend(
    _SHARED
    | {name: getattr(math, name) for name in ("sqrt", "cbrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan")}
    | {
        "/": operator.truediv,
        "**": math.pow,
        "ln": math.log,
        "cot": lambda x: 1 / math.tan(x),
        "floor": _nudged(math.floor, 1),
        "ceil": _nudged(math.ceil, -1),
        "min": lambda items: min(map(_finite, items)),
        "max": lambda items: max(map(_finite, items)),
        "sum": sum,
        "not": operator.not_,
    },
    _compare_floats,
    lambda op, operands: (all if op == "and" else any)(operand() for operand in operands),
)

ARRAYS = Backend(
    _SHARED
    | {name: getattr(np, name) for name in ("sqrt", "cbrt", "sin", "cos", "tan", "asin", "acos", "atan")}
    | {
        "/": lambda a, b: _defined(np.divide(a, b)),
        "**": lambda a, b: _defined(np.power(a, b)) + 0 * a + 0 * b,  # 1 ** NaN must stay NaN
        "exp": lambda x: _defined(np.exp(x)),
        "ln": lambda x: _defined(np.log(x)),
        "cot": lambda x: _defined(np.divide(1, np.tan(x))),
        "floor": _nudged(np.floor, 1),
        "ceil": _nudged(np.ceil, -1),
        "min": lambda items: reduce(np.minimum, items),
        "max": lambda items: reduce(np.maximum, items),
        "sum": sum,
        "not": lambda truth: 1.0 - truth,
    },
    _compare_arrays,
    _logic_arrays,
)
