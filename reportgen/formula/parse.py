"""Formula text to tree. Python's parser reads the text; only the forms listed here survive, and none is executed."""

import ast
import math
import re
import warnings
from functools import lru_cache
from itertools import pairwise

from reportgen.errors import InputError, suggest
from reportgen.formula import tree
from reportgen.formula.tree import Node
from reportgen.units.registry import Unit, unit

MAX_LENGTH = 2000
MAX_DEPTH = 60

_PLAIN_UNITS = (
    "mm m ft mm^2 N kN kip MPa GPa kPa psi ksi N/mm kN/m kN/m^3 kg/m^3 deg degC degF delta_degC delta_degF hour"
)
LITERAL_UNITS: dict[str, Unit] = {spelling: unit(spelling) for spelling in _PLAIN_UNITS.split()} | {
    "in": unit("inch"),
    "in^2": unit("inch^2"),
    "lbf": unit("lbf"),
    "lbf/in": unit("lbf/inch"),
    "psf": unit("lbf/ft^2", "psf"),
    "pcf": unit("lbf/ft^3", "pcf"),
    "%": unit("percent"),
}
_SPELLINGS = "|".join(re.escape(each) for each in sorted(LITERAL_UNITS, key=len, reverse=True))
_STRING_OR_MEASURE = re.compile(
    rf"""("[^"]*"|'[^']*')|(?<![\w.])((?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?) ({_SPELLINGS})(?![\w^])"""
)
_MEASURE = "_measure"
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_SPECIAL = ("min", "max", "sum", "index", "integral", "given")
NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,63}")


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise InputError(f"the formula is longer than {MAX_LENGTH} characters. Split it into steps.")
    source = " ".join(text.split())
    if not source.isascii() or "#" in source:
        raise InputError(f"'{source[:80]}' has a sign that formulas do not use. Write names and operators in ASCII.")
    source = _STRING_OR_MEASURE.sub(lambda found: found[1] or f'{_MEASURE}({found[2]}, "{found[3]}")', source)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            expression = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError, Warning):
        raise InputError(
            f"'{text[:80]}' is not a formula. Close every bracket, write * between factors and ** for powers, "
            "and put one space before a unit (600 mm)."
        ) from None
    return _Reader(source).node(expression, 0)


class _Reader:
    def __init__(self, source: str) -> None:
        self.source = source

    def node(self, found: ast.expr, depth: int) -> Node:
        if depth > MAX_DEPTH:
            raise InputError(f"the formula is nested more than {MAX_DEPTH} deep. Split it into steps.")

        def read(part: ast.expr) -> Node:
            return self.node(part, depth + 1)

        match found:
            case ast.Constant(value=str(word)):
                return tree.Text(word)
            case ast.Constant():
                return self.number(found)
            case ast.Name(id="pi"):
                return tree.Number(math.pi, "pi")
            case ast.Name(id=name) if NAME.fullmatch(name):
                return tree.Name(name)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return tree.Negate(read(operand))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return tree.Not(read(operand))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                return tree.Binary(_OPERATORS[type(op)], read(left), read(right))
            case ast.BinOp(op=ast.BitXor()):
                raise InputError("^ is not a power here. Write **.")
            case ast.BoolOp(op=op, values=values):
                return tree.Logic("and" if isinstance(op, ast.And) else "or", tuple(map(read, values)))
            case ast.Compare(left=left, ops=[ast.In()], comparators=[ast.Tuple(elts=options)]) if options:
                return tree.Logic("or", tuple(tree.Compare("==", read(left), read(each)) for each in options))
            case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _COMPARISONS for op in ops):
                pairs = zip(ops, pairwise(map(read, [left, *rest])), strict=True)
                links = tuple(tree.Compare(_COMPARISONS[type(op)], a, b) for op, (a, b) in pairs)
                return links[0] if len(links) == 1 else tree.Logic("and", links)
            case ast.List(elts=items) if items:
                return tree.Items(tuple(map(read, items)))
            case ast.Call(func=ast.Name(id=function), args=args, keywords=[]):
                return _call(function, tuple(map(read, args)))
        raise self.refusal(found)

    def number(self, found: ast.Constant) -> tree.Number:
        text = self.source[found.col_offset : found.end_col_offset]
        if not re.fullmatch(r"[\d._]+([eE][-+]?\d+)?", text) or text == "..." or not math.isfinite(float(text)):
            raise self.refusal(found)
        return tree.Number(float(text), text.replace("_", ""))

    def refusal(self, found: ast.expr) -> InputError:
        part = self.source[found.col_offset : found.end_col_offset][:80]
        return InputError(f"'{part}' is not allowed in a formula. Use names, numbers, + - * / ** and the functions.")


def _call(function: str, args: tuple[Node, ...]) -> Node:
    match function, args:
        case "_measure", (tree.Number() as number, tree.Text(spelling)) if spelling in LITERAL_UNITS:
            return tree.Measure(number, LITERAL_UNITS[spelling])
        case "sum" | "min" | "max", (body,):
            return tree.Reduce(function, body)
        case "min" | "max", (_, _, *_):
            return tree.Call(function, args)
        case "index", (count,):
            return tree.Index(count)
        case "given", (tree.Name(name),):
            return tree.Given(name)
        case "integral", (body, tree.Name(variable), low, high):
            if any(isinstance(part, tree.Integral | tree.Reduce) for each in args for part in tree.walk(each)):
                raise InputError("an integral cannot hold another integral or a sum. Give that part its own step.")
            return tree.Integral(body, variable, low, high)
        case _, (_,) if function in tree.FUNCTIONS:
            return tree.Call(function, args)
    if function in (*tree.FUNCTIONS, *_SPECIAL):
        usage = {"integral": "integral(body, variable, low, high)", "given": "given(name)"}
        raise InputError(f"{function} has the wrong arguments. Write {usage.get(function, function + '(x)')}.")
    raise InputError(f"there is no function '{function}'. {suggest(function, (*tree.FUNCTIONS, *_SPECIAL))}")
