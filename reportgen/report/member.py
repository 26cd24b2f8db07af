"""What the pages of one member say, when it is worked in full."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from reportgen.engine.figures import Drawing
from reportgen.project.results import MemberResult, Table
from reportgen.report.basis import cites_a_source
from reportgen.report.figures.exhibit import Exhibit, exhibit, utilization_exhibit
from reportgen.report.geometry import EQUATION_WIDTH, HALF_WIDTH, SIDE_WIDTH, TEXT_WIDTH
from reportgen.report.plan import Heading, Part
from reportgen.report.tables import (
    Grid,
    InputRow,
    LimitRow,
    code_limit_rows,
    default_rows,
    grid,
    input_rows,
    member_default_rows,
)
from reportgen.report.working import Section, member_working
from reportgen.units.registry import System


@dataclass(frozen=True)
class Chapter:
    """The working of one run."""

    number: int
    anchor: str
    section: Section

    @property
    def defaults(self) -> list[InputRow]:
        return default_rows(self.section.run.result)

    @property
    def edition(self) -> str:
        definition = self.section.run.result.definition
        return definition.edition if cites_a_source(definition) else ""


@dataclass(frozen=True)
class WorkedMember:
    member: MemberResult
    part: Part
    inputs: list[InputRow]
    defaults: list[InputRow]
    beside_inputs: list[Exhibit]
    limits: list[LimitRow]
    warnings: list[str]
    chapters: list[Chapter]
    advisory: list[Chapter]
    figure_rows: list[list[Exhibit]]
    grids: list[Grid]
    advisory_figure_rows: list[list[Exhibit]]
    advisory_grids: list[Grid]

    @property
    def headings(self) -> list[Heading]:
        anchor = self.part.anchor
        found = [Heading(1, f"{self.member.id}: {self.member.description}", anchor)]
        found += [Heading(2, "Limits", f"{anchor}-limits")] if self.limits else []
        found += [Heading(2, _chapter_title(each), each.anchor) for each in self.chapters if each.edition]
        found += [Heading(2, "Figures and tables", f"{anchor}-exhibits")] if self.figure_rows or self.grids else []
        return found + [Heading(2, f"Advisory: {_chapter_title(each)}", each.anchor) for each in self.advisory]


def _chapter_title(chapter: Chapter) -> str:
    section = chapter.section
    return f"{section.title} ({section.case})" if section.case else section.title


def worked_member(member: MemberResult, part: Part, units: System) -> WorkedMember:
    sections = member_working(member, units, EQUATION_WIDTH)
    code = _joined(each for each in sections if _has_working(each) and not each.run.result.definition.advisory)
    advisory = [each for each in sections if each.run.result.definition.advisory]
    chapters = [Chapter(number, f"{part.anchor}-{number}", each) for number, each in enumerate(code + advisory, 1)]
    figures = [each for each in member.exhibits if not isinstance(each, Table)]
    section = next((each for each in figures if isinstance(each, Drawing) and not each.wide), None)
    beside = [exhibit(section, units, SIDE_WIDTH) if section else None, utilization_exhibit(member, SIDE_WIDTH)]
    others = [
        exhibit(each, units, TEXT_WIDTH if isinstance(each, Drawing) and each.wide else HALF_WIDTH)
        for each in figures
        if each is not section
    ]
    grids = [grid(each, units) for each in member.exhibits if isinstance(each, Table)]

    def is_advisory(title: str) -> bool:
        return bool(advisory) and title.startswith("Advisory")

    warnings = (text for run in member.runs if not run.result.definition.advisory for text in run.result.warnings)
    return WorkedMember(
        member,
        part,
        inputs=input_rows(member, units),
        defaults=member_default_rows(member),
        beside_inputs=[each for each in beside if each],
        limits=code_limit_rows(member, units),
        warnings=list(dict.fromkeys(warnings)),
        chapters=chapters[: len(code)],
        advisory=chapters[len(code) :],
        figure_rows=_rows([each for each in others if not is_advisory(each.title)]),
        grids=[each for each in grids if not is_advisory(each.table.title)],
        advisory_figure_rows=_rows([each for each in others if is_advisory(each.title)]),
        advisory_grids=[each for each in grids if is_advisory(each.table.title)],
    )


def _has_working(section: Section) -> bool:
    """A limit that does not apply is in the table of limits, with its reason, and has nothing to work."""
    return any(row.verdict != "not-applicable" for row in section.rows)


def _joined(sections: Iterable[Section]) -> list[Section]:
    """Derivations for one case that follow each other, often of one line each, share a heading."""
    joined: list[Section] = []
    for section in sections:
        pair = (*joined[-1:], section)
        plain = not any(cites_a_source(each.run.result.definition) for each in pair)
        if joined and plain and section.case and joined[-1].case == section.case:
            title = f"{pair[0].title}, {section.title[:1].lower()}{section.title[1:]}"
            joined[-1] = replace(section, title=title, rows=pair[0].rows + section.rows)
        else:
            joined.append(section)
    return joined


def _rows(exhibits: list[Exhibit]) -> list[list[Exhibit]]:
    """Wide figures first, each alone; the rest in pairs."""
    narrow = [each for each in exhibits if each.picture.width <= HALF_WIDTH]
    wide = [[each] for each in exhibits if each.picture.width > HALF_WIDTH]
    return wide + [narrow[start : start + 2] for start in range(0, len(narrow), 2)]
