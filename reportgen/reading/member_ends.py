"""Tables of end forces, whose signs depend on which end a row is."""

from collections.abc import Hashable

from reportgen.errors import InputError
from reportgen.reading.table import Table


class MemberEnds:
    """Tells a member's start from its end by the order of their rows, and refuses a table that has lost that order."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._start: tuple[int, Hashable, Hashable, str] | None = None
        self._start_nodes: dict[Hashable, str] = {}

    def side(self, number: int, element: Hashable, case: Hashable, node: str) -> int:
        if self._start is None:
            self._start = (number, element, case, node)
            if self._start_nodes.setdefault(element, node) != node:
                self.finish()
            return 1
        if self._start[1:3] != (element, case) or self._start[3] == node:
            self.finish()
        self._start = None
        return -1

    def finish(self) -> None:
        if self._start is not None:
            message = (
                "End forces need two rows for each beam and load case, the start node first, because their signs "
                "differ. Export the whole table again without sorting or filtering it."
            )
            raise InputError(self._table.problem(message, self._start[0]))
