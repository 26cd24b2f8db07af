"""A formula worked outside any check."""

from reportgen.engine.definition import Symbol
from reportgen.formula.dimensions import Type
from reportgen.formula.formula import compile_empirical, compile_formula
from reportgen.report import fonts
from reportgen.report.maths import statements
from reportgen.report.maths.equation import typeset
from reportgen.report.maths.picture import Text
from reportgen.report.maths.substitution import Scope
from reportgen.units.display import GAP
from reportgen.units.kinds import KINDS, kind_of

UNBROKEN = 1e6


def scope_of(values, system="SI"):
    """`values` maps a name to a pure number, or to its kind and its value in base units."""
    pairs = {name: each if isinstance(each, list) else ["number", each] for name, each in values.items()}
    symbols = {n: Symbol(n, n, KINDS[kind], is_list=isinstance(each, tuple)) for n, (kind, each) in pairs.items()}
    types = {
        n: Type("number" if s.kind.is_number else s.kind.name, s.kind.dimension, s.is_list) for n, s in symbols.items()
    }
    return Scope(symbols, {name: each for name, (_, each) in pairs.items()}, system), types


def work(text, values, system="SI", width=UNBROKEN, kind=None, empirical=None):
    """The equations of the step `X = text`."""
    scope, types = scope_of(values, system)
    formula = (
        compile_empirical(text, types, empirical, KINDS[kind].dimension) if empirical else compile_formula(text, types)
    )
    if kind is None:
        kind = kind_of(formula.type.dimension or KINDS["number"].dimension)
    symbol = Symbol("X", "", KINDS.get(kind, kind) if isinstance(kind, str) else kind, is_list=formula.type.is_list)
    scope = Scope({**scope.symbols, "X": symbol}, scope.values | {"X": formula.on_floats(scope.values)}, system)
    return [equation for line in statements.worked(symbol, formula, scope) for equation in typeset(line, width)]


def line(text, values, **options):
    return "; ".join(equation.text for equation in work(text, values, **options)).replace(GAP, " ")


def reason(text, values, system="SI"):
    scope, types = scope_of(values, system)
    return typeset(statements.because([compile_formula(text, types)], scope), UNBROKEN)[0]


def assert_inside(equation, width):
    """The ink of every glyph and rule, from the font's own outlines, lies inside the picture and the width."""
    assert equation.width <= width
    for mark in equation.marks:
        if isinstance(mark, Text):
            glyphs = [mark.face.glyph(character) for character in mark.text]
            right = fonts.text_width(mark.text[:-1], mark.face, 1) + glyphs[-1].right
            tall = mark.size * mark.stretch
            points = [
                (mark.x + glyphs[0].left * mark.size, mark.y - max(each.top for each in glyphs) * tall),
                (mark.x + right * mark.size, mark.y - min(each.bottom for each in glyphs) * tall),
            ]
        else:
            points = [point for _, point in mark.commands]
        assert all(0 <= x <= equation.width and 0 <= y <= equation.height for x, y in points), (mark, equation.text)
