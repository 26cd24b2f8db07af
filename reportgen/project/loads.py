"""Service loads on a span, as a project gives them, and the member that takes either those or `forces`."""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, TypeAlias

from pydantic import BeforeValidator, Field, model_validator

from reportgen.engine.definition import Symbol
from reportgen.errors import InputError, Problem
from reportgen.mechanics.beam import Beam, End
from reportgen.project.adhoc import Formulated
from reportgen.project.combinations import LOAD_CASES
from reportgen.project.demands import Demands
from reportgen.project.fields import Model, Typed
from reportgen.project.forces import LoadedMember, listed
from reportgen.project.layout import Layout, Placed
from reportgen.project.span_figures import loading_sketch
from reportgen.project.spans import SpanDemands
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

_MOST_SPANS = 20
_MOST_LOADS = 100
_SNAP = 1e-9  # a place this near a support, relative to the length, is at it
_USUAL_UNIT_WEIGHT = {"SI": 24.0, "US": 150.0}  # in kN/m³ and pcf
_UNIT_WEIGHT = Symbol("unit_weight", "Unit weight", KINDS["unit_weight"], "gamma_c", range="positive")
_ENDS: dict[str, tuple[End, End]] = {
    "simple": ("pinned", "pinned"),
    "cantilever": ("fixed", "free"),
    "fixed": ("fixed", "fixed"),
    "continuous": ("pinned", "pinned"),
}


class Load(Model):
    """Downward is positive. Places are measured from the left end of the member, where a cantilever is fixed."""

    w: Annotated[float | None, Typed("line_load", "Distributed load", range="any")] = None
    start: Annotated[float | None, Typed("span", "Start of the load", range="non-negative")] = Field(None, alias="from")
    end: Annotated[float | None, Typed("span", "End of the load")] = Field(None, alias="to")
    P: Annotated[float | None, Typed("force", "Point load", range="any")] = None
    at: Annotated[float | None, Typed("span", "Place of the load", range="non-negative")] = None

    @model_validator(mode="before")
    @classmethod
    def _size_alone(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"w": data}

    @model_validator(mode="after")
    def _is_one_load(self) -> "Load":
        given = {key for key, value in self if value is not None}
        if given not in ({"w"}, {"w", "start", "end"}, {"P", "at"}):
            raise InputError("give `w` alone, or `w` with `from` and `to`, or `P` with `at`.")
        if self.start is not None and self.end is not None and self.end <= self.start:
            raise InputError(Problem("it must lie beyond `from`.", "to"))
        return self


_Loads: TypeAlias = Annotated[
    tuple[Load, ...], BeforeValidator(listed, json_schema_input_type=str | Load | list[str | Load])
]


class Loads(Model):
    """Service loads by case. The loads of one case act together."""

    dead: _Loads = ()
    wearing_surface: _Loads = ()
    live: _Loads = ()
    roof_live: _Loads = ()
    snow: _Loads = ()
    rain: _Loads = ()
    wind: _Loads = ()
    imposed_strain: _Loads = ()


class SpanMember(LoadedMember):
    """A member in bending. It takes `loads`, which are analysed, or `forces`."""

    per_width: ClassVar[bool] = False  # its loads are per unit width, and act on the width b

    span: Annotated[float | None, Typed("span", "Span", name="L")] = None
    spans: list[Annotated[float, Typed("span", "Span")]] = Field(default_factory=list, description="If continuous")
    support: Annotated[str | None, Typed("text", "Support", choices=tuple(_ENDS))] = None
    ends: list[Annotated[End, Typed("text", "End support", choices=("pinned", "fixed"))]] = Field(
        default_factory=list, description="The left and right ends of a continuous member; pinned unless given"
    )
    self_weight: Annotated[bool | None, Typed("flag", "Self-weight is added")] = None
    loads: Loads | None = Field(None, description="Service loads by case")
    shear_at_support: Annotated[bool | None, Typed("flag", "Shear is taken at the support itself")] = None
    sustained_live: Annotated[
        float | None, Typed("number", "Sustained share of the live load", name="psi_s", range="share")
    ] = None

    @model_validator(mode="after")
    def _loading_is_whole(self) -> "SpanMember":
        if problems := [Problem(message, key) for key, message in self._loading_faults()]:
            raise InputError(*problems)
        return self

    def _loading_faults(self) -> Iterator[tuple[str, str]]:
        if self.loads is None:
            if self.forces is None:
                yield "loads", "it is missing. Give service `loads` on a span, or `forces` from your own analysis."
            elif self.self_weight:
                yield "self_weight", "it cannot be added to `forces`. Include it in them, and remove this key."
            for key in ("spans", "ends") if self.forces is not None else ():
                if getattr(self, key):
                    yield key, "it serves `loads` only. With `forces`, give one `span`."
            return
        if self.forces is not None:
            yield "forces", "the member also has `loads`. Keep one of the two."
        if self.self_weight is None:
            yield "self_weight", "state whether to add the member's own weight to `loads`: yes or no."
        elif not self.self_weight and not any(loads for _, loads in self.loads):
            yield "loads", "there is no load. Give one, such as `dead: 15 kN/m`."
        if sum(len(loads) for _, loads in self.loads) > _MOST_LOADS:
            yield "loads", f"at most {_MOST_LOADS} loads are analysed. Merge some, or give `forces`."
        if self.support is None:
            yield "support", f"it is missing. Use one of: {', '.join(_ENDS)}."
        elif self.support != "continuous" and (self.spans or self.ends):
            yield "spans" if self.spans else "ends", "it needs `support: continuous`."
        elif bool(self.spans) == (self.span is not None):
            yield "span", "give either `span`, or `spans` for a continuous member."
        elif self.support == "continuous" and len(self.spans) < 2 and "fixed" not in self.ends:
            yield "support", "a continuous member needs its `spans`, such as [6 m, 6 m], or a fixed end in `ends`."
        if len(self.spans) > _MOST_SPANS:
            yield "spans", f"at most {_MOST_SPANS} spans are analysed. Split the member, or give `forces`."
        if len(self.ends) not in (0, 2):
            yield "ends", "give the left and the right end, such as [fixed, pinned]."

    def describe_span(self) -> str:
        if self.loads is None:
            return "given forces"
        if len(self.spans) > 1:
            return f"{len(self.spans)} continuous spans"
        words = {"simple": "simple span", "cantilever": "cantilever", "fixed": "fixed ends"}
        return words.get(self.support or "", "restrained span")

    def span_lengths(self, sheet: Worksheet) -> list[Scope]:
        """Each span, bound as L; none if the member states no span."""
        if self.span is not None:
            return [{"L": sheet.enter_fields(self)["L"]}]
        symbols = (Symbol(f"L_{at + 1}", f"Span {at + 1}", KINDS["span"]) for at in range(len(self.spans)))
        return [{"L": sheet.enter(f"spans.{at}", each, self.spans[at])[each.name]} for at, each in enumerate(symbols)]

    def demands(self, sheet: Worksheet, scope: Scope, area: str = "b * h", repeated: float | None = None) -> Demands:
        """`scope` holds the member's fields, its concrete, d, h and what the formula of its `area` reads."""
        if self.loads is None:
            return self.force_demands(sheet, (), self.sustained_live, repeated)
        beam = Beam(tuple(self.spans) or (self.span or 0.0,), *(self.ends or _ENDS[self.support or ""]))
        if self.ends:
            ends = Symbol("ends", "Left and right ends", KINDS["text"])
            sheet.enter("ends", ends, ", ".join(self.ends))
        lengths = [each["L"] for each in self.span_lengths(sheet)]
        width = sheet.value(scope["b"]) if self.per_width else 1.0
        layout = Layout(
            beam,
            lengths,
            self._uniform_loads(sheet, scope, area),
            tuple(self._placed_loads(sheet, beam, width)),
            {} if self.shear_at_support else {name: scope[name] for name in ("d", "h")},
        )
        demands = SpanDemands(sheet, self.combination_set(), self.sustained_live, repeated, self.per(sheet))
        demands.take(layout)
        if not layout.plain:
            sheet.exhibits.append(lambda: loading_sketch(layout, sheet, width if self.per_width else None))
        return demands

    def _cases(self) -> Iterator[tuple[str, str, str, Load]]:
        """Each load with its case, its key and its subscript."""
        for case, loads in self.loads or ():
            letter = "SD" if case == "dead" and self.self_weight else LOAD_CASES[case].letter
            for at, load in enumerate(loads):
                key, number = (f"loads.{case}.{at}", str(at + 1)) if len(loads) > 1 else (f"loads.{case}", "")
                yield case, key, letter + number, load

    def _enter_size(self, sheet: Worksheet, case: str, key: str, subscript: str, load: Load) -> Scope:
        shape = "point" if load.w is None else "uniform" if load.start is None else "partial"
        if self.per_width:
            name, kind, shape = ("p", "line_load", "line") if load.w is None else ("q", "pressure", shape)
        else:
            name, kind = ("P", "force") if load.w is None else ("w", "line_load")
        symbol = Symbol(f"{name}_{subscript}", f"{LOAD_CASES[case].text.capitalize()}, {shape}", KINDS[kind])
        return sheet.enter(key, symbol, load.P or load.w or 0.0)

    def _uniform_loads(self, sheet: Worksheet, scope: Scope, area: str) -> Scope:
        """The load per length of each case that has one over the whole member, by case."""
        terms: dict[str, list[str]] = {}
        steps, per = [], self.per(sheet)
        for case, key, subscript, load in self._cases():
            if load.w is not None and load.start is None:
                scope = scope | (entered := self._enter_size(sheet, case, key, subscript, load))
                terms.setdefault(case, []).extend(f"{name} * b" if self.per_width else name for name in entered)
        if self.self_weight:
            if "unit_weight" not in scope:
                usual = KINDS["unit_weight"].unit(sheet.units).to_base(_USUAL_UNIT_WEIGHT[sheet.units])
                scope = scope | sheet.enter("concrete.unit_weight", _UNIT_WEIGHT, usual, "table", "assumed")
            steps.append(Formulated("w_self", f"unit_weight * ({area})", f"Self-weight{per}", "line_load"))
            terms.setdefault("dead", []).append("w_self")
        names = {case: f"w_{LOAD_CASES[case].letter}" for case in terms}
        for case, name in names.items():
            if terms[case] != [name]:
                text = f"Uniform {LOAD_CASES[case].text}{per}"
                steps.append(Formulated(name, " + ".join(terms[case]), text, "line_load"))
        scope = scope | (sheet.formulate("Loads", scope, *steps) if steps else {})
        return {case: scope[name] for case, name in names.items()}

    def _placed_loads(self, sheet: Worksheet, beam: Beam, width: float) -> Iterator[Placed]:
        total = float(beam.supports[-1])

        def place(key: str, field: str, letter: str, text: str, subscript: str, value: float) -> float:
            if value > total * (1 + _SNAP):
                message = "it lies beyond the end of the member. Measure it from the left end."
                raise InputError(Problem(message, f"{key}.{field}"))
            sheet.enter(f"{key}.{field}", Symbol(f"{letter}_{subscript}", text, KINDS["span"]), value)
            return next((float(each) for each in beam.supports if abs(each - value) <= _SNAP * total), value)

        for case, key, subscript, load in self._cases():
            if load.at is not None:
                [name] = self._enter_size(sheet, case, key, subscript, load)
                at = place(key, "at", "x", "Its place, from the left end", subscript, load.at)
                yield Placed(case, name, at, at, (load.P or 0.0) * width)
            elif load.start is not None and load.end is not None:
                [name] = self._enter_size(sheet, case, key, subscript, load)
                start = place(key, "from", "a", "Its start, from the left end", subscript, load.start)
                end = place(key, "to", "e", "Its end, from the left end", subscript, load.end)
                yield Placed(case, name, start, end, (load.w or 0.0) * width)
