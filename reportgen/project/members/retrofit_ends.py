"""Where the flexural FRP stops: its development, and the U-wraps that keep its ends from peeling."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from reportgen.engine.definition import Symbol
from reportgen.errors import InputError, Problem
from reportgen.mechanics.beam import MOMENT, SHEAR
from reportgen.project.adhoc import Formulated
from reportgen.project.demands import Demands
from reportgen.project.materials import FrpSheet
from reportgen.project.members.retrofit_demands import Worked, flags
from reportgen.project.members.retrofit_faces import Face
from reportgen.project.members.retrofit_parts import is_precured
from reportgen.project.members.retrofit_shear import bonded_depth
from reportgen.project.spans import SpanTrials
from reportgen.project.worksheet import Scope, Worksheet
from reportgen.units.display import format_value
from reportgen.units.kinds import KINDS

if TYPE_CHECKING:
    from reportgen.project.members.strengthened_beam import StrengthenedBeam

_TEXTS = {
    "x_cr": "Distance to where the FRP is first needed",
    "x_0": "Distance to the point of inflection",
    "x_f": "Distance to the end of the FRP",
}
_END_SHEAR = Symbol("V_u", "Factored shear at the end of the FRP", KINDS["force"])
_SECTION = ("b", "d", "h_flange", "fc", "lambda_c", "exposure")


class End(NamedTuple):
    """One end of a length of FRP. Distances run inward from `origin`, the support or member's end that it faces."""

    origin: float
    inward: int
    distances: dict[str, float]
    fixed: bool  # the moment is still high at the origin, so the FRP must run on past it

    def place(self, distance: float) -> float:
        return self.origin + self.inward * distance


class Clamp(NamedTuple):
    material: FrpSheet
    plies: float
    width: float
    depth: float


class Layout(NamedTuple):
    """What is to be installed on a face."""

    face: Face
    pieces: list[list[tuple[float, float]]]  # of each length of FRP, where each ply starts and stops; first ply first
    development: float | None
    clamp: Clamp | None
    groove: tuple[float, float] | None  # least width and depth, for near-surface bars

    @property
    def length_is_sized(self) -> bool:
        """Its length was chosen here, not given."""
        return bool(self.pieces and self.face.frp and self.face.frp.length is None)

    @property
    def clamp_is_sized(self) -> bool:
        anchor = self.face.frp and self.face.frp.anchor
        return self.clamp is not None and not (anchor and anchor.width)


def check_ends(beam: "StrengthenedBeam", sheet: Worksheet, demands: Demands, face: Face, flexure: Worked) -> Layout:
    frp = face.frp
    assert frp is not None
    check = beam.guide("development-nsm" if frp.near_surface else "development")
    scope, carry = _scope(beam, sheet, face, flexure)
    found = sheet.try_out(check, scope, {}, carry).values
    length = float(found["l_df"]) if np.isfinite(found["l_df"]) else None
    groove = (float(found["w_g"]), float(found["h_g"])) if frp.near_surface else None
    trials, needed = demands.strength, sheet.includes(beam.guide("development"))
    if not isinstance(trials, SpanTrials) or not np.isfinite(found["M_end"] + found["l_df"]):
        if needed:
            placed = ("Development", "Length past the inflection")
            others = [each.name for each in sheet.definition(check).limits if each.name not in placed]
            sheet.check(check, scope, face.key, None if frp.length else others, carry)
            sheet.notes.append(
                f"The moment along the span is not known. Run the FRP on the {face.key} its development length past "
                "each point where the factored moment falls to M_end, and past any point of inflection."
            )
        shear = {"V_u": scope["V_end"]} if "V_end" in scope else {}
        return Layout(face, [], length, _check_anchorage(beam, sheet, face, flexure, shear, face.key), groove)
    envelope = _Envelope(trials, face.sign)
    ends = list(_ends(beam, face, envelope, float(found["M_end"])))
    plies = [_ply_ends(sheet, check, scope, carry, end, face) for end in ends]
    open_ends = [at for at, end in enumerate(ends) if not end.fixed]
    shears = {at: max(envelope.shear(ends[at].place(each)) for each in plies[at]) for at in open_ends}
    ranks = (
        lambda at: round(plies[at][-1] - ends[at].distances["x_cr"], 3),
        lambda at: round(plies[at][-1] - ends[at].distances.get("x_0", np.inf), 3),
        lambda at: -round(plies[at][-1], 3),
        lambda at: round(shears[at], 3),
    )
    clamps = []
    for at in sorted({max(open_ends, key=rank) for rank in ranks} if open_ends else ()):
        end = ends[at]
        origin = format_value(end.origin, KINDS["span"], sheet.units) if end.origin else "0"
        case = f"{face.key}, {'left' if end.inward > 0 else 'right'} end, from x\u00a0=\u00a0{origin}"
        bound: Scope = {}
        for name, value in end.distances.items():
            symbol = Symbol(name, _TEXTS[name], KINDS["length"])
            bound |= sheet.enter(f"analysis.{face.key}.{name}_{at + 1}", symbol, value, "analysis", case)
        steps = sheet.check(check, scope | bound, case, carry=carry) if needed else {}
        if not frp.near_surface and sheet.includes(beam.guide("end-anchorage")):
            shear = sheet.enter(f"analysis.{face.key}.V_{at + 1}", _END_SHEAR, shears[at], "analysis", case)
            shear |= {name: steps[name] for name in ("stagger_fits",) if name in steps}
            clamps.append(_check_anchorage(beam, sheet, face, flexure, shear, case))
    if needed and len(open_ends) < len(ends):
        _check_fixed_end(sheet, check, scope, carry, face)
    pieces, clamp = _pieces(ends, plies), next(filter(None, clamps), None)
    if clamp and any(2 * clamp.width > piece[0][1] - piece[0][0] for piece in pieces):
        sheet.not_checked(
            "Room for the U-wraps", "The U-wraps at the two ends would overlap. Give `anchor` more plies."
        )
    return Layout(face, pieces, length, clamp, groove)


def _scope(beam: "StrengthenedBeam", sheet: Worksheet, face: Face, flexure: Worked) -> tuple[Scope, Scope]:
    scope = face.scope | flags(sheet, size_length=True)
    scope |= {new: scope[old] for new, old in (("d_b", "d_bf"), ("bars", "n_f")) if old in scope}
    scope.setdefault("d", scope.get("d_p", scope["h"]))
    scope["phi_M_n_existing"] = flexure.scope["phi_M_n_existing" if beam.by_aci else "M_r_existing"]
    if beam.support_width and face.sign > 0:
        half = Formulated("x_min", "b_support / 2", "Centre of a support to its face", "length")
        scope |= sheet.formulate("Supports", scope, half)
    return scope, {"M_cr": flexure.scope["M_cr"]} if beam.strand else {}


class _Envelope:
    """The factored moment that puts a face in tension, and the shear, along the member."""

    def __init__(self, trials: SpanTrials, sign: int) -> None:
        at, self.layout = trials.demands.stations, trials.layout
        self.span, self.places = at.span, trials.layout.beam.supports[at.span] + at.x
        self.moments = (sign * trials.grid[:, MOMENT]).max(axis=0)
        self.shears = abs(trials.grid[:, SHEAR]).max(axis=0)

    def shear(self, place: float) -> float:
        """Of a jump under a point load, the higher side."""
        return float(np.interp([place - 1e-6, place + 1e-6], self.places, self.shears).max())

    def crossing(self, inside: int, step: int, level: float, stations: Any) -> float | None:
        """Going outward from a station, where the moment first falls to a level."""
        at = inside
        while stations[0] <= at + step <= stations[-1]:
            here, beyond = self.moments[at], self.moments[at + step]
            if beyond <= level:
                share = (here - level) / (here - beyond) if here > level else 0.0
                return float(self.places[at] + share * (self.places[at + step] - self.places[at]))
            at += step
        return None


def _ends(beam: "StrengthenedBeam", face: Face, envelope: _Envelope, level: float) -> Iterator[End]:
    """The left and the right end of each length of FRP in turn."""
    frp, supports = face.frp, envelope.layout.beam.supports
    assert frp is not None
    if frp.start is not None and len(supports) > 2:
        raise InputError(Problem("it serves a single span. Remove it: `length` is centred.", f"{face.key}.from"))
    for stations, first, last, centre in _zones(envelope, face.sign, level):
        low, high = float(envelope.places[stations[0]]), float(envelope.places[stations[-1]])
        given = None
        if frp.length is not None:
            start = frp.start if frp.start is not None else centre - frp.length / 2
            if frp.start is None and centre in (low, high):
                start = low if centre == low else high - frp.length
            given = (start, start + frp.length)
            room = (beam.support_width or 0.0) / 2 * (face.sign > 0) - 1e-6
            if given[0] < low + room or given[1] > high - room:
                raise InputError(Problem("the FRP does not fit between the supports.", f"{face.key}.length"))
        for side, (origin, inward, station) in enumerate(((low, 1, first), (high, -1, last))):
            needed, zero = (envelope.crossing(station, -inward, each, stations) for each in (level, 0.0))
            places = {"x_cr": origin if needed is None else needed, "x_f": given[side] if given else None}
            if zero is not None and abs(zero - origin) > 1e-6 and not envelope.layout.determinate:
                places["x_0"] = zero
            distances = {name: inward * (each - origin) + 0.0 for name, each in places.items() if each is not None}
            at_member_end = origin in (supports[0], supports[-1])
            yield End(origin, inward, distances, needed is None and at_member_end and not distances.get("x_f"))


def _zones(envelope: _Envelope, sign: int, level: float) -> Iterator[tuple[Any, int, int, float]]:
    """For each length of FRP: the stations within its reach, the first and last that need it, and its centre.

    A soffit has one length in each span that sags. The top has one for each stretch where the moment passes `level`.
    """
    moments, places, supports = envelope.moments, envelope.places, envelope.layout.beam.supports
    if sign > 0:
        for span in range(len(supports) - 1):
            stations = np.flatnonzero(envelope.span == span)
            if (peak := moments[stations].max()) > 0:
                needed = stations[moments[stations] >= min(level, peak)]
                yield stations, needed[0], needed[-1], float(supports[span] + supports[span + 1]) / 2
        return
    stations = np.arange(len(moments))
    needed = np.flatnonzero(moments >= min(level, moments.max()))
    for stretch in np.split(needed, np.flatnonzero(np.diff(needed) > 1) + 1):
        first, last = places[stretch[0]], places[stretch[-1]]
        covered = supports[(supports >= first) & (supports <= last)]
        yield stations, stretch[0], stretch[-1], float(covered.mean() if len(covered) else (first + last) / 2)


def _ply_ends(sheet: Worksheet, check: str, scope: Scope, carry: Scope, end: End, face: Face) -> list[float]:
    """The distance to the end of each ply, first ply first, staggered as far as there is room."""
    assert face.frp is not None
    count = int(face.frp.plies or 1)
    if end.fixed:
        return [-(face.frp.past_support or 0.0)] * count
    found = sheet.try_out(check, scope, end.distances, carry).values
    last, step = float(found["x_end"]), float(found["l_step"]) if count > 1 else 0.0
    return [max(last - step * above, float(found["x_min"])) for above in reversed(range(count))]


def _pieces(ends: list[End], plies: list[list[float]]) -> list[list[tuple[float, float]]]:
    """Lengths that would overlap are joined."""
    places = [[end.place(each) for each in distances] for end, distances in zip(ends, plies, strict=True)]
    pieces: list[list[tuple[float, float]]] = []
    for starts, stops in zip(places[::2], places[1::2], strict=True):
        if pieces and starts[0] < pieces[-1][0][1]:
            earlier = pieces.pop()
            starts = [min(start, ply[0]) for start, ply in zip(starts, earlier, strict=True)]
            stops = [max(stop, ply[1]) for stop, ply in zip(stops, earlier, strict=True)]
        pieces.append(list(zip(starts, stops, strict=True)))
    return pieces


def _check_fixed_end(sheet: Worksheet, check: str, scope: Scope, carry: Scope, face: Face) -> None:
    if "l_past" in scope:
        sheet.check(check, scope, f"{face.key}, past the fixed end", carry=carry | {"l_e": scope["l_past"]})
    else:
        reason = f"The FRP on the {face.key} is needed up to a fixed end. Give `past_support`, its length beyond it."
        sheet.not_checked("Development at a fixed end", reason)


def _check_anchorage(
    beam: "StrengthenedBeam", sheet: Worksheet, face: Face, flexure: Worked, end: Scope, case: str
) -> Clamp | None:
    frp, check = face.frp, beam.guide("end-anchorage")
    assert frp is not None
    if not isinstance(frp.material, FrpSheet) or not sheet.includes(check):
        return None
    scope = {name: face.scope[name] for name in _SECTION if name in face.scope} | end
    scope.setdefault("d", face.scope.get("d_p", face.scope["h"]))
    anchored = {"A_fl": "A_f", "f_fe_l": "f_fe", "f_fu_l": "f_fu"}
    scope |= {new: flexure.scope[old] for new, old in anchored.items() if old in flexure.scope}
    wrappable = not beam.slab and (face.sign > 0 or frp.anchor is not None)
    scope |= flags(sheet, wrappable=wrappable, size_anchor=True)
    key, material = f"{face.key}.material", frp.material
    if frp.anchor:
        key, material = f"{face.key}.anchor.material", frp.anchor.material
        scope |= sheet.enter_fields(frp.anchor, f"{face.key}.anchor")
    elif beam.wrap:
        key, material = "wrap.material", beam.wrap.material
    scope |= sheet.enter_material(material, key)
    if "plies" not in scope:
        scope |= sheet.enter("anchor.plies", Symbol("plies", "Plies", KINDS["count"], "n"), 1.0, "fixed")
    tried = sheet.try_out(check, scope, {})
    if tried.limits["End anchorage"].state:
        if is_precured(material):
            reason = f"The ends need U-wraps, and a plate cannot be wrapped. Give `{face.key}.anchor` in a fabric."
            sheet.not_checked("End anchorage", reason)
            return None
        scope |= {} if "d_fv" in scope else bonded_depth(sheet, scope)
    found = sheet.numbers(scope | sheet.check(check, scope, case))
    return Clamp(material, found["plies"], found["w_a"], found["d_fv"]) if "w_a" in found else None
