"""What a search found, in words, tables and JSON."""

from collections.abc import Sequence
from typing import Any

from reportgen.studies.design.costs import Line
from reportgen.studies.design.judge import Checked
from reportgen.studies.design.search import Design, Outcome
from reportgen.units.display import format_number, format_pair, format_utilization

Rows = list[tuple[str, ...]]
_UNITS = {"SI": ("m", 1000.0), "US": ("ft", 304.8)}
_POWERS = {"length": (1, ""), "area": (2, "²"), "volume": (3, "³")}
LEFT_OUT = "Laps, hooks, waste, formwork and labour are not counted, unless the prices allow for them."


def money(cost: float) -> str:
    return f"{cost:,.2f}"


def member_id(outcome: Outcome) -> str:
    return str(outcome.space.part.data["id"])


def cost_heading(outcome: Outcome) -> str:
    return ", ".join(filter(None, ("Cost", outcome.costs.prices.currency)))


def headline(outcome: Outcome) -> str:
    if not outcome.designs:
        return "No candidate passes." if outcome.proved else "No candidate that passes was found."
    checked, cost = outcome.designs[0]
    amount = f"{money(cost)} {outcome.costs.prices.currency}".strip()
    return f"{checked.description}: {amount} {outcome.costs.bill(checked.row)[0]}. It passes the full check."


def method(outcome: Outcome) -> list[str]:
    size, settings = f"{outcome.space.size:,} candidates", outcome.settings
    if not outcome.exhaustive:
        how = f"Teaching-learning search of {size} (population {settings.population}, seed {settings.seed})"
        return [f"{how}. The result is not proved.", *filter(None, [outcome.remark])]
    claim = "The optimum is proved: every cheaper candidate fails." if outcome.designs else "Each is ruled out."
    return [f"Exhaustive search of {size}. {claim if outcome.proved else outcome.remark}"]


def notes(outcome: Outcome) -> list[str]:
    if not outcome.designs:
        return []
    space, row = outcome.space, outcome.designs[0].checked.row
    free, chosen = outcome.costs.free_variables(row), space.choices(row)
    found = [f"{name} does not change the cost, so any value that passes will do." for name in free]
    for variable, at in zip(space.variables, row, strict=True):
        numeric = all(isinstance(each, float) for each in variable.values) and len(variable.values) > 2
        at_end = numeric and variable.values[at] in (min(variable.values), max(variable.values)) and variable.values[at]
        if at_end and variable.label in chosen and variable.label not in free:
            found.append(f"{variable.label} is at an end of its range. A wider range may hold a cheaper design.")
    return found


def _governs(checked: Checked) -> str:
    limit = checked.governing
    return f"{limit.name}, {format_utilization(limit.utilization, limit.verdict)}" if limit else ""


def _design_rows(outcome: Outcome, first: str, named: Sequence[tuple[str, Design | None]]) -> Rows:
    labels = [each.label for each in outcome.space.variables]
    least = outcome.designs[0].cost
    rows: Rows = [(first, *labels, cost_heading(outcome), "Extra", "Governs")]
    for name, design in named:
        if design is None:
            rows.append((name, *["–"] * (len(labels) + 2), "None passes" if outcome.proved else "None found"))
            continue
        chosen = outcome.space.choices(design.checked.row)
        extra = f"{design.cost / least - 1:.1%}" if least else "–"
        values = (chosen.get(each, "–") for each in labels)
        rows.append((name, *values, money(design.cost), extra, _governs(design.checked)))
    return rows


def ranking(outcome: Outcome) -> Rows:
    return _design_rows(outcome, "Rank", [(str(at), each) for at, each in enumerate(outcome.designs, 1)])


def fibre_rows(outcome: Outcome) -> Rows:
    return _design_rows(outcome, "Fibre", list(outcome.by_fibre.items()))


def _amount(outcome: Outcome, line: Line) -> tuple[float, str]:
    (name, size), (power, mark) = _UNITS[outcome.space.project.units], _POWERS[line.quantity.measure]
    return float(line.quantity.amount) / size**power, name + mark


def bill_rows(outcome: Outcome) -> Rows:
    checked, total = outcome.designs[0]
    rows: Rows = [("Item", "Material", "Measured as", "Quantity", "Price", cost_heading(outcome))]
    for line in outcome.costs.bill(checked.row)[1]:
        amount, unit = _amount(outcome, line)
        priced = ("no price", "left out") if line.cost is None else (line.price, money(line.cost))
        rows.append((line.quantity.name, line.material, line.quantity.rule, f"{format_number(amount)} {unit}", *priced))
    return [*rows, ("Total", "", "", "", "", money(total))]


def obstacles(outcome: Outcome) -> list[str]:
    """Why the candidate that came nearest does not pass."""
    nearest = outcome.nearest
    assert nearest is not None
    found = []
    for limit, case in nearest.obstacles:
        name = f"{limit.name} ({case})" if case else limit.name
        demand, capacity = format_pair(limit.demand, limit.capacity, limit.limit.kind, outcome.space.project.units)
        ratio = format_utilization(limit.utilization, limit.verdict)
        failed = f"{name} fails: {demand} against {capacity}, a ratio of {ratio}."
        found.append(failed if limit.verdict == "fail" else f"{name} is not checked: {limit.reason}")
    return [*found, *nearest.faults] or ["No limit of this member is checked."]


def nearest_text(outcome: Outcome) -> str:
    assert outcome.nearest is not None
    chosen = ", ".join(f"{name} = {text}" for name, text in outcome.space.choices(outcome.nearest.row).items())
    return f"The nearest found is {chosen}. In its way:"


def outcome_json(outcome: Outcome) -> dict[str, Any]:
    def design(found: Design | None) -> dict[str, Any] | None:
        if found is None:
            return None
        limit = found.checked.governing
        return {
            "values": outcome.space.choices(found.checked.row),
            "cost": found.cost,
            "governing": limit.name if limit else None,
            "utilization": limit.utilization if limit else None,
        }

    def item(line: Line) -> dict[str, Any]:
        amount, unit = _amount(outcome, line)
        return {
            "item": line.quantity.name,
            "material": line.material,
            "amount": amount,
            "unit": unit,
            "cost": line.cost,
        }

    basis, lines = outcome.costs.bill(outcome.designs[0].checked.row) if outcome.designs else (None, [])
    nearest = outcome.nearest and {
        "values": outcome.space.choices(outcome.nearest.row),
        "limits": list(dict.fromkeys(limit.name for limit, _ in outcome.nearest.obstacles)),
        "reasons": obstacles(outcome),
    }
    return {
        "id": member_id(outcome),
        "method": "exhaustive" if outcome.exhaustive else "teaching-learning",
        "proved": outcome.proved,
        "candidates": outcome.space.size,
        "winner": design(outcome.designs[0]) if outcome.designs else None,
        "runners_up": [design(each) for each in outcome.designs[1:]],
        "by_fiber": {name: design(each) for name, each in outcome.by_fibre.items()},
        "basis": basis,
        "quantities": [item(each) for each in lines],
        "nearest": nearest,
        "convergence": [{"fiber": name or None, "points": points} for name, points in outcome.curves.items()],
        "notes": [*filter(None, [outcome.remark]), *notes(outcome)],
    }
