"""The tree that a formula is parsed into. Its value, dimension, typeset lines and spreadsheet form all come from it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from reportgen.units.registry import Unit


@dataclass(frozen=True)
class Number:
    value: float
    text: str  # as the definition wrote it; "pi" for π


@dataclass(frozen=True)
class Measure:
    """A number with a unit, such as `600 mm`."""

    number: Number
    unit: Unit

    @property
    def value(self) -> float:
        return self.unit.to_base(self.number.value)


@dataclass(frozen=True)
class Text:
    value: str


@dataclass(frozen=True)
class Name:
    id: str


@dataclass(frozen=True)
class Negate:
    operand: "Node"


@dataclass(frozen=True)
class Binary:
    op: str  # + - * / **
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class Call:
    """A function of numbers: one of FUNCTIONS, or min or max of two or more."""

    function: str
    args: tuple["Node", ...]


@dataclass(frozen=True)
class Reduce:
    """sum, min or max of a body that is worked once for each item of the lists in it."""

    function: str
    body: "Node"


@dataclass(frozen=True)
class Items:
    """A list written out: `[A_1, A_2]`."""

    items: tuple["Node", ...]


@dataclass(frozen=True)
class Index:
    """`index(n)`: the list 1, 2, ... n."""

    count: "Node"


@dataclass(frozen=True)
class Integral:
    """`integral(body, variable, low, high)`, by Gauss-Legendre quadrature; the body must be smooth."""

    body: "Node"
    variable: str
    low: "Node"
    high: "Node"


@dataclass(frozen=True)
class Compare:
    op: str  # < <= > >= == !=
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class Logic:
    op: str  # and, or
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Not:
    operand: "Node"


@dataclass(frozen=True)
class Given:
    """`given(name)`: whether an optional input was supplied."""

    name: str


Node: TypeAlias = (
    Number | Measure | Text | Name | Negate | Binary | Call | Reduce | Items | Index | Integral
    | Compare | Logic | Not | Given
)  # fmt: skip

FUNCTIONS = ("sqrt", "cbrt", "abs", "exp", "ln", "sin", "cos", "tan", "cot", "asin", "acos", "atan", "floor", "ceil")
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Binary(_, left, right) | Compare(_, left, right):
            return (left, right)
        case Call(_, parts) | Items(parts) | Logic(_, parts):
            return parts
        case Negate(only) | Not(only) | Reduce(_, only) | Index(only):
            return (only,)
        case Integral(body, _, low, high):
            return (body, low, high)
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def names(node: Node) -> tuple[str, ...]:
    """The values that a formula reads, in order of first use."""
    if isinstance(node, Name):
        return (node.id,)
    bound = node.variable if isinstance(node, Integral) else None
    return tuple(dict.fromkeys(name for child in children(node) for name in names(child) if name != bound))


def item_names(node: Node) -> tuple[str, ...]:
    """The names outside any reduction: those that are lists make the formula a list."""
    if isinstance(node, Name):
        return (node.id,)
    if isinstance(node, Reduce):
        return ()
    return tuple(dict.fromkeys(name for child in children(node) for name in item_names(child)))
