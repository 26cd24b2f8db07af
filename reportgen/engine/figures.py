"""What a figure shows, as plain data in base units. The report only draws it."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from reportgen.units.kinds import Kind

Point: TypeAlias = tuple[float, float]


@dataclass(frozen=True)
class Axis:
    label: str  # without the unit
    kind: Kind
    reversed: bool = False


@dataclass(frozen=True)
class Series:
    label: str  # empty to stay out of the legend
    x: tuple[float, ...]
    y: tuple[float, ...]
    # Each role must be told from the others in black and white. `point` and `failed` are markers.
    role: Literal["demand", "capacity", "before", "curve", "faint", "limit", "point", "failed"] = "curve"
    tags: tuple[str, ...] = ()  # text beside each point


@dataclass(frozen=True)
class Plot:
    title: str
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    caption: str = ""


@dataclass(frozen=True)
class Bars:
    """Values side by side, such as existing, strengthened and required strength."""

    title: str
    axis: Axis
    bars: tuple[tuple[str, float], ...]
    caption: str = ""


Material: TypeAlias = Literal["concrete", "frp-bar", "steel", "stirrup", "frp-sheet", "support", "load", "guide"]


@dataclass(frozen=True)
class Shape:
    """A polygon, or an open line. y points up. `guide` is a dashed line: a critical perimeter, a neutral axis."""

    points: tuple[Point, ...]
    material: Material
    closed: bool = True
    thickness: float = 0.0  # true width of the line (a stirrup's diameter); 0 for a drafting line
    corner_radius: float = 0.0


@dataclass(frozen=True)
class Circle:
    centre: Point
    diameter: float
    material: Material
    thickness: float = 0.0  # above 0, a ring of this true width


@dataclass(frozen=True)
class Dimension:
    """A dimension line outside the drawing, for the horizontal or vertical distance between two points."""

    start: Point
    end: Point
    side: Literal["left", "right", "above", "below"]
    label: str = ""  # printed before the distance: "d"
    tier: int = 0  # 0 is nearest the drawing
    span: bool = False  # in m or ft


@dataclass(frozen=True)
class Callout:
    """Text at the right of the drawing, with a leader to a point."""

    point: Point
    text: str


@dataclass(frozen=True)
class Drawing:
    """A section, plan or elevation, drawn to scale."""

    title: str
    parts: tuple[Shape | Circle | Dimension | Callout, ...]
    caption: str = ""
    wide: bool = False  # takes the page's width


@dataclass(frozen=True)
class Layer:
    """Reinforcement in a StrainState. Strain and force are positive in tension."""

    label: str
    depth: float
    strain: float
    force: float


@dataclass(frozen=True)
class StrainState:
    """Strain and stress over a section's depth, measured from the compression face."""

    title: str
    height: float
    neutral_axis: float
    top_strain: float  # compressive, as a positive number
    concrete_stress: tuple[Point, ...]  # (depth, compressive stress), top down
    concrete_force: float
    layers: tuple[Layer, ...]
    caption: str = ""


Figure: TypeAlias = Plot | Bars | Drawing | StrainState
