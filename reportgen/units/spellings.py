"""Units as engineers spell them, from a fixed list and guided by the kind of value expected."""

import re
from dataclasses import replace
from functools import lru_cache

from reportgen.errors import InputError
from reportgen.units.kinds import KINDS, Kind, kind_of
from reportgen.units.numerals import tidy
from reportgen.units.registry import DIMENSIONLESS, Unit, unit

_GRAVITY = 9806.65  # mm/s²

# Registry spelling, multiple, and names in lower case. A mass is read as its weight.
_FORCES = (
    ("N", 1, "n newton newtons"),
    ("N", 10, "dan"),
    ("kN", 1, "kn kilonewton kilonewtons"),
    ("MN", 1, "mn meganewton meganewtons"),
    ("kgf", 1, "kgf kg kilogram kilograms kilogram_force force_kilogram"),
    ("tf", 1, "tf tonf t tonne tonnes tonnef metric_ton_force force_metric_ton"),
    ("lbf", 1, "lbf lb lbs pound pounds pound_force force_pound"),
    ("kip", 1, "kip kips k klb klbf"),
)
_LENGTHS = (
    ("mm", 1, "mm millimeter millimeters millimetre millimetres"),
    ("cm", 1, "cm centimeter centimeters centimetre centimetres"),
    ("m", 1, "m meter meters metre metres"),
    ("inch", 1, 'in inch inches "'),
    ("ft", 1, "ft foot feet '"),
)
_OTHERS = (
    ("mm", 0.001, "μm um micron microns"),
    ("inch", 0.001, "mil mils"),
    ("yd", 1, "yd yard yards"),
    ("Pa", 1, "pa pascal"),
    ("kPa", 1, "kpa kilopascal"),
    ("MPa", 1, "mpa megapascal"),
    ("GPa", 1, "gpa gigapascal"),
    ("psi", 1, "psi pound_force_per_square_inch"),
    ("ksi", 1, "ksi kip_per_square_inch"),
    ("ksi", 1000, "msi"),
    ("kgf/cm^2", 1, "ksc"),
    ("lbf/ft^2", 1, "psf"),
    ("kip/ft^2", 1, "ksf"),
    ("lbf/ft", 1, "plf"),
    ("kip/ft", 1, "klf"),
    ("lbf/inch", 1, "pli"),
    ("kip/inch", 1, "kli"),
    ("lbf/ft^3", 1, "pcf"),
    ("kip/ft^3", 1, "kcf"),
    ("lbf/inch^3", 1, "pci"),
    ("s", 1, "s sec second seconds"),
    ("s", 60, "min mins minute minutes"),
    ("hour", 1, "h hr hrs hour hours"),
    ("hour", 24, "d day days"),
    ("hour", 24 * 365.25 / 12, "month months"),
    ("hour", 24 * 365.25, "yr year years"),
    ("", 1, "1"),
)
_NAMES = {
    name: (spelling, multiple) for spelling, multiple, names in _FORCES + _LENGTHS + _OTHERS for name in names.split()
}
_FORCE_NAMES, _LENGTH_NAMES = (
    [name for *_, names in table for name in names.split() if len(name) <= 4] for table in (_FORCES, _LENGTHS)
)
# Moments written with no sign between their parts: kNm, kipft, ftlb.
_JOINED = {force + length: (force, length) for force in _FORCE_NAMES for length in _LENGTH_NAMES} | {
    length + force: (force, length) for force in ("lb", "lbs", "lbf", "k", "kip", "kips") for length in ("in", "ft")
}
for _misleading in ("km", "nin", "tin"):
    del _JOINED[_misleading]

_TONS = "a metric tonne (9.807 kN) or a US ton (8.896 kN). Write tonf for the first, or use kip or kN"
_AMBIGUOUS_CASE = {
    "mN": "a millinewton or a meganewton. Write MN or N",
    "mn": "a millinewton or a meganewton. Write MN or N",
    "mPa": "a millipascal or a megapascal. Write MPa",
    "Mm": "a megametre or a millimetre. Write mm",
}
_ANGLES = dict.fromkeys(("deg", "degs", "degree", "degrees", "°"), "deg") | dict.fromkeys(
    ("rad", "radian", "radians"), "rad"
)
_RATIOS = {"%": 0.01, "percent": 0.01, "pct": 0.01, "‰": 1e-3, "permille": 1e-3, "με": 1e-6, "microstrain": 1e-6}
_TEMPERATURE = re.compile(r"(?:°|deg(?:rees?)?)?[ _]?(c|celsius|f|fahrenheit|k|kelvin)")
_POWER_WORD = re.compile(r"\b(?:(sq)(?:uare)?|cu(?:bic)?)\.? ?(mm|cm|m|inch(?:es)?|in|ft|foot|feet)\b", re.IGNORECASE)
_FACTOR = re.compile(r"""([A-Za-zμ_]+|['"]|^1$)(?:\^(-?\d)|(\d)|(-\d))?(?!\d)[ *.\-]*""")


def examples(kind: Kind) -> str:
    """Units to suggest: 'mm or in'."""
    return " or ".join(dict.fromkeys(each.label or "none" for each in (kind.si, kind.us)))


def parse_unit(text: str, kind: Kind) -> Unit:
    """The unit that the text names, if it measures the kind."""
    return _parse_unit(tidy(text), kind)


def is_unit(text: str) -> bool:
    """Whether the text names a unit of any kind, even an ambiguous one."""
    if not 0 < len(text) < 40 or text.strip().isdigit():
        return False
    text = tidy(text)
    lower = text.lower()
    if lower in _ANGLES or lower in _RATIOS or _TEMPERATURE.fullmatch(lower):
        return True
    try:
        return _product(re.sub(r"tons?\b", "t", lower).replace("mn", "MN")) is not None
    except InputError:
        return False


@lru_cache(maxsize=1024)
def _parse_unit(text: str, kind: Kind) -> Unit:
    lower = text.lower()
    if kind.name == "temperature" and (scale := _TEMPERATURE.fullmatch(lower)):
        return replace(unit("degC"), offset=-273.15) if scale[1][0] == "k" else unit(f"deg{scale[1][0].upper()}")
    if kind.name == "angle" and lower in _ANGLES:
        return unit(_ANGLES[lower])
    if kind.name in ("number", "strain", "percent") and lower in _RATIOS:
        return Unit(text, text, _RATIOS[lower], DIMENSIONLESS)
    remedy = f"Use a unit such as {examples(kind)}." if kind.si.label else "Write a plain number."
    found = _product(text)
    if found is None:
        fault = "does not fit here" if is_unit(text) else "is not a known unit"
        raise InputError(f"'{text}' {fault}. {remedy}")
    if found.dimension == kind.dimension and _may_stand_for(text, kind):
        return found
    if kind.name == "density" and found.dimension == KINDS["unit_weight"].dimension:
        return replace(found, factor=found.factor / _GRAVITY, dimension=kind.dimension)
    if found.dimension == kind.dimension:
        raise InputError(f"'{text}' is not a unit of {_words(kind)}. {remedy}")
    measured = _words(kind_of(found.dimension))
    raise InputError(f"'{text}' has the wrong dimension: it measures {measured}, not {_words(kind)}. {remedy}")


def _words(kind: Kind) -> str:
    return {"span": "length", "concrete_stress": "stress"}.get(kind.name, kind.name.replace("_", " "))


def _may_stand_for(text: str, kind: Kind) -> bool:
    """Some kinds share a dimension with others that they must not be taken for."""
    if kind.name == "area_per_width":
        return "/" in text or " per " in text
    return kind.name not in ("angle", "count", "percent")


def _product(text: str) -> Unit | None:
    """Everything after a slash divides, as in kN/m/m. A unit that was meant otherwise fails on its dimension."""
    spelled = _POWER_WORD.sub(lambda word: f"{word[2]}^{2 if word[1] else 3}", text).replace("''", '"')
    spelled = re.sub(r" ?(\*\*|\^) ?", "^", re.sub(r"[()\[\]]", "", spelled).replace(" per ", "/"))
    factor, dimension = 1.0, DIMENSIONLESS
    for position, part in enumerate(spelled.split("/")):
        part, at = part.strip(), 0
        if not part and (position or "/" not in spelled):
            return None
        while at < len(part):
            match = _FACTOR.match(part, at)
            names = _names(match[1]) if match else ()
            if not match or not names:
                return None
            at = match.end()
            for name in names:
                power = int(match[2] or match[3] or match[4] or 1) if name == names[-1] else 1
                power = -power if position else power
                spelling, multiple = _NAMES[name]
                factor *= (unit(spelling).factor * multiple) ** power
                if power:
                    dimension *= unit(spelling).dimension ** power
    return Unit(text, text, factor, dimension) if 1e-30 < factor < 1e30 else None


def _names(word: str) -> tuple[str, ...]:
    lower = word.lower()
    if re.fullmatch(r"tons?(m|ft)?", lower):
        raise InputError(f"'{word}' may be {_TONS}.")
    names = (lower,) if lower in _NAMES else _JOINED.get(lower, ())
    if names and (readings := _AMBIGUOUS_CASE.get(word[: len(names[0])])):
        raise InputError(f"'{word[: len(names[0])]}' may be {readings}.")
    return names
