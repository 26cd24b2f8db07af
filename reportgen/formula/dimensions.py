"""Proof that a tree is dimensionally sound, with pint's algebra of dimensions."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from reportgen.errors import InputError
from reportgen.formula import tree
from reportgen.formula.evaluate import evaluate
from reportgen.formula.tree import Node
from reportgen.units.registry import DIMENSIONLESS, Dimension, coherent_unit, powers_of

Sort = Literal["number", "text", "flag"]
_DESCRIBED = {"number": "a number", "text": "a word", "flag": "a condition"}


@dataclass(frozen=True)
class Type:
    sort: Sort = "number"
    dimension: Dimension | None = DIMENSIONLESS  # None for a bare 0, which suits any dimension
    is_list: bool = False
    choices: tuple[str, ...] = ()


def describe(dimension: Dimension | None) -> str:
    return coherent_unit(dimension, "SI").label if dimension else "a pure number"


def prove(node: Node, types: Mapping[str, Type]) -> Type:
    """The type of a tree's value. Raises InputError where its parts do not agree."""
    match node:
        case tree.Number(value):
            return Type(dimension=None if value == 0 else DIMENSIONLESS)
        case tree.Measure(_, unit):
            return Type(dimension=unit.dimension)
        case tree.Text(word):
            return Type("text", choices=(word,))
        case tree.Name(name):
            return types[name]
        case tree.Given():
            return Type("flag")
        case tree.Not() | tree.Logic():
            for operand in tree.children(node):
                expect("flag", operand, types)
            return Type("flag")
        case tree.Compare():
            return _comparison(node, types)
        case tree.Integral():
            return _integral(node, types)
    parts = [expect("number", child, types) for child in tree.children(node)]
    for child in tree.children(node):
        if isinstance(child, tree.Index) or (isinstance(child, tree.Items) and not isinstance(node, tree.Reduce)):
            raise InputError("a list cannot be made inside a formula. Give it a step of its own.")
    is_list = any(part.is_list for part in parts)
    if isinstance(node, tree.Reduce) and not is_list:
        raise InputError(f"{node.function}() of one thing needs a list in it.")
    if isinstance(node, tree.Items | tree.Index):
        if is_list:
            raise InputError("a list cannot hold lists.")
        is_list = True
    return Type(
        dimension=_dimension(node, [part.dimension for part in parts]),
        is_list=is_list and not isinstance(node, tree.Reduce),
    )


def expect(sort: Sort, node: Node, types: Mapping[str, Type]) -> Type:
    found = prove(node, types)
    if found.sort != sort:
        subject = f"'{node.id}'" if isinstance(node, tree.Name) else "one part"
        raise InputError(f"{subject} is {_DESCRIBED[found.sort]} where {_DESCRIBED[sort]} is needed.")
    return found


def common(dimensions: list[Dimension | None], what: str) -> Dimension | None:
    known = list(dict.fromkeys(each for each in dimensions if each is not None))
    if len(known) > 1:
        raise InputError(
            f"{what} mixes {describe(known[0])} and {describe(known[1])}. "
            "Give each constant its unit (600 mm), or mark the formula as empirical."
        )
    return known[0] if known else None


def _dimension(node: Node, parts: list[Dimension | None]) -> Dimension | None:
    first, *rest = [DIMENSIONLESS if part is None else part for part in parts]
    match node:
        case tree.Binary("*"):
            return first * rest[0]
        case tree.Binary("/"):
            return first / rest[0]
        case tree.Binary("**", _, exponent):
            if rest[0] or (first and tree.names(exponent)):
                raise InputError("a quantity can be raised only to a constant, and an exponent has no unit.")
            return _power(first, _constant(exponent)) if first else first
        case tree.Call("sqrt" | "cbrt" as root):
            return _power(first, 1 / 2 if root == "sqrt" else 1 / 3)
        case tree.Binary():
            return common(parts, "a sum")
        case tree.Call("min" | "max" | "abs") | tree.Reduce() | tree.Negate() | tree.Items():
            return common(parts, "a min, max or list")
    if first:
        function = node.function if isinstance(node, tree.Call) else "index"
        raise InputError(f"{function}() takes a pure number, not {describe(first)}.")
    return DIMENSIONLESS


def _constant(exponent: Node) -> float:
    try:
        power = float(evaluate(exponent, {}))
    except (ArithmeticError, ValueError):
        power = float("nan")
    if not abs(power) <= 12:
        raise InputError("the power of a quantity must be a number from -12 to 12.")
    return power


def _power(dimension: Dimension, exponent: float) -> Dimension:
    # Fractions, so that three cube roots make exactly one length.
    powers = {base: Fraction(power * exponent).limit_denominator(1000) for base, power in powers_of(dimension).items()}
    return Dimension({base: power for base, power in powers.items() if power})


def _comparison(node: tree.Compare, types: Mapping[str, Type]) -> Type:
    left = prove(node.left, types)
    right = expect(left.sort, node.right, types)
    if left.is_list or right.is_list:
        raise InputError("a list cannot be compared. Compare its min(), max() or sum().")
    if left.sort == "flag" or (left.sort == "text" and node.op not in ("==", "!=")):
        raise InputError("words are compared with == or !=, and a yes/no value stands alone as a condition.")
    if left.choices and right.choices and not set(left.choices) & set(right.choices):
        raise InputError(f"'{right.choices[0]}' is not one of: {', '.join(left.choices)}.")
    common([left.dimension, right.dimension], "a comparison")
    return Type("flag")


def _integral(node: tree.Integral, types: Mapping[str, Type]) -> Type:
    bounds = [expect("number", bound, types) for bound in (node.low, node.high)]
    if node.variable in types:
        raise InputError(f"the variable of integration '{node.variable}' is also a value. Rename it.")
    along = common([bound.dimension for bound in bounds], "an integral's range") or DIMENSIONLESS
    body = expect("number", node.body, {**types, node.variable: Type(dimension=along)})
    if any(part.is_list for part in (*bounds, body)):
        raise InputError("an integral cannot be taken of a list.")
    return replace(body, dimension=(body.dimension or DIMENSIONLESS) * along)
