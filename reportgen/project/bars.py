"""A set of bars as a project gives it: by designation, by diameter, or with a maker's area."""

from typing import TYPE_CHECKING, Annotated, Any, ClassVar

from pydantic import model_validator

from reportgen.engine.definition import Symbol
from reportgen.errors import InputError
from reportgen.project.fields import Model, Parsed, Typed
from reportgen.project.materials import Material, SteelBar
from reportgen.units.bars import BarCallout, parse_bars
from reportgen.units.kinds import KINDS

if TYPE_CHECKING:
    from reportgen.project.worksheet import Scope, Worksheet

# A maker's area further than this from the round bar's is taken for a slip, such as the area of all the bars.
_AREA_RATIO = (0.5, 1.5)


class Bars(Model):
    """Subclass it with `material`, and with `count` or `spacing`: `size: 4-#8` and `#5 @ 150 mm` fill those."""

    what: ClassVar[str] = "Bar"

    material: Material
    size: Annotated[BarCallout, Parsed(lambda text, _: parse_bars(text), 'Bar size: "#5", 15M or 16 mm')]
    area: Annotated[float | None, Typed("area", "Maker's area of one bar")] = None

    @model_validator(mode="before")
    @classmethod
    def _spread_callout(cls, data: Any) -> Any:
        if not isinstance(data, dict) or not isinstance(data.get("size"), str):
            return data
        try:
            callout = parse_bars(data["size"])
        except InputError:
            return data  # the field reports it, with its own line
        implied = {}
        if callout.count is not None:
            implied["count"] = str(callout.count)
        if callout.spacing is not None:
            implied["spacing"] = f"{callout.spacing:.15e} mm"
        for key in implied:
            if key not in cls.model_fields:
                raise InputError(f"'{data['size']}' gives a {key}, which these bars do not take. Give the size alone.")
            if key in data:
                raise InputError(f"the {key} is given twice, in '{data['size']}' and as `{key}`. Keep one.")
        return data | implied

    @model_validator(mode="after")
    def _area_suits_size(self) -> "Bars":
        low, high = _AREA_RATIO
        if self.area is not None and not low <= self.area / self.size.size.area <= high:
            raise InputError(f"`area` is far from that of one {self.label} bar. Give the area of a single bar.")
        return self

    @property
    def label(self) -> str:
        return self.size.size.label

    def enter(self, sheet: "Worksheet", key: str, **names: str) -> "Scope":
        """Enter the diameter `d_b`, the area `A_b`, the other fields and the material; `names` renames any."""
        size, us = self.size.size, sheet.units == "US"
        # FRP bars take their numbers and nominal areas from those of steel bars.
        is_steel = isinstance(self.material, SteelBar) and size.source.startswith("ASTM")
        remark = f"{size.label}, {'ASTM A615 nominal' if is_steel else size.source}"
        diameter = Symbol(names.get("d_b", "d_b"), f"{self.what} diameter", KINDS["length"], range="positive")
        area = Symbol(names.get("A_b", "A_b"), f"Area of one {self.what.lower()}", KINDS["area"], range="positive")
        scope = sheet.enter(f"{key}.size", diameter, size.diameter_us if us else size.diameter, "table", size.label)
        if self.area is None:
            scope |= sheet.enter(f"{key}.area", area, size.area_us if us else size.area, "table", remark)
        scope |= sheet.enter_fields(self, key, **{"area": area.name} | names)
        return scope | sheet.enter_material(self.material, f"{key}.material", **names)
