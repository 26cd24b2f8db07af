"""Holding the pages to the recomputed values. Of what is stored about the pages, only where members start is used."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache
from itertools import takewhile

from reportgen.project.results import MemberResult, ProjectResult
from reportgen.record.claims import Claim, ratio
from reportgen.record.expected import input_claims, limit_claim, summary_claim, working_claims, worst_limits
from reportgen.record.format import StoredPart
from reportgen.record.rows import VERDICTS, Labels, Number, Row, is_legible, numbers_in, squashed, verdicts_in
from reportgen.record.sheets import HIDDEN, TextRun
from reportgen.units.registry import System

Reader = Callable[[int], list[TextRun] | None]  # a sheet's text by its number; None for a sheet that is missing
Sheets = dict[int, list[TextRun] | None]
_ALL_PASS = re.compile(r"(All\d+|Both|The)members?pass")
_HEADING_DEPTH = 45.0  # points below a member's verdict
_ANY_COUNT = 1_000_000


class Audit:
    def __init__(self, project: ProjectResult, fingerprint: str, count: int, read: Reader) -> None:
        self.project, self.fingerprint, self.count, self._read = project, fingerprint, count, read
        self.faults: list[str] = []
        self.rows = 0  # that were found to be true

    def run(self, parts: Sequence[StoredPart]) -> None:
        members, units = self.project.members, self.project.units
        starts = [part.first_sheet for part in parts]
        in_order = all(a < b for a, b in zip([0, *starts], [*starts, self.count + 1], strict=True))
        if (
            not in_order
            or not parts
            or sorted(at for part in parts for at in part.members) != list(range(len(members)))
        ):
            self.faults.append("The manifest does not give every member its place on the sheets.")
            return
        self._front(self._sheets(range(1, starts[0])))
        for part, end in zip(parts, [*starts[1:], self.count + 1], strict=True):
            sheets = self._sheets(range(part.first_sheet, end))
            if not part.worked:
                self._tabulated([members[at] for at in part.members], sheets, units)
            for at in part.members if part.worked else ():
                self._worked(members[at], sheets, units)

    def _sheets(self, numbers: range) -> Sheets:
        sheets = {number: self._read(number) for number in numbers}
        for number, runs in sheets.items():
            texts = {squashed(run.text) for run in runs or ()}
            if runs is not None and f"{number}of{self.count}" not in texts:
                self.faults.append(f"Sheet {number}: its title block does not read '{number} of {self.count}'.")
            if runs is not None and not any(self.fingerprint in text for text in texts):
                self.faults.append(f"Sheet {number}: its title block lacks the fingerprint {self.fingerprint}.")
            if any(HIDDEN in text for text in texts):
                self.faults.append(f"Sheet {number}: it holds invisible text.")
        return sheets

    def _front(self, sheets: Sheets) -> None:
        members = self.project.members
        if not sheets and [member.kind for member in members] == ["calc"]:
            return
        claims = []
        for member in members:
            claims.append(replace(summary_claim(member), items=_ANY_COUNT))  # it also counts remarks, and sheets
            for run, limit in member.limits:
                if limit.verdict in ("fail", "not-checked"):
                    claim = limit_claim(limit, run.case, self.project.units)
                    claims.append(replace(claim, label=member.id, words=[limit.name]))
            if member.verdict != "pass":  # its steps that have no value
                said = [text for run in member.runs for x in run.result.faults for text in (x.reason, x.symbol.text)]
                said += [run.case for run in member.runs]
                claims.append(Claim(member.id, may_say=said, verdict="not-checked", required=False))
        rows = [row for row in _rows(claims, sheets) if verdicts_in(row.texts)]
        self._hold("the summary", claims, rows, sheets, everywhere=True)
        failing = {"FAIL": "fail", "NOTFULLYCHECKED": "incomplete"}
        for number, runs in sheets.items():
            text = squashed(" ".join(run.text for run in runs or ()))
            unsaid = (
                word not in text for word, verdict in failing.items() if any(x.verdict == verdict for x in members)
            )
            reassures = self.project.verdict != "pass" and any(_ALL_PASS.match(squashed(x.text)) for x in runs or ())
            if reassures or (number == 1 and runs is not None and any(unsaid)):
                self.faults.append(f"Sheet {number}: it does not state the verdict, which is {self.project.verdict}.")

    def _worked(self, member: MemberResult, sheets: Sheets, units: System) -> None:
        self._heading(member, *next(iter(sheets.items())))
        code = [*input_claims(member, units), *(limit_claim(limit, run.case, units) for run, limit in member.limits)]
        code += working_claims(member, advisory=False)
        code += [Claim(each.name, may_say=[each.reason], required=False) for each in member.omissions]
        advisory = [replace(claim, closed=False) for claim in working_claims(member, advisory=True)]
        rows = _rows([*code, *advisory], sheets, (run.case for run in member.runs))
        self._hold(f"member {member.id}", [*code, *advisory], rows, sheets, apart=len(code))

    def _heading(self, member: MemberResult, number: int, runs: list[TextRun] | None) -> None:
        """The first verdict on a member's first sheet is its own, and its utilization follows."""
        if runs is None or (member.kind == "calc" and not member.limits):
            return
        at = next((at for at, run in enumerate(runs) if squashed(run.text) in VERDICTS), len(runs))
        texts = tuple(run.text for run in takewhile(lambda run: run.y > runs[at].y - _HEADING_DEPTH, runs[at:]))
        row = Row(number, at, "", f"Member {member.id}", texts, len(texts), True)
        faults = replace(summary_claim(member), closed=False).faults(row)
        if is_legible(member.id) and squashed(member.id) not in squashed("".join(run.text for run in runs[:at])):
            faults.append("lacks its id")
        if faults:
            self._report(row, faults)

    def _tabulated(self, members: list[MemberResult], sheets: Sheets, units: System) -> None:
        worst = [worst_limits(member) for member in members]
        names = dict.fromkeys(name for limits in worst for name in limits)
        texts = (run.text for runs in sheets.values() for run in runs or ())
        preamble = list(takewhile(lambda text: squashed(text) not in VERDICTS, texts))  # the inputs that all share
        numbers = numbers_in(preamble)
        shared = cache(lambda each: any(map(each.is_printed_as, numbers)))
        claims = []
        for member, limits in zip(members, worst, strict=True):
            marks = (ratio(limits[name].utilization, limits[name].verdict) for name in names if name in limits)
            inputs = list(input_claims(member, units))
            amounts = [each for claim in inputs for each in claim.shows]
            typed = (claim for x, claim in zip(member.entries.values(), inputs, strict=False) if x.source == "typed")
            own = [[each] for claim in typed for each in claim.shows if not shared(each)]
            said = [*member.entries, *(text for claim in inputs for text in (*claim.words, *claim.may_say))]
            shows = [each for mark in marks for each in mark]
            claims.append(Claim(member.id, shows, own, amounts, may_say=said, verdict=member.verdict))
        rows = [row for row in _rows(claims, sheets) if verdicts_in(row.texts)]
        self._hold("the table of members", claims, rows, sheets, everywhere=True)
        shared_by_key = _by_key(preamble)
        for member in members:
            for row in (row for row in rows if row.label == squashed(member.id)):
                own_by_key = _by_key(row.texts)
                for key, claim in zip(map(squashed, member.entries), input_claims(member, units), strict=False):
                    found = [each[key] for each in (own_by_key, shared_by_key) if key in each]
                    if found and claim.required and claim.shows and not any(map(claim.shows[0].is_printed_as, found)):
                        self._report(row, [f"gives {found[0].text} for '{claim.label}', not {claim.shows[0].text}"])

    def _hold(
        self,
        whose: str,
        claims: Sequence[Claim],
        rows: Sequence[Row],
        sheets: Sheets,
        apart: int | None = None,
        everywhere: bool = False,
    ) -> None:
        """Every required claim has a row that makes it, and every row under a known label makes some claim.

        Between the code's claims and those from `apart` on lie figures and tables, whose labels prove nothing.
        """
        by_label: dict[str, list[int]] = defaultdict(list)
        for at, claim in enumerate(claims):
            by_label[squashed(claim.label)].append(at)
        faults = cache(lambda at, row: claims[at].faults(row))
        made: dict[int, list[Row]] = defaultdict(list)
        false = []
        for row in rows:
            true = [at for at in by_label[row.label] if not faults(at, row)]
            for at in true:
                made[at].append(row)
            self.rows += bool(true)
            if not true:
                false.append(row)
        split = len(claims) if apart is None else apart
        last = max((found[0][:2] for at, found in made.items() if at < split and claims[at].required), default=(0, 0))
        first = min((found[-1][:2] for at, found in made.items() if at >= split and claims[at].required), default=None)
        blamed: dict[Row, int] = {}
        for at, claim in enumerate(claims):
            if claim.required and at not in made and is_legible(claim.label) and squashed(claim.label):
                suspects = [row for row in false if row.label == squashed(claim.label) and row.texts]
                if suspects:
                    blamed.setdefault(min(suspects, key=lambda row: (not row.starts_line, len(faults(at, row)))), at)
                elif None not in sheets.values():  # a missing sheet has been reported already
                    says = ", ".join([*(each.text for each in claim.shows), *claim.words, claim.verdict]).strip(", ")
                    self.faults.append(f"{_span(sheets)}, {whose}: the line '{claim.label}' ({says}) is missing.")
        for row in false:
            inside = everywhere or row[:2] < last or (first is not None and row[:2] > first)
            asserts = verdicts_in(row.texts) or any("=" in text for text in row.texts[: row.own])
            if row in blamed or (inside and row.starts_line and asserts):
                nearest = blamed.get(row, min(by_label[row.label], key=lambda at: len(faults(at, row))))
                self._report(row, faults(nearest, row))

    def _report(self, row: Row, faults: Sequence[str]) -> None:
        listed = "; ".join(list(dict.fromkeys(faults))[:4])
        self.faults.append(f"Sheet {row.sheet}: '{row.title}' is not as recomputed: it {listed}.")


def _rows(claims: Iterable[Claim], sheets: Sheets, cases: Iterable[str] = ()) -> list[Row]:
    labels = Labels((claim.label for claim in claims), cases)
    return [row for number, runs in sheets.items() for row in labels.rows(number, runs or [])]


def _by_key(texts: Sequence[str]) -> dict[str, Number]:
    """The first number of each `key = value` in a list of them. A line may break inside a key."""
    found: dict[str, Number] = {}
    for at, piece in enumerate("\n".join(texts).split(";")):
        key, _, value = piece.partition("=")
        if key.strip() and (numbers := numbers_in([value])):
            found.setdefault(squashed(key if at else key.split()[-1]), numbers[0])
    return found


def _span(sheets: Iterable[int]) -> str:
    numbers = list(sheets) or [1]
    return f"Sheet {numbers[0]}" if len(numbers) == 1 else f"Sheets {numbers[0]} to {numbers[-1]}"
