"""Which members a package works in full and which it tabulates. Each part is typeset on its own."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias, get_args

from reportgen.errors import InputError, Problem, suggest
from reportgen.project.results import MemberResult

Detail: TypeAlias = Literal["full", "governing", "summary"]

_MEMBERS_IN_A_TABLE = 60  # bounds the memory that one part takes


class Part(NamedTuple):
    places: tuple[int, ...]  # of its members in the project
    table: str = ""  # the title of a table of members; empty for one member worked in full
    governs: str = ""  # the group that a worked member stands for

    @property
    def anchor(self) -> str:
        return f"table-{self.places[0]}" if self.table else member_anchor(self.places[0])


class Heading(NamedTuple):
    """A bookmark and a line of the contents."""

    level: int
    label: str
    anchor: str


def member_anchor(place: int) -> str:
    return f"member-{place}"


def plan_parts(members: Sequence[MemberResult], detail: Detail) -> list[Part]:
    if detail not in get_args(Detail):
        raise InputError(Problem(f"'{detail}' is not a level of detail. {suggest(detail, get_args(Detail))}", "detail"))
    if detail == "full":
        return [Part((place,)) for place in range(len(members))]
    groups: dict[str, list[int]] = {}
    for place, member in enumerate(members):
        name = f"Group {member.group}" if member.group else f"Group {member.kind} ({member.edition})"
        groups.setdefault(name, []).append(place)
    parts = []
    for name, places in groups.items():
        if detail == "governing":
            worst = max(places, key=lambda place: (members[place].verdict == "fail", members[place].utilization or 0))
            places.remove(worst)
            parts.append(Part((worst,), governs=f"a group of {len(places) + 1}" if places else ""))
        title = f"{name}: other members" if detail == "governing" else name
        for start in range(0, len(places), _MEMBERS_IN_A_TABLE):
            chunk = tuple(places[start : start + _MEMBERS_IN_A_TABLE])
            parts.append(Part(chunk, f"{title} (continued)" if start else title))
    return parts
