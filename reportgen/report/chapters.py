"""A member's working under numbered headings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from reportgen.engine.result import Result
from reportgen.report.basis import cites_a_source
from reportgen.report.tables import InputRow, default_rows
from reportgen.report.working import Row, Section

_ROWS_OF_A_SHORT_DERIVATION = 3
_TITLES_IN_A_HEADING = 3


@dataclass(frozen=True)
class Chapter:
    number: int
    anchor: str
    title: str
    case: str
    rows: tuple[Row, ...]
    result: Result

    @property
    def edition(self) -> str:
        definition = self.result.definition
        return definition.edition if cites_a_source(definition) else ""

    @property
    def defaults(self) -> list[InputRow]:
        return default_rows(self.result)

    @property
    def label(self) -> str:
        return f"{self.title} ({self.case})" if self.case else self.title


def chapters(sections: Sequence[Section], anchor: str) -> tuple[list[Chapter], list[Chapter]]:
    """The code's chapters, and the advisory ones."""
    advisory = [each for each in sections if each.run.result.definition.advisory]
    code = _joined(each for each in sections if not each.run.result.definition.advisory and _has_working(each))
    made = [
        Chapter(number, f"{anchor}-{number}", each.title, each.case, each.rows, each.run.result)
        for number, each in enumerate(code + advisory, 1)
    ]
    return made[: len(code)], made[len(code) :]


def _has_working(section: Section) -> bool:
    """A limit that does not apply is listed with its reason under the table of limits, and has nothing to work."""
    return any(row.verdict != "not-applicable" for row in section.rows)


def _is_short_derivation(section: Section) -> bool:
    plain = not cites_a_source(section.run.result.definition) and not section.run.limits
    return plain and len(section.rows) <= _ROWS_OF_A_SHORT_DERIVATION


def _joined(sections: Iterable[Section]) -> list[Section]:
    """Short derivations that follow each other share a heading. Where their cases differ, each row names its own."""
    joined = []
    for short, found in groupby(sections, _is_short_derivation):
        group = list(found)
        if not short:
            joined += group
            continue
        titles = dict.fromkeys(each.title for each in group)
        title = " · ".join(titles) if len(titles) <= _TITLES_IN_A_HEADING else "Derived values"
        case = group[0].case if len({each.case for each in group}) == 1 else ""
        rows = tuple(row if case else replace(row, case=each.case) for each in group for row in each.rows)
        joined.append(replace(group[0], title=title, case=case, rows=rows))
    return joined
