"""The materials of a project, and the fields that name one."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from reportgen.errors import InputError, suggest
from reportgen.project.fields import Model, Parsed, Typed

Fiber = Annotated[str, Typed("text", "Fibre", choices=("glass", "carbon", "aramid", "basalt"))]
SURFACES = ("sand-coated", "ribbed", "helically-wrapped", "grooved", "indented")


class Material(Model):
    """The loader fills in `name` from the material's key."""

    name: str = ""
    kind: str


class Concrete(Material):
    kind: Literal["concrete"]
    fc: Annotated[float, Typed("concrete_stress", "Specified concrete strength")]
    unit_weight: Annotated[float | None, Typed("unit_weight", "Unit weight", typeset="gamma_c")] = None
    aggregate: Annotated[float | None, Typed("length", "Largest aggregate", name="a_g")] = None
    lambda_c: Annotated[float | None, Typed("number", "Lightweight factor", range="factor", typeset="lambda")] = None


class Frp(Material):
    fiber: Fiber
    f_fu_star: Annotated[float, Typed("stress", "Guaranteed tensile strength")]
    E_f: Annotated[float, Typed("modulus", "FRP modulus")]
    eps_fu_star: Annotated[float | None, Typed("strain", "Guaranteed rupture strain", range="factor")] = None


class FrpBar(Frp):
    kind: Literal["frp-bar"]
    f_fb_star: Annotated[float | None, Typed("stress", "Guaranteed strength of a bend")] = None
    surface: Annotated[str | None, Typed("text", "Bar surface", choices=SURFACES)] = None
    k_b: Annotated[float | None, Typed("number", "Bond coefficient, from tests")] = None


class FrpSheet(Frp):
    kind: Literal["frp-sheet"]
    t_f: Annotated[float, Typed("length", "Thickness of one ply")]
    T_g: Annotated[float | None, Typed("temperature", "Glass transition temperature", range="any")] = None


class SteelBar(Material):
    kind: Literal["steel-bar"]
    f_y: Annotated[float, Typed("stress", "Yield strength")]
    E_s: Annotated[float | None, Typed("modulus", "Steel modulus")] = None


class Strand(Material):
    kind: Literal["strand"]
    f_pu: Annotated[float, Typed("stress", "Tensile strength of the strand")]


MATERIAL_KINDS: dict[str, type[Material]] = {
    "concrete": Concrete,
    "frp-bar": FrpBar,
    "frp-sheet": FrpSheet,
    "steel-bar": SteelBar,
    "strand": Strand,
}


def named(*kinds: str) -> Parsed:
    """Marks a field that names a material and holds it: `concrete: Annotated[Concrete, named("concrete")]`."""

    def find(name: str, context: Mapping[str, Any]) -> Material | None:
        materials: Mapping[str, Material | None] = context["materials"]
        if name not in materials:
            raise InputError(f"there is no material '{name}'. {suggest(name, materials)}")
        found = materials[name]  # None if it has faults of its own, which are reported there
        if found is not None and found.kind not in kinds:
            raise InputError(f"'{name}' is of kind {found.kind}. Name a material of kind {' or '.join(kinds)}.")
        return found

    return Parsed(find, f"Name of a material of kind {' or '.join(kinds)}")
