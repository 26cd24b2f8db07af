"""The arithmetic under a formula: on floats, where a fault raises, and on arrays, where it becomes NaN."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

# Two values this close, relatively, are equal: 3 in and 76.2 mm must compare alike.
TIE = 1e-12

Operation: TypeAlias = Callable[..., Any]
# By operator or function name. `and` and `or` take their operands unevaluated, and then the values, so that
# `given(x) and x > 0` can stop early.
Backend: TypeAlias = Mapping[str, Operation]

# Each takes the difference of the two sides, and the allowance for a tie.
_RELATIONS: dict[str, Operation] = {
    "<=": operator.le,
    ">": operator.gt,
    "<": lambda gap, slack: gap < -slack,
    ">=": lambda gap, slack: gap >= -slack,
    "==": lambda gap, slack: abs(gap) <= slack,
    "!=": lambda gap, slack: abs(gap) > slack,
}


def _finite(numbers: Sequence[float]) -> Sequence[float]:
    if not math.isfinite(sum(numbers)):
        raise OverflowError
    return numbers


def _comparing_floats(op: str) -> Operation:
    relation = _RELATIONS[op]

    def compare(left: Any, right: Any) -> bool:
        if isinstance(left, str):
            return (left == right) == (op == "==")
        slack = TIE * (abs(left) + abs(right))
        if not slack < math.inf:
            raise OverflowError
        return bool(relation(left - right, slack))

    return compare


def _comparing_arrays(op: str) -> Operation:
    def compare(left: Any, right: Any) -> Any:
        """1 where true, 0 where false, NaN where it cannot be told. Text that is lacking is the empty string."""
        left, right = np.asarray(left), np.asarray(right)
        if left.dtype.kind == "U" and right.dtype.kind == "U":
            return np.where((left == "") | (right == ""), np.nan, (left == right) == (op == "=="))
        slack = TIE * (abs(left) + abs(right))
        return np.where(slack < np.inf, _RELATIONS[op](left - right, slack), np.nan)

    return compare


def _logic_floats(settling: bool) -> Operation:
    def logic(operands: Sequence[Operation], values: Any) -> bool:
        for operand in operands:
            if bool(operand(values)) is settling:
                return settling
        return not settling

    return logic


def _logic_arrays(settling: bool) -> Operation:
    def logic(operands: Sequence[Operation], values: Any) -> Any:
        truth: Any = float(not settling)
        for operand in operands:
            truth = np.where(truth == (not settling), operand(values), truth)
        return truth

    return logic


def _defined(values: Any) -> Any:
    """Infinity becomes NaN at once, or min() would hide a division by zero."""
    return np.where(np.isinf(values), np.nan, values)


def _nudged(rounding: Operation, direction: int) -> Operation:
    """floor or ceil that takes 2.9999999999999996 for 3."""
    return lambda x: rounding(x + direction * TIE * abs(x)) * 1.0


_SHARED: dict[str, Operation] = {"+": operator.add, "-": operator.sub, "*": operator.mul, "abs": abs}

FLOATS: Backend = {
    **_SHARED,
    **{name: getattr(math, name) for name in ("sqrt", "cbrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan")},
    "/": operator.truediv,
    "**": math.pow,
    "ln": math.log,
    "cot": lambda x: 1 / math.tan(x),
    "floor": _nudged(math.floor, 1),
    "ceil": _nudged(math.ceil, -1),
    "min": lambda items: min(_finite(items)),
    "max": lambda items: max(_finite(items)),
    "sum": sum,
    "not": operator.not_,
    "and": _logic_floats(False),
    "or": _logic_floats(True),
    **{op: _comparing_floats(op) for op in _RELATIONS},
}

ARRAYS: Backend = {
    **_SHARED,
    **{name: getattr(np, name) for name in ("sqrt", "cbrt", "sin", "cos", "tan", "asin", "acos", "atan")},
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
    "and": _logic_arrays(False),
    "or": _logic_arrays(True),
    **{op: _comparing_arrays(op) for op in _RELATIONS},
}
