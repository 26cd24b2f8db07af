"""A proved formula: its tree, its type and the functions that give its value."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from reportgen.errors import InputError
from reportgen.formula import tree
from reportgen.formula.backends import ARRAYS, FLOATS, Backend
from reportgen.formula.dimensions import Type, expect, prove
from reportgen.formula.evaluate import Function, Values, build
from reportgen.formula.parse import parse
from reportgen.formula.tree import Node
from reportgen.units.registry import DIMENSIONLESS, Dimension, System, coherent_unit


@dataclass(frozen=True, eq=False)
class Formula:
    text: str
    tree: Node
    type: Type
    operands: Mapping[str, Type]  # every name that it reads, in order
    # An empirical formula takes its operands, and gives its value, in this system's coherent units.
    empirical: System | None = None

    @cached_property
    def on_floats(self) -> Function:
        return self._build(FLOATS)

    @cached_property
    def on_arrays(self) -> Function:
        return self._build(ARRAYS)

    def part(self, node: Node) -> "Formula":
        """A branch of this formula's tree, as a formula. Not for empirical ones."""
        operands = {name: self.operands[name] for name in tree.names(node)}
        return Formula("", node, prove(node, operands), operands)

    def _build(self, backend: Backend) -> Function:
        lists = {name for name, operand in self.operands.items() if operand.is_list}
        if self.empirical is None:
            return build(self.tree, backend, lists)
        system = self.empirical
        scales = {
            name: coherent_unit(each.dimension or DIMENSIONLESS, system).factor for name, each in self.operands.items()
        }
        inner = build(self.tree, backend, lists, scales)
        scale = coherent_unit(self.type.dimension or DIMENSIONLESS, system).factor
        if self.type.is_list:
            return lambda values: tuple(item * scale for item in inner(values))
        return lambda values: inner(values) * scale


def compile_formula(text: str, types: Mapping[str, Type]) -> Formula:
    node = parse(text)
    return Formula(text, node, prove(node, types), {name: types[name] for name in tree.names(node)})


def compile_empirical(text: str, types: Mapping[str, Type], system: System, dimension: Dimension) -> Formula:
    """Its dimensions do not balance, so the definition declares the result's."""
    node = parse(text)
    if any(isinstance(part, tree.Measure) and part.unit.dimension for part in tree.walk(node)):
        raise InputError("an empirical formula takes bare constants, in N, mm and MPa or in lb, in and psi.")
    operands = {name: types[name] for name in tree.names(node)}
    found = expect("number", node, {name: replace(each, dimension=DIMENSIONLESS) for name, each in operands.items()})
    return Formula(text, node, replace(found, dimension=dimension), operands, system)


def reasons(condition: Formula, values: Values) -> tuple[Node, ...]:
    """The simple statements, all true, that settle a condition one way or the other.

    Each is a Compare, a flag's Name, a Given, or Not of one of the last two.
    """

    def settle(node: Node) -> Iterator[Node]:
        truth = bool(condition.part(node).on_floats(values))
        match node:
            case tree.Not(operand):
                yield from settle(operand)
            case tree.Logic(op, operands) if truth == (op == "and"):
                for operand in operands:
                    yield from settle(operand)
            case tree.Logic(_, operands):
                yield from settle(next(o for o in operands if bool(condition.part(o).on_floats(values)) == truth))
            case tree.Compare(op, left, right):
                yield node if truth else tree.Compare(tree.OPPOSITE[op], left, right)
            case _:
                yield node if truth else tree.Not(node)

    return tuple(settle(condition.tree))
