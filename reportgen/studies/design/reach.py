"""For which other candidates a run of one candidate's chain is a true test.

A member's Python chooses what to work, and its analysis enters as plain numbers. A replay keeps both. So a run may
reject only those candidates that share the variables on which these depend; this module names them. Another section or
combination may govern for another candidate, but that only makes the real check the harder one.
"""

import math
import re
from functools import cached_property
from typing import Any

from reportgen.project.departures import short_name
from reportgen.project.forces import listed
from reportgen.project.results import MemberResult
from reportgen.studies.design.dependence import entries_behind, refs_of
from reportgen.studies.design.space import Row, Space
from reportgen.studies.design.variables import Variable

# Inputs that a member hands to its chain, and on which it branches only as the rules below allow for.
_NEW_WORK = re.compile(
    r"b|h|D|c_1|c_2|cover|top_cover|corner_radius|concrete|flange\.(width|thickness)|wrap\.(material|plies)"
    r"|(\w*bars(\.\d+)?|stirrups|ties|spiral)\.(material|size|count|per_face|\w*spacing|legs|gap|bend_radius)"
)
_STRENGTHENING = re.compile(r"(soffit|top|wrap)\.(material|plies|size|thickness|width|count|spacing)")
# A moment at a fixed place under a fixed pattern is the same whatever the section.
_MOMENT = re.compile(r"[mM]_\w+")


class Reach:
    def __init__(self, space: Space, row: Row, member: MemberResult) -> None:
        self.space, self.row, self.member = space, row, member
        self.everything = frozenset(range(len(row)))

    def held(self, chain: MemberResult) -> frozenset[int]:
        """The variables that must be as they are here, for the last run of an excerpt to hold."""
        return self._not_entered | self._by_kind(chain)

    def _by_kind(self, chain: MemberResult) -> frozenset[int]:
        run, kind, data = chain.runs[-1], self.space.kind, self.space.part.data
        definition = run.result.definition
        name = short_name(definition)
        attached = [each if isinstance(each, str) else each["check"] for each in listed(data.get("checks", []))]
        if {name, definition.id} & set(attached) and any(ref.run is not None for ref in refs_of(run)):
            return self.everything  # it reads whichever run governs
        if kind == "frp-column" and name == "shear":
            return self.everything  # the ties count only where the concrete will not do
        if kind == "wrapped-column" and name in ("shear", "column-shear") and self._wrapped:
            return frozenset(at for at, each in enumerate(self.space.variables) if each.path[0] != "wrap")
        if kind == "strengthened-beam" and re.search("development|anchorage", name):
            return self.everything  # where the FRP stops follows from the FRP itself
        if kind in ("frp-beam", "frp-slab"):
            if not definition.inputs:  # a limit left unchecked: for the depth, or for a face that is in tension
                return self._setting({"h", *entries_behind(self.member, ["w_self"])})
            analysed = [each.symbol.name for each in chain.entries.values() if each.source == "analysis"]
            if "x_e" in analysed:
                return self.everything  # which peak the bars are developed from depends on their strength
            # With two faces, the shallower one places the section for shear.
            two_faces = name == "shear" and all(key in data for key in ("loads", "bars", "top_bars"))
            if two_faces or not all(map(_MOMENT.fullmatch, analysed)):
                return self._analysis
        return frozenset()

    @property
    def _wrapped(self) -> bool:
        plies = self.member.entries.get("wrap.plies")
        return bool(plies and plies.value)

    @cached_property
    def _analysis(self) -> frozenset[int]:
        return self._setting({"h", *entries_behind(self.member, ["w_self", "d"])})

    def _setting(self, keys: set[str]) -> frozenset[int]:
        return frozenset(at for at, each in enumerate(self.space.variables) if keys & each.entries.keys())

    @cached_property
    def _not_entered(self) -> frozenset[int]:
        live = _STRENGTHENING if self.space.kind == "strengthened-beam" else _NEW_WORK
        return frozenset(
            at
            for at, each in enumerate(self.space.variables)
            if not (live.fullmatch(each.key) and self._entered_as_expected(each, self.row[at]))
        )

    def _entered_as_expected(self, variable: Variable, option: int) -> bool:
        found = [(self.member.entries.get(key), values[option]) for key, values in variable.sets(option).items()]
        return all(entry is not None and _same(entry.value, value) for entry, value in found)


def _same(first: Any, second: Any) -> bool:
    return first == second or (isinstance(first, float) and math.isclose(first, second, rel_tol=1e-12))
