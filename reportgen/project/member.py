"""What every kind of member has."""

from abc import abstractmethod
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import Field, model_validator

from reportgen.engine.library import Edition
from reportgen.project.codes import find_edition
from reportgen.project.fields import Model, Parsed
from reportgen.project.materials import Concrete, named

if TYPE_CHECKING:
    from reportgen.project.worksheet import Scope, Worksheet


class Attached(Model):
    """A further check on a member: one of the project's own, or a research model."""

    check: str
    inputs: dict[str, str | list[str]] = Field(default_factory=dict)

    @model_validator(mode="before")
    @classmethod
    def _id_alone(cls, data: Any) -> Any:
        return {"check": data} if isinstance(data, str) else data


class Member(Model):
    id: Annotated[str, Field(min_length=1, max_length=80)]
    kind: str
    code: Annotated[Edition, Parsed(lambda text, context: find_edition(text, context["library"]), "Code edition")]
    concrete: Annotated[Concrete, named("concrete")]
    group: str = Field("", description="Members of one group are compared at --detail governing")
    note: str = Field("", description="Printed with the member")
    omit: dict[str, Annotated[str, Field(pattern=r"\S")]] = Field(
        default_factory=dict, description="A check or a limit to leave out, with the reason"
    )
    overrides: dict[str, str | list[str] | dict[str, str | list[str]]] = Field(
        default_factory=dict, description="The engineer's value for a step or a default"
    )
    checks: list[Attached] = Field(default_factory=list, description="Further checks to run on this member")

    @abstractmethod
    def describe(self, sheet: "Worksheet") -> str:
        """A few words for the summary: "Beam 400 × 700 mm, simple span"."""

    @abstractmethod
    def work(self, sheet: "Worksheet") -> "Scope":
        """Enter the inputs and run the checks. Returns the values that an attached check may read by name."""
