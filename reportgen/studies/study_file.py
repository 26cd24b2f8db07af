"""The study file that `compare` and `calibrate` read."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from reportgen.engine.library import Library, packaged
from reportgen.errors import InputError, Problem
from reportgen.project.document import Part
from reportgen.project.fields import Model, Typed
from reportgen.project.files import Files
from reportgen.reading.yaml_file import read_yaml
from reportgen.units.registry import System

OBJECTIVES = ("total-error", "aae", "mse")


class Column(Model):
    column: str
    unit: str = ""
    words: dict[str, str] = Field(default_factory=dict)  # what each word of the table stands for


class Tests(Model):
    file: str
    sheet: str | None = None
    source: str = ""
    label: str = ""  # the heading of the column that names each specimen
    columns: dict[str, Column]
    derived: dict[str, str] = Field(default_factory=dict)
    where: list[str] = Field(default_factory=list)
    drop_repeats: Annotated[bool, Typed("flag", "Leave out a row that repeats an earlier one")] = False
    measured: str


class ModelEntry(Model):
    check: str
    value: str
    name: str = ""
    for_each: str = ""  # an input that is a word: one model for each of its choices
    inputs: dict[str, Any] = Field(default_factory=dict)


class Distribution(Model):
    distribution: Annotated[str, Typed("text", "Distribution", choices=("normal", "lognormal", "gumbel"))]
    bias: Annotated[float, Typed("number", "Mean over nominal value")] = 1.0
    cov: Annotated[float, Typed("number", "Coefficient of variation", range="share")]


class Fit(Model):
    constants: dict[str, list[str]]
    objective: Annotated[str, Typed("text", "What to minimise", choices=OBJECTIVES)] = "total-error"
    folds: Annotated[float, Typed("count", "Parts of the cross-validation")] = 5


class Factor(Model):
    name: str
    between: list[str]
    probability: Annotated[float, Typed("number", "Share of tests below the prediction", range="factor")]


class Reliability(Model):
    project: str
    member: str
    resistance: str = ""
    demand: str = ""
    model_error: Distribution | None = None


class StudyFile(Model):
    format: Annotated[str, Typed("text", "Format", choices=("1",))]
    title: str = ""
    units: Annotated[System, Typed("text", "Units", choices=("SI", "US"))] = "SI"
    checks: str = ""
    tests: Tests | None = None
    inputs: dict[str, Any] = Field(default_factory=dict)
    models: list[ModelEntry] = Field(default_factory=list)
    fit: Fit | None = None
    factor: Factor | None = None
    reliability: Reliability | None = None
    distributions: dict[str, Distribution] = Field(default_factory=dict)
    samples: Annotated[float | None, Typed("count", "Monte Carlo samples")] = None
    seed: Annotated[float, Typed("count", "Seed", range="non-negative")] = 1


@dataclass(frozen=True, eq=False)
class Study:
    spec: StudyFile
    path: Path
    part: Part
    library: Library
    warnings: tuple[Problem, ...]

    @property
    def title(self) -> str:
        return self.spec.title or self.path.stem

    def error(self, message: str, *path: str | int) -> InputError:
        return InputError(self.part.problem(message, *path))

    def blame(self, *path: str | int) -> Any:
        return _blame(self.part, *path)


@contextmanager
def _blame(part: Part, *path: str | int) -> Iterator[None]:
    """Places a fault at a key of the study file, unless it is in another file."""
    try:
        yield
    except InputError as error:
        placed = (each if each.file else part.problem(each.message, *path) for each in error.problems)
        raise InputError(*placed) from None


def read_file(path: Path) -> bytes:
    """A study is no record, so its files may be anywhere."""
    return Files.on_disk(path).read(path.name)


def load_study(path: Path) -> Study:
    document = read_yaml(read_file(path), path.name)
    part = Part.of(document, (), document.data)
    spec, library = part.validate(StudyFile), packaged()
    if spec.checks:
        files = Files.on_disk(path)
        with _blame(part, "checks"):
            library = Library(files.read_folder(spec.checks, ".yaml"), files.key(spec.checks))
    return Study(spec, path, part, library, document.warnings)
