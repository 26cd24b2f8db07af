"""A tree becomes a function of named values, made of closures.

A list (bar layers, say) is a tuple whose items are floats or arrays. `given(x)` reads the key "given:x".
"""

from collections.abc import Callable, Collection, Mapping
from functools import cache, partial
from operator import itemgetter
from typing import Any

import numpy as np

from reportgen.formula import tree
from reportgen.formula.backends import FLOATS, Backend, Operation
from reportgen.formula.tree import Node

Values = dict[str, Any]
Function = Callable[[Values], Any]

GAUSS_ORDER = 24
MAX_ITEMS = 500
_ITEM = "item:"


class ListError(ValueError):
    """Lists that cannot be worked together."""


@cache
def gauss_points() -> tuple[tuple[float, float], ...]:
    """(position, weight) pairs on the interval 0 to 1."""
    positions, weights = np.polynomial.legendre.leggauss(GAUSS_ORDER)
    return tuple((float(x + 1) / 2, float(w) / 2) for x, w in zip(positions, weights, strict=True))


def evaluate(node: Node, values: Mapping[str, Any]) -> Any:
    """The value of a tree for plain numbers, in whatever consistent units they share."""
    lists = {name for name, value in values.items() if isinstance(value, tuple)}
    return build(node, FLOATS, lists)(dict(values))


def build(node: Node, backend: Backend, lists: Collection[str], scales: Mapping[str, float] | None = None) -> Function:
    """`scales` holds, for an empirical formula, the size of the unit that each name is measured in."""
    builder = _Builder(backend, lists, scales or {})
    return builder.each_item(node) if builder.lists_in(node) else builder.function(node)


class _Builder:
    def __init__(self, backend: Backend, lists: Collection[str], scales: Mapping[str, float]) -> None:
        self.backend, self.lists, self.scales = backend, lists, scales

    def lists_in(self, node: Node) -> list[str]:
        return [name for name in tree.item_names(node) if name in self.lists]

    def function(self, node: Node) -> Function:
        operations = self.backend
        if isinstance(node, tree.Reduce):
            combine, items = operations[node.function], self.each_item(node.body)
            return lambda values: combine(items(values))
        parts = [self.function(child) for child in tree.children(node)]
        match node, parts:
            case tree.Number() | tree.Measure() | tree.Text(), _:
                constant = node.value
                return lambda _: constant
            case tree.Name(name), _:
                return self.reader(name)
            case tree.Given(name), _:
                return self.reader(f"given:{name}")
            case tree.Negate(), [only]:
                return lambda values: -only(values)
            case tree.Not(), [only]:
                return lambda values: operations["not"](only(values))
            case tree.Binary(op, first, second), [left, right]:
                return _applied(operations[op], first, left, second, right)
            case tree.Call(name), [only]:
                operation = operations[name]
                return lambda values: operation(only(values))
            case tree.Call(name), _:
                operation = operations[name]
                return lambda values: operation([part(values) for part in parts])
            case tree.Compare(op, first, second), [left, right]:
                return _applied(operations[op], first, left, second, right)
            case tree.Logic(op), _:
                return partial(operations[op], parts)
            case tree.Index(), [only]:
                return lambda values: _index(only(values))
            case tree.Integral(_, variable), [body, low, high]:
                return lambda values: _integrate(body, variable, low(values), high(values), values)
        return lambda values: tuple(part(values) for part in parts)

    def reader(self, name: str) -> Function:
        read: Function = (lambda values: values[name][values[_ITEM]]) if name in self.lists else itemgetter(name)
        scale = self.scales.get(name, 1.0)
        return read if scale == 1.0 else lambda values: read(values) / scale

    def each_item(self, node: Node) -> Function:
        body, names = self.function(node), self.lists_in(node)
        if not names:
            return lambda values: body(values) if isinstance(node, tree.Items) else (body(values),)

        def items(values: Values) -> tuple[Any, ...]:
            lengths = {len(values[name]) for name in names}
            if len(lengths) > 1:
                raise ListError(f"the lists {', '.join(names)} differ in length")
            outer, found = values.get(_ITEM), []
            for item in range(lengths.pop()):
                values[_ITEM] = item
                found.append(body(values))
            values[_ITEM] = outer
            return tuple(found)

        return items


def _applied(operation: Operation, first: Node, left: Function, second: Node, right: Function) -> Function:
    """Constants are bound directly: a call saved for each is a good part of a member's time."""
    if isinstance(second, tree.Number | tree.Measure | tree.Text):
        after = second.value
        return lambda values: operation(left(values), after)
    if isinstance(first, tree.Number | tree.Measure):
        before = first.value
        return lambda values: operation(before, right(values))
    return lambda values: operation(left(values), right(values))


def _index(count: Any) -> tuple[float, ...]:
    counts = np.unique(count)
    counts = counts[np.isfinite(counts)]
    if counts.size != 1 or not 1 <= counts[0] <= MAX_ITEMS or counts[0] % 1:
        raise ListError(f"index() needs one whole number from 1 to {MAX_ITEMS}")
    return tuple(float(item) for item in range(1, int(counts[0]) + 1))


def _integrate(body: Function, variable: str, low: Any, high: Any, values: Values) -> Any:
    inner, total = dict(values), 0.0
    for position, weight in gauss_points():
        inner[variable] = low + (high - low) * position
        total = total + weight * body(inner)
    return total * (high - low)
