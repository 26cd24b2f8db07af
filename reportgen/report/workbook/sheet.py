"""One member's sheet. Text is always written as a string, so that it never becomes a formula."""

from typing import Any

from reportgen.engine.definition import Symbol
from reportgen.project.results import MemberResult
from reportgen.report.results_json import NO_CAPACITY
from reportgen.report.workbook.chain import member_rows
from reportgen.report.workbook.formulas import number
from reportgen.report.workbook.rows import DASH, FIRST_ROW, SHOWN, VERDICT, WORKING, Row, Rows
from reportgen.units.registry import System, coherent_unit

LIVE_VERDICT, LIVE_UTILIZATION = "C3", "C4"
REWORK = "rework"
_COLUMNS = {"A": 46, "B": 14, "C": 14, "D": 14, "E": 14, "F": 14, "G": 18, "H": 16, "I": 90}
_BASES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "header": {"bold": True, "bottom": 1},
    "heading": {"bold": True, "bg_color": "#DDE3EA"},
    "input": {"font_color": "#0000C0", "bg_color": "#FFF9DB", "border": 4, "align": "right"},
    "solved": {"bold": True, "bg_color": "#FFD9B3", "border": 2, "align": "right"},
    "value": {"align": "right"},
    "working": {"font_color": "#666666", "align": "right"},
    "limit": {"bold": True},
    "ratio": {"bold": True, "num_format": "0.000", "align": "right"},
    "alarm": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#B00020"},
}


def styles(book: Any) -> dict[str, Any]:
    return {name: book.add_format(properties) for name, properties in _BASES.items()}


def sound_alarms(sheet: Any, cells: str, style: Any) -> None:
    first = cells.partition(":")[0]
    words = ",".join(f'{first}="{word}"' for word in ("fail", "not-checked", "incomplete", REWORK))
    sheet.conditional_format(cells, {"type": "formula", "criteria": f"=OR({words})", "format": style})


def utilization_of(member: MemberResult) -> float:
    return min(member.utilization or 0.0, NO_CAPACITY)


def write_member(sheet: Any, member: MemberResult, units: System, style: dict[str, Any]) -> None:
    rows = member_rows(member, units)
    for column, width in _COLUMNS.items():
        sheet.set_column(f"{column}:{column}", width)
    sheet.write_string("A1", f"{member.id}: {member.description}, {member.edition}", style["title"])
    _write_verdict(sheet, member, rows, style)
    omitted = "; ".join(f"{each.name} ({each.reason})" for each in member.omissions)
    sheet.write_string("A5", f"Omitted: {omitted}" if omitted else "", style["limit"])
    working = "In N, mm" if units == "SI" else "In lb, in"
    header = ("", "Name", "Live value", "Unit", "Package", "Agrees", working, "Clause", "Formula or remark")
    for column, text in zip(_COLUMNS, header, strict=True):
        sheet.write_string(f"{column}{FIRST_ROW - 1}", text, style["header"])
    for at, row in enumerate(rows.rows, FIRST_ROW):
        _RowWriter(sheet, at, units, style).write(row)
    sound_alarms(sheet, f"C3:F{rows.next_number}", style["alarm"])
    sheet.freeze_panes(FIRST_ROW - 1, 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)


def _write_verdict(sheet: Any, member: MemberResult, rows: Rows, style: dict[str, Any]) -> None:
    verdicts = [f"{VERDICT}{each}" for each in rows.limits]

    def some(word: str) -> str:
        return "+".join(f'({each}="{word}")' for each in verdicts) + ">0" if verdicts else "FALSE"

    verdict = f'IF({some("fail")},"fail",IF({some("not-checked")},"incomplete",IF({some("pass")},"pass","incomplete")))'
    sound = all(row.value for row in rows.rows if row.sort == "guard")
    if rows.guards:
        verdict = f'IF(IFERROR({"*".join(rows.guards)}*1,0)=1,{verdict},"{REWORK if sound else member.verdict}")'
    highest = f"MAX({','.join(['0', *(f'{SHOWN}{each}' for each in rows.limits)])})"
    for column, text in (("C", "Live"), ("E", "Package")):
        sheet.write_string(f"{column}2", text, style["working"])
    sheet.write_string("A3", "Verdict", style["limit"])
    sheet.write_formula(LIVE_VERDICT, verdict, style["ratio"], member.verdict)
    sheet.write_string("E3", member.verdict, style["ratio"])
    sheet.write_string("A4", "Utilization", style["limit"])
    sheet.write_formula(LIVE_UTILIZATION, highest, style["ratio"], utilization_of(member))
    sheet.write_number("E4", utilization_of(member), style["ratio"])


class _RowWriter:
    def __init__(self, sheet: Any, row: int, units: System, style: dict[str, Any]) -> None:
        self.sheet, self.row, self.units, self.style = sheet, row, units, style

    def put(self, column: str, value: Any, style: str = "", formula: str = "") -> None:
        address, look = f"{column}{self.row}", self.style.get(style)
        value = DASH if value is None else value
        if formula:
            self.sheet.write_formula(address, formula, look, value)
        elif isinstance(value, str):
            self.sheet.write_string(address, value, look)
        elif isinstance(value, bool):
            self.sheet.write_boolean(address, value, look)
        else:
            self.sheet.write_number(address, value, look)

    def write(self, row: Row) -> None:
        if row.sort == "heading":
            self.sheet.set_row(self.row - 1, None, self.style["heading"])
            self.put("A", row.text, "heading")
            return
        self.put("A", row.text, "limit" if row.sort == "limit" else "")
        self.put("H", row.clause)
        self.put("I", row.written)
        if row.sort == "limit":
            self.put(SHOWN, row.value, "ratio", row.formula)
            self.put(VERDICT, row.verdict[1], "limit", row.verdict[0])
            self.put("E", row.value, "ratio")
            self.put("F", row.verdict[1], "limit")
        elif row.symbol is None:
            self.put(WORKING, row.value, "working", row.formula)
            self.put(SHOWN, row.value, "value", f"{WORKING}{self.row}")
            self.put("E", row.value, "value")
            self.compare(False)
        else:
            self.value(row, row.symbol)

    def value(self, row: Row, symbol: Symbol) -> None:
        shown, working, is_number = f"{SHOWN}{self.row}", f"{WORKING}{self.row}", symbol.kind.is_number
        unit, base = symbol.kind.unit(self.units), coherent_unit(symbol.kind.dimension, self.units)
        factor, offset = unit.factor / base.factor, f"+{number(unit.offset)}" if unit.offset else ""
        known = is_number and row.value is not None
        ours = unit.from_base(row.value) if known else row.value
        inner = base.from_base(row.value) if known else row.value
        self.put("B", symbol.name + ("" if row.item is None else f"[{row.item + 1}]"))
        self.put("D", unit.label)
        self.put("E", ours, "value")
        if row.formula:
            converted = f"({working}-({offset}))" if offset else working
            back = f"IF(ISNUMBER({working}),{converted}/{number(factor)},{working})" if factor != 1 else working
            self.put(WORKING, inner, "working", row.formula)
            self.put(SHOWN, ours, "value", back)
        else:
            start = 1.0 if ours is None else ours  # a solve in a branch that the package did not take
            self.put(SHOWN, start, row.sort)
            # An emptied cell must not count as zero.
            forth = f"IF(ISNUMBER({shown}),{shown}*{number(factor)}{offset},NA())" if is_number else shown
            self.put(WORKING, factor if inner is None else inner, "working", forth)
            if symbol.choices and len(",".join(symbol.choices)) < 255:
                self.sheet.data_validation(shown, {"validate": "list", "source": list(symbol.choices)})
        if row.formula or ours is not None:
            self.compare(known)

    def compare(self, numbers: bool) -> None:
        live, ours = f"{SHOWN}{self.row}", f"E{self.row}"
        same = f"ABS({live}-{ours})<=1E-9*ABS({ours})+1E-9*({ours}=0)" if numbers else f"{live}={ours}"
        self.put("F", "yes", "", f'IF(IFERROR({same},FALSE),"yes","CHANGED")')
