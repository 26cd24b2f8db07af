"""Reads a typeset line from its SVG as a person would, from where things stand, and gives it back as Python.

It shares no code with the typesetter and has its own table of units.
"""

import math
import re
from itertools import pairwise
from typing import NamedTuple
from xml.etree import ElementTree

POUND, INCH = 4.4482216152605, 25.4
FOOT = 12 * INCH
UNITS = {
    "mm": 1, "m": 1000, "in": INCH, "ft": FOOT, "N": 1, "kN": 1000, "lb": POUND, "kip": 1000 * POUND, "s": 1, "h": 3600,
    "MPa": 1, "GPa": 1000, "kPa": 1e-3, "psi": POUND / INCH**2, "ksi": 1000 * POUND / INCH**2, "psf": POUND / FOOT**2,
    "pcf": POUND / FOOT**3, "kg": 1e-3, "°C": 1, "°F": 1 / 1.8, "°": math.pi / 180, "%": 0.01,
}  # fmt: skip
FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "cbrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan")}
FUNCTIONS |= {
    "ln": math.log,
    "cot": lambda x: 1 / math.tan(x),
    "floor": lambda x: math.floor(round(x, 10)),
    "ceil": lambda x: math.ceil(round(x, 10)),
    "abs": abs,
    "min": min,
    "max": max,
    "integrate": lambda f, a, b: sum(f(a + (b - a) * (n + 0.5) / 2000) for n in range(2000)) * (b - a) / 2000,
}


class Ink(NamedTuple):
    sort: str  # text, tall (a stretched bracket), bar or root
    x: float
    y: float
    size: float
    text: str = ""
    end: float = 0.0  # where a bar or a root's roof ends
    inner: float = 0.0  # where a root's roof starts; how deep a tall bracket goes


def inks(svg):
    for element in ElementTree.fromstring(svg):
        numbers = [float(each) for each in re.findall(r"-?[\d.]+", element.get("d") or element.get("transform", ""))]
        if element.tag.endswith("text"):
            size = float(element.get("font-size"))
            text = f"«{element.text}»" if element.get("font-style") else element.text
            if numbers:
                yield Ink("tall", *numbers[:2], size, text, inner=numbers[1] + 0.01 * size * numbers[-1])
            else:
                text = f"¦{text}¦" if element.get("fill") else text
                yield Ink("text", float(element.get("x")), float(element.get("y")), size, text)
        elif len(numbers) == 10:
            yield Ink("root", numbers[0] - 0.25, numbers[5], 0, end=numbers[8], inner=numbers[6])
        elif numbers[1] == numbers[3]:
            yield Ink("bar", *numbers[:2], float(element.get("stroke-width")) * 20, end=numbers[2])


def baseline(found):
    for ink, before in zip(found, [None, *found], strict=False):
        if ink.sort == "bar":
            return ink.y + 0.253 * ink.size
        if ink.sort == "text" and not (before and before.sort == "root" and ink.x < before.inner):
            return ink.y - 0.094 * ink.size * (ink.text == "∫")
    raise AssertionError("nothing to read")


def linear(found):
    """Left to right: ⟦above⁄below⟧, √{…}, _{…}, ^{…}, «italic» and ¦grey¦."""
    found = sorted(found, key=lambda ink: ink.x)
    level, out = baseline(found), []

    def is_script(ink):
        if ink.sort == "text":
            return abs(ink.y - level) > 0.4 and ink.text != "∫"
        return ink.sort != "bar" and ink.y < level - 1.2 and not (ink.sort == "tall" and ink.size > 7)

    while found:
        ink = found[0]
        if is_script(ink):
            count = next((n for n, each in enumerate(found) if not is_script(each) and each.text != "′"), len(found))
            scripts, found = found[:count], found[count:]
            marks = [each for each in scripts if each.text == "′" and not is_script(each)]
            low, high = ([each for each in scripts if each not in marks and (each.y > level) == s] for s in (1, 0))
            out.append("′" * len(marks) + "".join(f"{s}{{{linear(p)}}}" for s, p in (("_", low), ("^", high)) if p))
            continue
        inside = [each for each in found[1:] if each.x < ink.end]
        if ink.sort == "root":
            inside = [each for each in inside if each.y < ink.y + 4 or ink.y > level]
        found = [each for each in found[1:] if each not in inside]
        if ink.sort == "bar":
            above, below = ([each for each in inside if (each.y < ink.y) == side] for side in (True, False))
            out.append(f" ⟦{linear(above)}⁄{linear(below)}⟧")
        elif ink.sort == "root":
            body = [each for each in inside if each.x > ink.inner]
            out.append(f" {'√' if body == inside else '∛'}{{{linear(body)}}}")
        else:
            out.append(f" {ink.text}")
    return "".join(out).strip()


def read(equation):
    return linear(inks(equation.svg))


_POWER = r"(?:\^\{[\d.]+\})?"
_UNIT = rf"(?:{'|'.join(sorted(UNITS, key=len, reverse=True))})(?![A-Za-z]){_POWER}"
_QUANTITY = re.compile(
    rf"(?P<digits>\d+(?: \d{{3}}(?!\d))*(?:\.\d+)?)(?: ?× ?10\^\{{(?P<power>−?\d+)\}})?"
    rf"(?: ?(?P<unit>/?{_UNIT}(?: ?[·/]{_UNIT})*))?"
)
_SYMBOL = re.compile(r"«([^»]+)»( ?′)?(?:_\{([^{}]*)\})?(\^\{\*\})?")
_OPENERS = {"(": "(", "⟦": "((", "√{": "sqrt(", "∛{": "cbrt(", "⌊": "floor(", "⌈": "ceil(", "|": "abs(", "[": "["}
_CLOSERS = {")": ")", "⟧": "))", "}": ")", "⌋": ")", "⌉": ")", "]": "]", "|": ")"}
_OPERATORS = {"+": "+", "−": "-", "×": "*", "/": "/", ",": ",", "⁄": ")/(", "^{": "**("}
_TOKEN = re.compile(r"[√∛^]\{|(?:arc)?(?:sin|cos|tan)|cot|exp|ln|min|max|\S")


class NotANumberError(Exception):
    """It has words or symbols in it."""


def factor_of(unit):
    if unit == "lb/ft^{3}":  # a density; a unit weight is in pcf
        return 0.45359237 * UNITS["kg"] / FOOT**3
    factor = 1.0
    for sign, name, power in re.findall(r"([·/]?)([A-Za-z°%]+)(?:\^\{([\d.]+)\})?", unit or ""):
        factor *= UNITS[name] ** (float(power or 1) * (-1 if sign == "/" else 1))
    return factor


def python(text, scale=factor_of):
    """Nothing is bracketed here that the page does not bracket, except a number with its own unit."""
    text = re.sub(r"\^\{†\}|†", "", text)
    if found := re.search(r"∫_\{(.*?)\}\^\{((?:[^{}]|\{[^{}]*\})*)\}(.*?)d «(\w)»", text):
        low, high, body = (python(part, scale) for part in found.groups()[:3])
        rest = python(f"{text[: found.start()]}«WHOLE»{text[found.end() :]}", scale)
        return rest.replace("WHOLE", f"integrate(lambda {found[4]}: {body}, {low}, {high})")
    out, after_operand, at, depth, sums = [], False, 0, 0, []
    while at < len(text):
        if text[at] == " ":
            at += 1
            continue
        found = _QUANTITY.match(text, at) or _SYMBOL.match(text, at) or _TOKEN.match(text, at)
        token, at = found[0], found.end()
        closes = token in _CLOSERS and (token != "|" or after_operand)
        while sums and sums[-1] == depth and (closes or (token in "+−,⁄" and after_operand)):
            out.append(")")
            sums.pop()
        if closes or token in _OPERATORS:
            out.append(_CLOSERS[token] if closes else _OPERATORS[token])
            depth += (token == "^{") - closes
            after_operand = closes
            continue
        if after_operand:
            mixed_number = token == "⟦" and out[-1][-1].isdigit() and out[-1][0].isdigit()
            assert found.re is not _QUANTITY and not mixed_number, f"a number follows a factor without ×: {text}"
            out.append("*")
        after_operand = found.re is not _TOKEN
        if found.re is _QUANTITY:
            digits = found["digits"].replace(" ", "")
            last = f"10**{found['power'].replace('−', '-')}" if found["power"] else digits
            last = f"({last}*{scale(found['unit'])!r})" if found["unit"] else last
            out.append(f"{digits}*{last}" if found["power"] else last)
        elif found.re is _SYMBOL:
            sub = re.sub(r"[«» ]", "", found[3] or "").split(",")
            words = [found[1].replace("π", "pi"), *sub, "prime" * bool(found[2]), "star" * bool(found[4])]
            out.append("_".join(filter(None, words)))
        elif token in _OPENERS:
            out.append(_OPENERS[token])
            depth += 1
        elif token == "∑":
            out.append("sum(")
            sums.append(depth)
        elif token.replace("arc", "a") in FUNCTIONS:
            out.append(token.replace("arc", "a"))
        else:
            raise NotANumberError(text)
    return "".join(out) + ")" * len(sums)


def value(text, scale=factor_of):
    try:
        source = python(text, scale)
        if not source or "[" in source or re.search(r"«(?!π)", re.sub(r"∫.*d «\w»", "", text)):
            raise NotANumberError(text)
        return eval(source, {"pi": math.pi, **FUNCTIONS})
    except (NotANumberError, NameError):
        return None


def bare(unit):
    """An empirical formula ignores its units; degrees and percent still count."""
    return factor_of(unit) if unit in ("°", "%") else 1.0


def last_place(text, scale):
    """One unit in the last place of a result, which has at least four significant digits though zeros are dropped."""
    found = _QUANTITY.fullmatch(text.replace("^{†}", "").strip().lstrip("−"))
    digits = found["digits"].replace(" ", "")
    if not float(digits):
        return 1e-11 * scale(found["unit"])
    count = max(4, len(digits.replace(".", "").strip("0")))
    power = math.floor(math.log10(float(digits))) + int((found["power"] or "0").replace("−", "-"))
    return 10.0 ** (power - count + 1) * scale(found["unit"])


def assert_recomputes(equation):
    """Every = between numbers holds within the last place, and every inequality holds. Gives the count of them."""
    line, checked = read(equation), 0
    for number, statement in enumerate(re.split(r"(?:\^\{¦[^¦]*¦\}|¦[^¦]*¦)", line)):
        sides = re.split(r"([<≤>≥≠≈])", statement)
        ends = []
        for side in sides[::2]:
            parts = side.split("=")
            empirical = number == 0 and "(empirical" in line
            for first, second in pairwise(parts):
                converts = _QUANTITY.fullmatch(first.strip().lstrip("−")) and re.search("[A-Za-z]", first)
                scale = bare if empirical and not converts else factor_of
                a, b = value(first, scale), value(second, scale)
                if a is not None and b is not None and "°F" not in line:
                    assert abs(a - b) <= last_place(second, scale) * 1.001, f"{first} gives {a}, not {b}: {line}"
                    checked += 1
            ends.append(value(parts[-1]))
        for (a, b), sign in zip(pairwise(ends), sides[1::2], strict=True):
            if a is not None and b is not None and sign != "≈":
                assert {"<": a < b, "≤": a <= b, ">": a > b, "≥": a >= b, "≠": a != b}[sign], line
                checked += 1
    return checked
