"""Service limits of a beam or slab: stress and cracking on each face, and the deflection of each span."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from reportgen.engine.definition import Symbol
from reportgen.project.adhoc import Formulated
from reportgen.project.combinations import State
from reportgen.project.demands import Demands, Trials
from reportgen.project.forces import ForceDemands
from reportgen.project.members.one_way_face import FACE_NAMES, Face, missing_bars, peak
from reportgen.project.spans import SpanDemands, SpanTrials
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.kinds import KINDS

_STATES: dict[str, State] = {
    "crack-control": "service",
    "service-stress": "service",
    "creep-rupture": "sustained",
    "fatigue": "fatigue",
}
_LOADING = Symbol("loading", "Distribution of the load", KINDS["text"], choices=("uniform", "other"))
_K = Symbol("K", "Elastic deflection times E I / (M L²)", KINDS["number"])
_LIVE_SHARE = Symbol("r_L", "Share of the elastic deflection from live load", KINDS["number"])
_SUSTAINED_SHARE = Symbol("r_sus", "Share of the elastic deflection from sustained load", KINDS["number"])
_SHARES = (
    Formulated("M_DL", "(1 - r_L) * M_a", "Part of the moment that stands for the dead load's deflection", "moment"),
    Formulated("M_sus", "r_sus * M_a", "Part of the moment that stands for the sustained deflection", "moment"),
)


def check_service(sheet: Worksheet, demands: Demands, faces: list[Face]) -> None:
    """Face by face, so that each cracked section is printed once."""
    repeats = demands.repeated_live is not None
    checks = [check for check in _STATES if (repeats or check != "fatigue") and sheet.includes(check)]
    for face in faces:
        sheet.check("deformability", face.scope, face.label)
        for check in checks:
            trials: Trials = getattr(demands, _STATES[check])
            if not trials and isinstance(demands, SpanDemands):
                continue  # no load is sustained
            known, trial = trials.given("M"), peak(trials, face.sign)
            if trial is None and known.any():
                if trials["M"].any() or face is not faces[0]:
                    continue
                trial = int(known.argmax())  # nothing bends the member, and the check is shown once
            demand = {} if trial is None else trials.work(trial, "M", magnitudes=True)
            sheet.check(check, face.scope | {"s": face.scope["s_bar"]} | demand, face.case(trials, trial))
    if repeats and "fatigue" not in sheet.edition.checks:
        reason = f"`repeated_live` is given, and fatigue to {sheet.edition.title} is not covered."
        sheet.not_checked("Fatigue", reason)
    if isinstance(demands, ForceDemands):
        _leave_unserved_unchecked(sheet, demands, checks)
        if any(_STATES[check] == "service" for check in checks):
            for face in faces:
                _leave_unserved_face_unchecked(sheet, demands, face)


def _leave_unserved_unchecked(sheet: Worksheet, demands: ForceDemands, checks: list[str]) -> None:
    for check in checks:
        trials = getattr(demands, _STATES[check])
        if trials.given("M").any() and (bare := demands.lacking(trials)):
            title, names = sheet.definition(check).title, ", ".join(bare[:5]) + ", ..." * (len(bare) > 5)
            keys = "every load case" + f", or the `{_STATES[check]}` moment" * (check != "fatigue")
            if names:
                sheet.not_checked(f"{title} at other sections", f"Beside the factored moment at {names}, give {keys}.")
            else:
                sheet.not_checked(
                    f"{title} under all loads", f"The factored moment is not from dead load alone. Give {keys}."
                )


def _leave_unserved_face_unchecked(sheet: Worksheet, demands: ForceDemands, face: Face) -> None:
    """A lone service moment beside factored moments of both signs says nothing of the other face."""
    service, trial = demands.service, peak(demands.strength, face.sign)
    if trial is None or peak(service, face.sign) is not None:
        return
    section = demands.sections[demands.strength.section(trial)]
    moments = [each.M for each in section.service if each.M is not None]
    if len(moments) == 1 and moments[0] and section.permanent_only:
        name = FACE_NAMES[face.sign]
        reason = (
            f"A factored moment puts the {name} in tension, and the one service moment does not. "
            "List a second under `service`: of that sign, or 0 if there is none."
        )
        sheet.not_checked(f"Service limits of the {name} bars", reason)


class Bending(NamedTuple):
    """One span's deflection in one direction. The deflections are elastic, times E I."""

    span: int
    face: int
    trial: int
    total: float
    live: float
    sustained: float
    upward: bool


def check_deflection(sheet: Worksheet, demands: Demands, faces: dict[int, Face]) -> Scope:
    """Returns what the governing run read, and its deflection as `delta_code`, for research models."""
    if not sheet.includes("deflection"):
        return {}
    if (support := next(iter(faces.values())).scope.get("support")) and sheet.value(support) == "cantilever":
        sheet.notes.append("The support of a cantilever is taken as rigid. Any rotation of it adds to the deflection.")
    runs = _on_spans(sheet, demands, faces) if isinstance(demands, SpanDemands) else _from_forces(sheet, demands, faces)
    found: list[tuple[float, Scope]] = []
    for scope, carry, case in runs:
        steps = sheet.check("deflection", scope, case, carry=carry)
        found.append((sheet.runs[-1].result.utilization or 0.0, scope | carry | {"delta_code": steps["delta_i"]}))
    return max(found, key=lambda each: each[0])[1] if found else {}


def _from_forces(sheet: Worksheet, demands: Demands, faces: dict[int, Face]) -> Iterator[tuple[Scope, Scope, str]]:
    service, member = demands.service, sheet.numbers(next(iter(faces.values())).scope)
    sign = -1 if member.get("support") == "cantilever" else 1
    if needs := _deflection_needs(sheet, member):
        sheet.not_checked("Deflection", f"With `forces`, it needs {' and '.join(needs)}.")
        return
    trial = peak(service, sign)
    if sign not in faces or (trial is None and len(service)):
        needed = "a negative service moment and `top_bars`" if sign < 0 else "a positive service moment and `bars`"
        sheet.not_checked("Deflection", f"It needs {needed}: sagging is positive in `forces`.")
        return
    scope = dict(faces[sign].scope)
    if "loading" not in scope:
        scope |= sheet.enter("loading", _LOADING, "other", "fixed")
    if trial is not None:
        scope |= service.work(trial, "M", magnitudes=True)
        for part, pick in ((demands.dead, min), (demands.sustained, max)):
            here = [at for at in range(len(part)) if part.section(at) == service.section(trial)]
            at = pick(here, key=lambda at, part=part: sign * part["M"][at], default=None)  # type: ignore[misc]
            if at is not None and 0 <= sign * part["M"][at] <= sign * service["M"][trial]:
                scope |= part.work(at, "M", magnitudes=True)
    if member["support"] in ("fixed", "continuous"):
        scope |= _cracked_ends(sheet, service, faces, scope)
    yield scope, {}, faces[sign].case(service, trial)


def _deflection_needs(sheet: Worksheet, member: dict[str, Any]) -> list[str]:
    needs = [f"`{key}`" for name, key in (("L", "span"), ("support", "support")) if name not in member]
    if not sheet.overrides.values.keys() & {"K", "deflection.K"}:
        own = "`overrides: {K: ...}`, the elastic deflection times E I / (M L²)"
        if member.get("support") in ("fixed", "continuous") or member.get("loading") == "other":
            needs.append(own)
        elif "loading" not in member:
            needs.append(f"either `loading: uniform` or {own}")
    return needs


def _cracked_ends(sheet: Worksheet, service: Trials, faces: dict[int, Face], like: Scope) -> Scope:
    """The effective inertia under the largest hogging moment, which stands for every restrained end."""
    trial = peak(service, -1)
    if trial is None or -1 not in faces:
        return {}
    scope = faces[-1].scope | {"loading": like["loading"]} | service.work(trial, "M", magnitudes=True)
    scope.pop("L", None)  # so that no deflection is worked from this section
    case = f"inertia at the supports, {service.case(trial)}"
    return {"I_e_ends": sheet.check("deflection", scope, case, (), {"K": like["K"]} if "K" in like else {})["I_e"]}


def _on_spans(sheet: Worksheet, demands: SpanDemands, faces: dict[int, Face]) -> Iterator[tuple[Scope, Scope, str]]:
    layout, service = demands.layout, demands.service
    loading = sheet.enter("loading", _LOADING, "other" if layout.placed else "uniform", "fixed")
    ends: Scope | None = None
    bendings = list(_distinct(_bendings(demands), demands))
    for each in (each for each in bendings if each.face in faces):
        face, length = faces[each.face], layout.beam.spans[each.span]
        scope = face.scope | loading | {"L": layout.lengths[each.span]}
        scope |= service.work(each.trial, "M", magnitudes=True)
        place = [f"span {each.span + 1}"] * (len(layout.lengths) > 1) + ["upward"] * each.upward
        carry: Scope = {}
        if layout.plain and (parts := _plain_parts(demands, each)):
            scope |= parts
        else:
            remark, total = ", ".join(place), max(each.total, each.live, each.sustained)
            carry = demands.analysed(_K, total / (abs(service["M"][each.trial]) * length**2), remark)
            shares = demands.analysed(_LIVE_SHARE, each.live / total, remark)
            shares |= demands.analysed(_SUSTAINED_SHARE, each.sustained / total, remark)
            scope |= sheet.formulate("Parts of the deflection", scope | shares, *_SHARES, case=remark)
        if not layout.determinate and each.face > 0:
            ends = _cracked_ends(sheet, service, faces, scope | carry) if ends is None else ends
            scope |= ends
        yield scope, carry, ", ".join([service.combination(each.trial), *place])
    if any(each.face not in faces for each in bendings):
        reason = f"A cracked section needs bars in tension. Give `{missing_bars(faces)}`."
        sheet.not_checked("Deflection where there are no tension bars", reason)


def _plain_parts(demands: SpanDemands, bending: Bending) -> Scope:
    """The dead and sustained moments themselves, where they are parts of the service moment."""
    whole = bending.face * demands.service["M"][bending.trial]
    dead, sustained = peak(demands.dead, bending.face), peak(demands.sustained, bending.face)
    if dead is None or sustained is None or bending.face * demands.sustained["M"][sustained] > whole:
        return {}
    return demands.dead.work(dead, "M", magnitudes=True) | demands.sustained.work(sustained, "M", magnitudes=True)


def _bendings(demands: SpanDemands) -> Iterator[Bending]:
    """Downward for each span, and upward where that is the greater. Each part is taken under its own worst pattern."""
    service, sustained = demands.service, demands.sustained
    assert isinstance(service, SpanTrials) and isinstance(sustained, SpanTrials)
    layout = demands.layout
    for span in range(len(layout.lengths)):
        downward = (0.0, 0.0, 0.0)
        for direction in (1, -1):
            face = -direction if layout.cantilever else direction
            trial = peak(service, face, service.span == span)
            if trial is None:
                continue
            total = service.deflection(span, direction)
            parts = (total, service.deflection(span, direction, permanent=False), sustained.deflection(span, direction))
            if any(part > before * (1 + 1e-9) for part, before in zip(parts, downward, strict=True)):
                yield Bending(span, face, trial, *parts, direction < 0)
            downward = parts


def _distinct(bendings: Iterator[Bending], demands: SpanDemands) -> Iterator[Bending]:
    """Spans that mirror one another are worked once."""
    seen = set()
    for each in bendings:
        numbers = (demands.layout.beam.spans[each.span], demands.service["M"][each.trial], *each[3:6])
        if (key := tuple(f"{number:.8e}" for number in numbers)) not in seen:
            seen.add(key)
            yield each
