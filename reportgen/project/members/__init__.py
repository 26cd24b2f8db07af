"""The kinds of member. Each is imported when a project first uses it."""

from functools import cache
from importlib import import_module

from reportgen.project.member import Member

MEMBER_KINDS = {
    "frp-beam": "frp_beam.FrpBeam",
    "frp-slab": "frp_slab.FrpSlab",
    "frp-punching": "frp_punching.FrpPunching",
    "frp-column": "frp_column.FrpColumn",
    "strengthened-beam": "strengthened_beam.StrengthenedBeam",
    "wrapped-column": "wrapped_column.WrappedColumn",
}


@cache
def member_model(kind: str) -> type[Member]:
    module, name = MEMBER_KINDS[kind].split(".")
    model: type[Member] = getattr(import_module(f"{__name__}.{module}"), name)
    return model
