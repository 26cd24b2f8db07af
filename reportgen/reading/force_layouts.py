"""How analysis programs lay out and sign their tables of member forces.

The layouts follow the programs' documentation and other importers. None was tried on a file from the program itself.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from reportgen.reading.table import split_heading

# V_y and M_y act about the other axis. Only the sizes of the last four matter, so their signs are left alone.
FORCES = ("P", "M", "V", "V_y", "M_y", "T")
ROLES = ("member", "story", "case", "step", "station", *FORCES)  # those that a column mapping can name
MAPPED = "column mapping"
_UNSIGNED = {"V": "the shear", "V_y": "the other shear", "M_y": "the moment about the other axis", "T": "torsion"}


@dataclass(frozen=True)
class Layout:
    program: str
    headings: Mapping[str, tuple[str, ...]]  # by role, in order of preference
    required: tuple[str, ...]
    compression_is_positive: bool
    sagging_is_positive: bool
    omits_repeated_keys: bool = False
    pairs_member_ends: bool = False  # two rows for each member and case, whose signs are opposite

    def columns(self, header: Sequence[str]) -> dict[str, int]:
        """The column of each role that the header has."""
        names = [heading_key(heading) for heading in header]
        return {
            role: found[0]
            for role, headings in self.headings.items()
            if (found := [names.index(key) for key in map(heading_key, headings) if key in names])
        }

    def lacks(self, header: Sequence[str]) -> list[str]:
        """The headings, in quotes, that keep this from being the layout's header."""
        found = self.columns(header)
        return [f"'{self.headings[role][0]}'" for role in self.required if role not in found]

    def convention(self, names: Mapping[str, str]) -> str:
        """The conversion of signs, to be printed. `names` has the heading of each force that was read."""
        sentences = []
        for role, kept, ours, opposite in (
            ("P", self.compression_is_positive, "in compression", "in tension"),
            ("M", self.sagging_is_positive, "when sagging", "when hogging"),
        ):
            if role in names:
                sense, change = (ours, "kept") if kept else (opposite, "reversed")
                sentences.append(f"The table's {names[role]} is positive {sense}, so its sign is {change}.")
        if others := [f"{names[role]} is {text}" for role, text in _UNSIGNED.items() if role in names]:
            sentences.append(f"{'; '.join(others)}.")
        if self.pairs_member_ends:
            sentences.append(
                "This holds in the first row of each pair, the start node; at the end node all signs reverse."
            )
        return " ".join([*sentences, "In this package compression and sagging are positive."])


@lru_cache(maxsize=1024)
def heading_key(heading: str) -> str:
    """A heading without its unit, spaces and case: 'Output Case' and 'OutputCase' are one."""
    return re.sub(r"[\s_]", "", split_heading(heading)[0]).lower()


_CSI = {
    "case": ("Output Case", "Load Case/Combo", "Load Case", "Combo", "Load"),
    "step": ("Step Type",),
    "step_number": ("Step Number", "StepNum"),
    "station": ("Station", "Loc"),
    "P": ("P",),
    "V": ("V2",),
    "M": ("M3",),
    "V_y": ("V3",),
    "M_y": ("M2",),
    "T": ("T",),
}
_STAAD = {
    "member": ("Beam", "Member"),
    "case": ("L/C", "Load"),
    **{role: (heading,) for role, heading in zip(FORCES, ("Fx", "Mz", "Fy", "Fz", "My", "Mx"), strict=True)},
}
_AT_STATIONS = ("member", "case", "station", "P", "V", "M")

LAYOUTS = (
    Layout(
        "ETABS",
        {"member": ("Beam", "Column", "Brace", "Label"), "story": ("Story",), "unique": ("Unique Name",), **_CSI},
        ("story", *_AT_STATIONS),
        compression_is_positive=False,
        sagging_is_positive=True,
    ),
    Layout(
        "SAP2000",
        {"member": ("Frame",), **_CSI},
        _AT_STATIONS,
        compression_is_positive=False,
        sagging_is_positive=True,
    ),
    Layout(
        "STAAD.Pro",
        {**_STAAD, "station": ("Dist", "Distance")},
        _AT_STATIONS,
        compression_is_positive=True,
        sagging_is_positive=False,
        omits_repeated_keys=True,
    ),
    Layout(
        "STAAD.Pro",
        {**_STAAD, "node": ("Node",)},
        ("member", "case", "node", "P", "V", "M"),
        compression_is_positive=True,
        sagging_is_positive=False,
        omits_repeated_keys=True,
        pairs_member_ends=True,
    ),
)


def mapped_layout(headings: Mapping[str, str], compression_is_positive: bool, sagging_is_positive: bool) -> Layout:
    """The layout of any other program, from the heading that the engineer names for each role."""
    return Layout(
        MAPPED,
        {role: (heading,) for role, heading in headings.items()},
        tuple(headings),
        compression_is_positive,
        sagging_is_positive,
        omits_repeated_keys=True,
    )
