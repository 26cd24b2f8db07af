"""A formula's tree as spreadsheet text."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from reportgen.formula import tree
from reportgen.formula.backends import TIE
from reportgen.formula.formula import Formula
from reportgen.formula.tree import Node
from reportgen.units.registry import DIMENSIONLESS, Dimension, System, coherent_unit

GAUSS_POSITIONS, GAUSS_WEIGHTS = "gauss_x", "gauss_w"
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_RANKS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}
_FUNCTIONS = {
    "cbrt": "(SIGN({0})*ABS({0})^(1/3))",
    "cot": "(1/TAN({0}))",
    "floor": f"INT(({{0}})+{TIE}*ABS({{0}}))",
    "ceil": f"(-INT(-({{0}})+{TIE}*ABS({{0}})))",
}


class Cell(NamedTuple):
    address: str
    # It holds a dash when its branch is not taken. MIN and MAX would skip that, where arithmetic gives an error.
    conditional: bool = False


Place: TypeAlias = Cell | tuple[Cell, ...]
Truth: TypeAlias = str | bool  # a condition's text, or its value where no input cell can change it


class LackingError(Exception):
    """The formula reads a value that has no cell."""


def number(value: float) -> str:
    return f"{value:.15g}".upper()


def quoted(word: str) -> str:
    return '"' + word.replace('"', '""') + '"'


def truth_text(truth: Truth) -> str:
    return truth if isinstance(truth, str) else "TRUE" if truth else "FALSE"


def relation(op: str, left: str, right: str) -> str:
    """With the engine's allowance for a tie. As a difference, so that a dash gives an error and not an order."""
    gap, slack = f"{left}-({right})", "0" if right == "0" else f"{TIE}*ABS({right})"
    forms = {"<=": "{0}<={1}", "<": "{0}<-{1}", ">=": "{0}>=-{1}", ">": "{0}>{1}", "==": "ABS({0})<={1}"}
    return forms.get(op, "ABS({0})>{1}").format(gap, slack)


@dataclass(frozen=True)
class Writer:
    """Cells hold numbers in the coherent units of `units`: N and mm, or lb and in."""

    places: Mapping[str, Place]
    given: Mapping[str, Any]  # "given:name" for each input where that is known
    units: System

    def length(self, formula: Formula) -> int:
        """Of a formula that gives a list. `index(n)` is the caller's to settle."""
        return len(formula.tree.items) if isinstance(formula.tree, tree.Items) else self.items_in(formula.tree)

    def items_in(self, node: Node) -> int:
        lengths = {len(place) for name in tree.item_names(node) if not isinstance(place := self.place(name), Cell)}
        if len(lengths) != 1:
            raise LackingError
        return lengths.pop()

    def place(self, name: str) -> Place:
        if name not in self.places:
            raise LackingError
        return self.places[name]

    def value(self, formula: Formula, item: int = 0) -> str:
        if formula.type.sort == "flag":
            return truth_text(self.condition(formula))
        node = formula.tree.items[item] if isinstance(formula.tree, tree.Items) else formula.tree
        text = _Expression(self, formula, item).text(node, _SUM)
        scale = 1 / self.scale(formula, formula.type.dimension)
        return text if scale == 1 else f"({text})*{number(scale)}"

    def scale(self, formula: Formula, dimension: Dimension | None) -> float:
        """From a cell's units to those that an empirical formula declares."""
        dimension = dimension or DIMENSIONLESS
        return (
            coherent_unit(dimension, self.units).factor
            / coherent_unit(dimension, formula.empirical or self.units).factor
        )

    def condition(self, formula: Formula, node: Node | None = None) -> Truth:
        node = node or formula.tree
        expression = _Expression(self, formula, 0)
        match node:
            case tree.Given(name):
                if f"given:{name}" not in self.given:
                    raise LackingError
                return bool(self.given[f"given:{name}"])
            case tree.Not(operand):
                inner = self.condition(formula, operand)
                return f"NOT({inner})" if isinstance(inner, str) else not inner
            case tree.Logic():
                return self._logic(formula, node)
            case tree.Compare(op, left, right):
                if not tree.names(node):
                    return bool(formula.part(node).on_floats({}))
                if formula.part(left).type.sort == "text":
                    return f"{expression.text(left, _SUM)}{'=' if op == '==' else '<>'}{expression.text(right, _SUM)}"
                return relation(op, expression.text(left, _SUM), expression.text(right, _SUM))
        return expression.text(node, _SUM)

    def _logic(self, formula: Formula, node: tree.Logic) -> Truth:
        """As nested IFs: AND and OR would work every operand, even one that has no value in this case."""
        settling = node.op == "or"
        live: list[str] = []
        last: Truth = not settling
        for operand in node.operands:
            try:
                truth = self.condition(formula, operand)
            except LackingError:
                if not live:
                    raise
                last = "NA()"
                break
            if truth is settling:
                last = settling
                break
            if isinstance(truth, str):
                live.append(truth)
        for truth in reversed(live):
            rest = truth_text(last)
            last = (
                truth
                if last is (not settling)
                else f"IF({truth},TRUE,{rest})"
                if settling
                else f"IF({truth},{rest},FALSE)"
            )
        return last


@dataclass(frozen=True)
class _Expression:
    writer: Writer
    formula: Formula
    item: int
    variable: tuple[str, str] = ("", "")  # inside an integral: its variable, and the array that stands for it

    def text(self, node: Node, least_rank: int) -> str:
        text, rank = self.ranked(node)
        return text if rank >= least_rank else f"({text})"

    def ranked(self, node: Node) -> tuple[str, int]:
        match node:
            case tree.Number(value, written):
                return ("PI()" if written == "pi" else number(value)), _ATOM
            case tree.Measure(_, unit):
                value = node.value / coherent_unit(unit.dimension, self.writer.units).factor
                return number(value), _ATOM if value >= 0 else _SUM
            case tree.Text(word):
                return quoted(word), _ATOM
            case tree.Name(name):
                return self.name(name)
            case tree.Negate(operand):
                return f"-{self.text(operand, _ATOM)}", _SUM  # a spreadsheet reads -x^2 as (-x)^2
            case tree.Binary("**", left, right):
                return f"{self.text(left, _ATOM)}^{self.text(right, _ATOM)}", _POWER
            case tree.Binary(op, left, right):
                return f"{self.text(left, _RANKS[op])}{op}{self.text(right, _RANKS[op] + 1)}", _RANKS[op]
            case tree.Call("min" | "max" as function, args):
                return self.extreme(function, [(self, each) for each in args]), _ATOM
            case tree.Call(function, (only,)):
                return _FUNCTIONS.get(function, function.upper() + "({0})").format(self.text(only, _SUM)), _ATOM
            case tree.Reduce(function, body):
                if isinstance(body, tree.Items):
                    terms = [(self, each) for each in body.items]
                else:
                    terms = [
                        (_Expression(self.writer, self.formula, at), body) for at in range(self.writer.items_in(body))
                    ]
                if function == "sum":
                    return "+".join(each.text(term, _PRODUCT) for each, term in terms), _SUM
                return self.extreme(function, terms), _ATOM
            case tree.Integral(body, variable, low, high):
                width = f"({self.text(high, _SUM)}-{self.text(low, _PRODUCT)})"
                along = (variable, f"({self.text(low, _SUM)}+{width}*{GAUSS_POSITIONS})")
                inner = _Expression(self.writer, self.formula, self.item, along).text(body, _POWER)
                return f"{width}*SUMPRODUCT({GAUSS_WEIGHTS}*{inner})", _PRODUCT
        return number(self.item + 1), _ATOM  # index(n)

    def name(self, name: str) -> tuple[str, int]:
        if name == self.variable[0]:
            return self.variable[1], _ATOM
        place = self.writer.place(name)
        address = (place if isinstance(place, Cell) else place[self.item]).address
        scale = self.writer.scale(self.formula, self.formula.operands[name].dimension)
        return (address, _ATOM) if scale == 1 else (f"{address}*{number(scale)}", _PRODUCT)

    def extreme(self, function: str, terms: list[tuple["_Expression", Node]]) -> str:
        if any(self.variable[0] in tree.names(term) for _, term in terms):
            # MIN would reduce the integral's whole array to one number.
            first, *rest = (each.text(term, _PRODUCT) for each, term in terms)
            for other in rest:
                first = f"(({first}+{other}{'-' if function == 'min' else '+'}ABS({first}-{other}))/2)"
            return first
        return f"{function.upper()}({','.join(each.argument(term) for each, term in terms)})"

    def argument(self, node: Node) -> str:
        text = self.text(node, _SUM)
        if not isinstance(node, tree.Name):
            return text
        place = self.writer.place(node.id)
        return f"{text}+0" if (place if isinstance(place, Cell) else place[0]).conditional else text
