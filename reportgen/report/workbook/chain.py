"""A member's chain as rows of live formulas.

Every arm that a changed input could lead to is written, so the sheet follows a change of failure mode.
"""

from contextlib import suppress
from dataclasses import replace

from reportgen.engine.definition import Branch, Item, Solve, Step, Symbol
from reportgen.engine.result import Balance, Taken
from reportgen.formula import tree
from reportgen.formula.formula import Formula
from reportgen.project.chain import supplied_by
from reportgen.project.results import MemberResult, Ref, Run
from reportgen.report.workbook.formulas import Cell, LackingError, Place, Truth, quoted, relation, truth_text
from reportgen.report.workbook.limits import write_limits
from reportgen.report.workbook.rows import DASH, Row, Rows, first_that_holds, gated
from reportgen.report.workbook.run_rows import RunRows, written
from reportgen.units.kinds import KINDS
from reportgen.units.registry import System

_BALANCED = 1e-4  # what Goal Seek can reach
_IN_RANGE = {"positive": "{0}>0", "non-negative": "{0}>=0", "factor": "{0}>0,{0}<=1", "share": "{0}>=0,{0}<=1"}
_SOURCES = {"analysis": "From analysis: it does not follow the other inputs.", "override": "ENGINEER'S VALUE"}


def member_rows(member: MemberResult, units: System) -> Rows:
    rows = Rows()
    rows.add(Row("heading", "Inputs"))
    places: dict[Ref, Place] = {}
    for key, entry in member.entries.items():
        remark = "; ".join(filter(None, (entry.remark, _SOURCES.get(entry.source))))
        row = Row("input", entry.symbol.text, entry.symbol, value=entry.value, written=remark)
        places[Ref(None, key)] = _input_place(rows, row)
    for index, run in enumerate(member.runs):
        definition = run.result.definition
        details = filter(None, (definition.edition, run.case, "advisory" if definition.advisory else ""))
        rows.add(Row("heading", f"{definition.title} ({', '.join(details)})"))
        made = _StepRows(rows, run, units).write(places)
        places |= {Ref(index, name): place for name, place in made.items()}
    return rows


def _input_place(rows: Rows, row: Row) -> Place:
    if isinstance(row.value, tuple):
        return tuple(rows.cell(replace(row, item=at, value=item)) for at, item in enumerate(row.value))
    return rows.cell(row)


class _StepRows(RunRows):
    def __init__(self, rows: Rows, run: Run, units: System) -> None:
        super().__init__(rows, run, units)
        self.taken = {line.arm for line in self.result.lines if isinstance(line, Taken)}
        self.balances = {line.step: line for line in self.result.lines if isinstance(line, Balance)}
        self.bound: dict[str, Place] = {}

    def write(self, earlier: dict[Ref, Place]) -> dict[str, Place]:
        for name, binding in self.run.bindings.items():
            with suppress(KeyError):
                self.bound |= supplied_by({name: binding}, earlier.__getitem__)
        self.inputs()
        self.body(self.result.definition.body, True, True)
        write_limits(self)
        if self.result.faults:
            self.guard(
                Row(
                    "guard",
                    "Every step has a value",
                    formula="FALSE",
                    value=False,
                    written=str(self.result.faults[0].reason),
                )
            )
        return self.places

    def inputs(self) -> None:
        tests = []
        for name, each in self.result.definition.inputs.items():
            if name in self.bound:
                place = self.places[name] = self.bound[name]
                if pattern := each.symbol.kind.is_number and _IN_RANGE.get(each.symbol.range):
                    tests += [pattern.format(cell.address) for cell in ([place] if isinstance(place, Cell) else place)]
            elif name in self.result.defaulted and each.default is not None:
                self.default(each.symbol, each.default)
        if tests:
            in_range = not any(fault.symbol.name in self.bound for fault in self.result.faults)
            self.guard(
                Row("guard", "Inputs have the right sign and range", formula=f"AND({','.join(tests)})", value=in_range)
            )

    def default(self, symbol: Symbol, default: Formula) -> None:
        """One that the working never read stays a bare constant, so that it is not offered as an input."""
        if symbol.name not in self.result.assumed:
            with suppress(LackingError):
                cells = [Cell(f"({self.writer.value(default, at)})") for at in range(self.length(symbol, [default]))]
                self.places[symbol.name] = tuple(cells) if symbol.is_list else cells[0]
        elif default.operands:
            self.step(Step(symbol, ()), [(True, default)], True, True)
        else:
            row = Row("input", symbol.text, symbol, value=self.result.numbers[symbol.name], written="Default")
            self.places[symbol.name] = _input_place(self.rows, row)

    def body(self, body: tuple[Item, ...], active: Truth, taken: bool) -> None:
        """`active` is the live condition for these steps to apply; `taken`, whether they did in the package."""
        for item in body:
            if isinstance(item, Branch):
                self.branch(item, active, taken)
            elif isinstance(item, Solve):
                self.solve(item, active, taken)
            elif item.symbol.name in self.run.bindings:
                self.take_bound(item.symbol.name)
            else:
                cases = [(truth, item.cases[at].formula) for at, truth in self.open([case.when for case in item.cases])]
                self.step(item, cases, active, taken)

    def take_bound(self, name: str) -> None:
        if name in self.bound:
            self.places[name] = self.bound[name]

    def length(self, symbol: Symbol, formulas: list[Formula]) -> int:
        if not symbol.is_list:
            return 1
        if isinstance(known := self.result.numbers.get(symbol.name), tuple):
            return len(known)
        if not formulas or isinstance(formulas[0].tree, tree.Index):
            raise LackingError
        return self.writer.length(formulas[0])

    def step(self, step: Step, cases: list[tuple[Truth, Formula]], active: Truth, taken: bool) -> None:
        symbol = step.symbol
        ours = self.result.numbers.get(symbol.name) if taken else None
        try:
            count = self.length(symbol, [formula for _, formula in cases])
        except LackingError:
            return
        texts = [[(truth, self.case(formula, at)) for truth, formula in cases] for at in range(count)]
        if all(text == "NA()" for _, text in texts[0]) or (taken and self.result.lacks.get(symbol.name, ((),))[0]):
            return
        forms = " | ".join(written(formula) for _, formula in cases)
        cells = []
        for at, choices in enumerate(texts):
            formula = gated(active, first_that_holds(choices, "NA()"))
            value = ours[at] if isinstance(ours, tuple) else ours
            row = Row("step", symbol.text, symbol, at if symbol.is_list else None, formula, value, forms, step.clause)
            cells.append(self.rows.cell(row, active is not True))
        self.places[symbol.name] = tuple(cells) if symbol.is_list else cells[0]
        for _, each in cases:
            if isinstance(each.tree, tree.Index):
                same = f"{self.writer.value(each.part(each.tree.count))}={count}"
                self.guard(
                    Row("guard", "The number of rows above still fits", formula=gated(active, same, "TRUE"), value=True)
                )

    def branch(self, branch: Branch, active: Truth, taken: bool) -> None:
        before = dict(self.places)
        defined: dict[str, list[tuple[Truth, Place]]] = {}
        earlier: list[tuple[Truth, str]] = []
        for at, truth in self.open([arm.when for arm in branch.arms]):
            arm, here = branch.arms[at], taken and branch.arms[at] in self.taken
            arm_active = active
            if truth is not True or earlier:
                formula = gated(active, first_that_holds(earlier, truth_text(truth)), "FALSE")
                row = Row(
                    "condition",
                    arm.text or "Case",
                    None,
                    None,
                    formula,
                    here,
                    written(arm.when) or "otherwise",
                    arm.clause,
                )
                arm_active = self.rows.cell(row).address
                earlier.append((arm_active, "FALSE"))
            self.body(arm.body, arm_active, here)
            for name in [name for name in self.places if name not in before]:
                defined.setdefault(name, []).append((arm_active, self.places.pop(name)))
        for step in branch.steps:
            self.take_bound(step.symbol.name)
        for name, arms in defined.items():
            if name not in self.places:
                self.places[name] = arms[0][1] if len(arms) == 1 else self.merge(name, arms, taken)

    def merge(self, name: str, arms: list[tuple[Truth, Place]], taken: bool) -> Place:
        symbol = self.result.definition.symbols[name]
        ours = self.result.numbers.get(name) if taken else None
        lists = [(truth, (place,) if isinstance(place, Cell) else place) for truth, place in arms]
        count = len(ours) if isinstance(ours, tuple) else len(lists[0][1])
        cells = []
        for at in range(count):
            choices = [(truth, each[at].address) for truth, each in lists if len(each) == count]
            value = ours[at] if isinstance(ours, tuple) else ours
            formula = first_that_holds(choices, quoted(DASH))
            row = Row(
                "step",
                symbol.text,
                symbol,
                at if symbol.is_list else None,
                formula,
                value,
                "from the case that applies",
            )
            cells.append(self.rows.cell(row, True))
        return tuple(cells) if symbol.is_list else cells[0]

    def solve(self, step: Solve, active: Truth, taken: bool) -> None:
        name = step.symbol.name
        if name in self.run.bindings:
            self.take_bound(name)
            self.body(step.body, active, taken)
            return
        if taken and name not in self.result.numbers:
            return
        remark = (
            f"Solved so that {step.balance}. After a change, Goal Seek the residual below to 0 by changing this cell."
        )
        ours = self.result.numbers[name] if taken else None
        self.places[name] = self.rows.cell(
            Row("solved", step.symbol.text, step.symbol, None, "", ours, remark, step.clause)
        )
        self.body(step.body, active, taken)
        left, right, low, high = (self.case(each, 0) for each in (step.left, step.right, step.low, step.high))
        balance = self.balances.get(step) if taken else None
        # The 1 gives a scale to a balance that has 0 on one side.
        scale = f"MAX(ABS({left}),ABS({right}),1)"
        residual = gated(active, f"({left}-({right}))/{scale}")
        symbol = Symbol(f"residual_{name}", "", KINDS["number"])
        cell = self.rows.cell(Row("step", "Residual, relative", symbol, None, residual, balance and 0.0, step.balance))
        here = self.places[name]
        assert isinstance(here, Cell)
        within = f"{relation('>=', here.address, low)},{relation('<=', here.address, high)}"
        test = f"AND(ABS({cell.address})<={_BALANCED},{within})"
        self.guard(
            Row("guard", f"{name} is in balance and in its range", formula=gated(active, test, "TRUE"), value=True)
        )
