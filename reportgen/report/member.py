"""What the pages of one member say, when it is worked in full."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.figures import Drawing, Figure
from reportgen.project.results import MemberResult, Table
from reportgen.report import tables
from reportgen.report.chapters import Chapter, chapters
from reportgen.report.figures.exhibit import Exhibit, exhibit, utilization_exhibit
from reportgen.report.geometry import EQUATION_WIDTH, HALF_WIDTH, SIDE_WIDTH, TEXT_WIDTH
from reportgen.report.plan import Heading, Part
from reportgen.report.tables import Grid, InputRow, LimitRow
from reportgen.report.working import member_working
from reportgen.units.registry import System

_INPUT_ROW_HEIGHT = 12.9
_CAPTION_HEIGHT = 20.0
_FEW_INPUTS = 6  # are not worth a second table
_CRAMPED = 1.6  # a section that the page's width would enlarge this much does not go beside the inputs


class Exhibits(NamedTuple):
    grids: list[Grid]
    figure_rows: list[list[Exhibit]]


@dataclass(frozen=True)
class WorkedMember:
    member: MemberResult
    part: Part
    warnings: list[str]
    inputs: list[InputRow]
    beside_inputs: list[Exhibit]
    further_inputs: list[InputRow]  # below the figures, in two columns
    wide_section: Exhibit | None
    limits: list[LimitRow]
    defaults: list[InputRow]
    analysis: list[InputRow]
    chapters: list[Chapter]
    exhibits: Exhibits
    advisory: list[Chapter]
    advisory_exhibits: Exhibits

    @property
    def title(self) -> str:
        member = self.member
        return member.description if member.kind == "calc" else f"Member {member.id}: {member.description}"

    @property
    def headings(self) -> list[Heading]:
        anchor = self.part.anchor
        found = [Heading(1, self.title, anchor)]
        found += [Heading(2, "Limits", f"{anchor}-limits")] if self.limits else []
        found += [Heading(2, each.label, each.anchor) for each in self.chapters if each.edition]
        found += [Heading(2, "Figures and tables", f"{anchor}-exhibits")] if any(self.exhibits) else []
        return found + [Heading(2, f"Advisory: {each.label}", each.anchor) for each in self.advisory]


def worked_member(member: MemberResult, part: Part, units: System) -> WorkedMember:
    code, advisory = chapters(member_working(member, units, EQUATION_WIDTH), part.anchor)
    drawing = next((each for each in member.exhibits if isinstance(each, Drawing) and not each.wide), None)
    others = [each for each in member.exhibits if each is not drawing]
    advice = [each for each in others if advisory and each.title.startswith("Advisory")]
    section = _section(drawing, units) if drawing else None
    wide = section is not None and section.picture.width > SIDE_WIDTH
    beside = list(filter(None, [None if wide else section, utilization_exhibit(member, SIDE_WIDTH)]))
    inputs = tables.input_rows(member, units)
    fitting = int(sum(each.picture.height + _CAPTION_HEIGHT for each in beside) / _INPUT_ROW_HEIGHT) - 1
    if not beside or len(inputs) - fitting <= _FEW_INPUTS:
        fitting = len(inputs)
    warnings = (text for run in member.runs if not run.result.definition.advisory for text in run.result.warnings)
    return WorkedMember(
        member,
        part,
        warnings=list(dict.fromkeys(warnings)),
        inputs=inputs[:fitting],
        beside_inputs=beside,
        further_inputs=inputs[fitting:],
        wide_section=section if wide else None,
        limits=tables.code_limit_rows(member, units),
        defaults=tables.member_default_rows(member),
        analysis=tables.analysis_rows(member, units),
        chapters=code,
        exhibits=_exhibits([each for each in others if each not in advice], units),
        advisory=advisory,
        advisory_exhibits=_exhibits(advice, units),
    )


def _section(drawing: Drawing, units: System) -> Exhibit:
    narrow, wide = (exhibit(drawing, units, width) for width in (SIDE_WIDTH, TEXT_WIDTH))
    return wide if narrow.scale >= _CRAMPED * wide.scale else narrow


def _exhibits(made: Sequence[Figure | Table], units: System) -> Exhibits:
    """Wide figures first, each alone; the rest in pairs."""
    figures = [each for each in made if not isinstance(each, Table)]
    wide: list[Figure] = [each for each in figures if isinstance(each, Drawing) and each.wide]
    narrow = [exhibit(each, units, HALF_WIDTH) for each in figures if each not in wide]
    rows = [[exhibit(each, units, TEXT_WIDTH)] for each in wide]
    rows += [narrow[start : start + 2] for start in range(0, len(narrow), 2)]
    return Exhibits([tables.grid(each, units) for each in made if isinstance(each, Table)], rows)
