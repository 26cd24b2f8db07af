"""Quantities times prices."""

from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from reportgen.errors import InputError
from reportgen.project.materials import FrpSheet
from reportgen.studies.design.prices import Prices
from reportgen.studies.design.quantities import Quantity, take_off
from reportgen.studies.design.space import Picks, Row, Space


class Line(NamedTuple):
    """One line of a candidate's bill. An item that no candidate changes may have no price."""

    quantity: Quantity
    material: str
    price: str
    cost: float | None


@dataclass(frozen=True, eq=False)
class Costs:
    space: Space
    prices: Prices

    def of(self, columns: Any) -> Any:
        """`columns` is as for Picks. Costs are rounded, so that equal ones stay equal in any order of the sum."""
        picks = Picks(self.space, columns)
        total = np.zeros(np.broadcast_shapes(*map(np.shape, columns)))
        for quantity in take_off(picks).quantities:
            if (cost := self._cost(picks, quantity)) is not None:
                total += cost
        # A candidate with no cost lacks an input, and `check` will refuse it.
        return np.nan_to_num(total.round(8, out=total), copy=False, nan=np.inf, posinf=np.inf)

    def bill(self, row: Row) -> tuple[str, list[Line]]:
        picks = Picks(self.space, row)
        basis, quantities = take_off(picks)

        def line(quantity: Quantity) -> Line:
            material, size = (picks.map(lambda text: text or "", key) for key in _price_keys(quantity))
            price, cost = self.prices.find(material, size), self._cost(picks, quantity)
            return Line(quantity, str(material), price.text if price else "", None if cost is None else float(cost))

        return basis, [line(each) for each in quantities]

    def free_variables(self, row: Row) -> list[str]:
        """Those that no quantity or price reads."""
        free = []
        for at, variable in enumerate(self.space.variables):
            picks = Picks(self.space, [*row[:at], np.arange(len(variable.options)), *row[at + 1 :]])
            if not any(np.ndim(self._cost(picks, each)) for each in take_off(picks).quantities):
                free.append(variable.label)
        return free

    def _cost(self, picks: Picks, quantity: Quantity) -> Any:
        keys = _price_keys(quantity)
        direct, by_volume = (picks.map(partial(self._rate, quantity, each), *keys) for each in (False, True))
        return quantity.amount * (direct + by_volume * quantity.section) if np.isfinite(direct).all() else None

    def _rate(self, quantity: Quantity, by_volume: bool, material: str, size: str | None) -> float:
        """Per unit of the quantity's own measure or, for bars, per unit of their volume."""
        price = self.prices.find(material, size)
        if price is None:
            return np.nan
        found = self.space.project.materials[material]
        if price.measure == "volume" and isinstance(found, FrpSheet):
            return 0.0 if by_volume else price.rate * found.t_f
        return price.rate if by_volume == (price.measure != quantity.measure) else 0.0

    def require_prices(self) -> None:
        """Every item that the search changes needs a price, in each material and size that it may take."""
        picks = Picks(self.space, np.zeros((len(self.space.shape), 1), dtype=int))
        for quantity in take_off(picks).quantities:
            keys = _price_keys(quantity)
            sized = np.ndim(picks.map(lambda size: size is None, keys[1])) > 0
            if np.ndim(quantity.amount) or np.ndim(quantity.section) or np.ndim(picks.map(str, keys[0])):
                picks.map(partial(self._require_price, sized), *keys)

    def _require_price(self, sized: bool, material: str, size: str | None) -> None:
        price, member = self.prices.find(material, size), self.space.part.label
        by_size = any(name == material and label for name, label in self.prices.listed)
        if price is None:
            what = f"{material} in size {size}" if by_size else material
            raise InputError(self.prices.part.problem(f"{what} has no price, and {member} varies it. Add one."))
        if sized and price.measure == "length" and not by_size:
            message = f'{member} varies the size, so give a price for each: {{"{size}": {price.text}, ...}}.'
            raise InputError(self.prices.part.problem(message, material))


def _price_keys(quantity: Quantity) -> tuple[str, str]:
    return quantity.material_key, f"{quantity.key}.size"
