"""The one model that a study calibrates, and the constants that may vary in it."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from reportgen.engine.definition import Symbol
from reportgen.engine.supplied import read_value
from reportgen.errors import InputError
from reportgen.studies.compare.comparison import Scored, scored
from reportgen.studies.compare.predictors import Predictor, bind, symbol_in
from reportgen.studies.compare.specimens import Specimens
from reportgen.studies.study_file import Study


class Bounded(NamedTuple):
    symbol: Symbol
    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Subject:
    specimens: Specimens
    predictor: Predictor

    def at(self, constants: dict[str, float]) -> Scored:
        return scored(replace(self.predictor, supplied={**self.predictor.supplied, **constants}), self.specimens)


def subject_of(study: Study) -> Subject:
    specimens, predictors = bind(study)
    if len(predictors) != 1:
        raise study.error(f"calibration takes one model, and there are {len(predictors)}. Keep one.", "models")
    return Subject(specimens, predictors[0])


def bounded(subject: Subject, name: str, ends: list[str]) -> Bounded:
    symbol = symbol_in(subject.predictor.definition, name)
    if not symbol.kind.is_number or symbol.is_list or symbol.kind.name == "count":
        raise InputError(f"{name} is not a number that can vary continuously. Name another.")
    if name == subject.predictor.value.name or name in subject.specimens.symbols:
        raise InputError(f"{name} is the prediction or a column of the table. Name a constant of the check.")
    values = [read_value(symbol, end) for end in ends]
    match values:
        case [float(low), float(high)] if low < high:
            return Bounded(symbol, low, high)
    raise InputError("give two values, the lower first: [low, high].")
