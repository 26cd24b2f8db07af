"""The lines of a calculation: a step worked from symbols to its result, a comparison, an equilibrium."""

import math
from collections.abc import Iterable

from reportgen.engine.definition import Symbol
from reportgen.formula import tree
from reportgen.formula.backends import FLOATS
from reportgen.formula.formula import Formula, reasons
from reportgen.formula.tree import Node
from reportgen.report.maths.notation import (
    AT_COMMA,
    AT_RELATION,
    COMMA,
    EQUALS,
    UNWANTED,
    Fenced,
    Notation,
    Sign,
    Word,
    joined,
    prose,
    reading,
)
from reportgen.report.maths.substitution import Scope, Substitution, last_place, working_unit
from reportgen.report.maths.writer import RELATIONS, Printed, literal
from reportgen.units.display import ALL_DIGITS, DIGITS, TYPED_DIGITS, pair_digits, shown
from reportgen.units.kinds import Kind, kind_of
from reportgen.units.registry import DIMENSIONLESS, Unit

# Inside a comparison, a line breaks at its relation sooner than at an equals sign.
_SIDE_EQUALS = Sign(" = ", AT_COMMA)


def remark(word: str, body: Notation) -> Notation:
    """What follows an equation on its line, or under it: "for d ≤ 600 mm"."""
    return (Sign(f"  {word} ", AT_RELATION - 10, muted=True), *body) if body else ()


def aside(text: str) -> Notation:
    return (Sign("  ", AT_COMMA), Word(f"({text})", muted=True))


def stated(symbol: Symbol, scope: Scope) -> Notation:
    """A value that no formula gave: `c = 120 mm`."""
    name = symbol.name
    if not symbol.kind.is_number:
        return _said(name, scope)
    unit = symbol.kind.unit(scope.system)
    found = scope.printed(name, unit, scope.least_digits(name, unit))
    value = found.phrase.notation if isinstance(found, Printed) else _listed(found)
    return (*scope.writer().name(name).notation, EQUALS, *value)


def worked(symbol: Symbol, formula: Formula, scope: Scope) -> list[Notation]:
    """Symbols = numbers = result. A list has its formula once, and then a line for each item."""
    if symbol.kind.name == "flag":
        return [stated(symbol, scope) + remark("as", because([formula], scope))]
    if not symbol.kind.is_number:
        return [stated(symbol, scope)]
    value, note = scope.values[symbol.name], _empirical_note(symbol, formula, scope)
    if not isinstance(value, tuple):
        return [_chain(_step(symbol, formula, scope, None)) + note]
    if len(value) == 1 and not isinstance(formula.tree, tree.Index):
        return [_chain(_step(symbol, formula, scope, 0)) + note]
    writer = scope.writer()
    general = [writer.name(symbol.name).notation, writer.write(formula.tree)]
    if isinstance(formula.tree, tree.Items | tree.Index | tree.Name):
        return [_chain(general + _whole_list(symbol, formula, scope)) + note]
    items = [_step(symbol, formula, scope, item) for item in range(len(value))]
    return [_chain(general) + note, *(_chain([name, *rest]) for name, _, *rest in items)]


def _step(symbol: Symbol, formula: Formula, scope: Scope, item: int | None) -> list[Notation]:
    """The name, the formula, the formula with numbers if that says more, and the result in each unit."""
    writer, substitution = scope.writer(item=item), Substitution(formula, scope, item)
    value = substitution.meant(scope.values[symbol.name] if item is None else scope.values[symbol.name][item])
    own, usual = working_unit(symbol.kind, scope.system, formula.empirical), symbol.kind.unit(scope.system)
    digits = TYPED_DIGITS if symbol.kind.name == "count" else DIGITS
    if isinstance(formula.tree, tree.Name):
        digits = substitution.least[formula.tree.id]
    result = Printed(shown(value, own, digits), own)
    parts = _expression(substitution, result, last_place(result.number, digits))
    if own.label != usual.label:
        converted = Printed(shown(value, usual, digits), usual)
        # Each rounded alone, the two could differ by more than the second one's last place.
        while digits < ALL_DIGITS and abs(usual.from_base(result.value) - float(converted.number)) > last_place(
            converted.number, DIGITS
        ):
            digits += 1
            result = Printed(shown(value, own, digits), own)
            parts = _expression(substitution, result, last_place(result.number, digits))
        parts.append(converted.phrase.notation)
    return [writer.name(symbol.name).notation, *parts]


def _expression(substitution: Substitution, result: Printed, tolerance: float) -> list[Notation]:
    scope, node, item = substitution.scope, substitution.formula.tree, substitution.item
    symbolic = scope.writer(item=item).write(node)
    if (constant := literal(node)) and constant.unit.label == result.unit.label:
        return [symbolic]
    if constant and not constant.number:  # zero needs no conversion
        return [result.phrase.notation]
    if isinstance(node, tree.Name):
        return [symbolic, result._replace(by_engineer=node.id in scope.by_engineer).phrase.notation]
    if not substitution.units:
        return [symbolic, result.phrase.notation]
    numbers = substitution.giving(result, tolerance)
    return [symbolic, scope.writer(numbers, item).write(node), result.phrase.notation]


def _whole_list(symbol: Symbol, formula: Formula, scope: Scope) -> list[Notation]:
    node = formula.tree
    if isinstance(node, tree.Index):
        count = len(scope.values[symbol.name])
        return [scope.writer().write(tree.Index(tree.Number(count, str(count))))]
    unit = symbol.kind.unit(scope.system)
    results = [Printed(shown(value, unit), unit) for value in scope.values[symbol.name]]
    if not isinstance(node, tree.Items) or all(isinstance(each, tree.Name) or literal(each) for each in node.items):
        sources = node.items if isinstance(node, tree.Items) else (node,) * len(results)
        flags = (isinstance(each, tree.Name) and each.id in scope.by_engineer for each in sources)
        return [_listed(each._replace(by_engineer=flag) for each, flag in zip(results, flags, strict=True))]
    terms = []
    for item, (each, result) in enumerate(zip(node.items, results, strict=True)):
        numbers = Substitution(formula, scope, item).giving(result, last_place(result.number, DIGITS))
        terms.append(scope.writer(numbers).write(each))
    return [(Fenced("[", joined(terms, COMMA), "]"),), _listed(results)]


def _listed(items: Iterable[Printed]) -> Notation:
    return (Fenced("[", joined([each.phrase.notation for each in items], COMMA), "]"),)


def _chain(parts: list[Notation], equals: Sign = EQUALS) -> Notation:
    """Joined by equals signs, leaving out a part that only repeats the one before it."""
    texts = [reading(part).replace(" ", "") for part in parts]
    return joined([part for n, part in enumerate(parts) if not n or texts[n] != texts[n - 1]], (equals,))


def _empirical_note(symbol: Symbol, formula: Formula, scope: Scope) -> Notation:
    if formula.empirical is None:
        return ()
    kinds = [*(scope.symbols[name].kind for name in formula.operands), symbol.kind]
    units = (working_unit(kind, scope.system, formula.empirical) for kind in kinds if kind.dimension)
    labels = dict.fromkeys(unit.label if "/" in unit.label else unit.label.rstrip("²³⁴") for unit in units)
    return aside(f"empirical in {', '.join(labels)}" if labels else "empirical")


def because(conditions: Iterable[Formula], scope: Scope) -> Notation:
    """The true statements, with their numbers, that settled the conditions."""
    settled = {node: condition for condition in conditions for node in reasons(condition, scope.values)}
    # "is glass" says all that "is not carbon" would.
    known = {node.left for node in settled if isinstance(node, tree.Compare) and node.op == "=="}

    def matters(node: Node) -> bool:
        match node:
            case tree.Compare("!=", left):
                return left not in known
            case tree.Given() | tree.Not(tree.Given()):
                return False  # it only picks the form of a formula
        return True

    found = (_reason(node, condition, scope) for node, condition in settled.items() if matters(node))
    return joined(list({reading(each): each for each in found}.values()), (Sign(" and ", AT_RELATION + 5, muted=True),))


def _reason(node: Node, condition: Formula, scope: Scope) -> Notation:
    match node:
        case tree.Name(name) | tree.Not(tree.Name(name)):
            return _said(name, scope)
        case tree.Compare(op, left, right):
            sides = condition.part(left), condition.part(right)
            if sides[0].type.sort == "number":
                return compared(sides[0], op, sides[1], scope)
            if isinstance(left, tree.Name):
                return _said(left.id, scope)
    return scope.writer().write(node)


def _said(name: str, scope: Scope) -> Notation:
    """A word or a yes/no value."""
    value = scope.values[name]
    words = value if isinstance(value, str) else "yes" if value else "no"
    dagger = "†" if name in scope.by_engineer else ""
    return (*scope.writer().name(name).notation, Word(":"), Sign(" ", UNWANTED), *prose(words + dagger))


def compared(left: Formula, op: str, right: Formula, scope: Scope, kind: Kind | None = None) -> Notation:
    """A true comparison, in one unit, with the digits that it takes to read as true."""
    unit = (kind or _kind_of_sides(left, right, scope)).unit(scope.system)
    sides = [Substitution(side, scope) for side in (left, right)]
    values = [side.meant(side.formula.on_floats(scope.values)) for side in sides]
    for digits in range(pair_digits(values[0], values[1], unit), ALL_DIGITS + 1):
        a, b = (_side_value(side, value, unit, digits) for side, value in zip(sides, values, strict=True))
        if FLOATS[op](float(a.number), float(b.number)):
            break
    gap = float(abs(a.number - b.number))

    def written(side: Substitution, result: Printed) -> Notation:
        # In a near tie, a side that came out one unit off could cross the other.
        place = last_place(result.number, digits)
        return _chain(_expression(side, result, place if gap > 2 * place else place / 2), _SIDE_EQUALS)

    return (*written(sides[0], a), Sign(f" {RELATIONS[op]} ", AT_RELATION + 20), *written(sides[1], b))


def _side_value(side: Substitution, value: float, unit: Unit, digits: int) -> Printed:
    node = side.formula.tree
    if (constant := literal(node)) and (constant.unit.label == unit.label or not value):
        return constant
    if isinstance(node, tree.Name):
        digits = max(digits, side.scope.least_digits(node.id, unit))
    return Printed(shown(value, unit, digits), unit)


def _kind_of_sides(left: Formula, right: Formula, scope: Scope) -> Kind:
    """That of a side that is one name; otherwise that of an operand of the same dimension."""
    dimension = left.type.dimension or right.type.dimension or DIMENSIONLESS
    alone = [side.tree.id for side in (left, right) if isinstance(side.tree, tree.Name)]
    kinds = (scope.symbols[name].kind for name in [*alone, *((*left.operands, *right.operands) if dimension else ())])
    return next((kind for kind in kinds if kind.dimension == dimension), kind_of(dimension))


def balanced(left: Formula, right: Formula, scope: Scope) -> Notation:
    """The equilibrium that proves a solved value, each side worked from its printed numbers."""
    unit = _kind_of_sides(left, right, scope).unit(scope.system)
    sides = [Substitution(side, scope) for side in (left, right)]
    values = [side.formula.on_floats(scope.values) for side in sides]
    if not math.isclose(values[0], values[1], rel_tol=10.0**-DIGITS):
        # Terms that sum to zero: the solver's residual means nothing, so show what the printed terms leave.
        rounded = [side.recomputed(side.at(TYPED_DIGITS)) for side in sides]
        values = [value if math.isnan(found) else found for value, found in zip(values, rounded, strict=True)]
    results = [_side_value(side, value, unit, DIGITS) for side, value in zip(sides, values, strict=True)]
    first, second = (
        _chain(_expression(side, result, last_place(result.number, DIGITS)), equals)
        for side, result, equals in zip(sides, results, (EQUALS, _SIDE_EQUALS), strict=True)
    )
    if literal(right.tree):
        return first if results[0].number == results[1].number else (*first, Sign(" ≈ ", AT_RELATION), *second)
    return first + remark("balances", second)


def unbalanced(left: Formula, right: Formula, scope: Scope) -> Notation:
    """The two sides as they stand with a value that was given instead of solved for."""
    a, b = left.on_floats(scope.values), right.on_floats(scope.values)
    if math.isclose(a, b, rel_tol=10.0**-DIGITS):
        return balanced(left, right, scope)
    return compared(left, "<" if a < b else ">", right, scope) + aside("not in balance")
