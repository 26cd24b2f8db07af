"""Each model of a study: a check bound to the table's columns."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from reportgen.engine.batch import run_batch
from reportgen.engine.definition import Definition, Symbol
from reportgen.engine.result import Lack
from reportgen.engine.run import run
from reportgen.engine.supplied import read_value
from reportgen.errors import InputError, suggest
from reportgen.studies.compare.specimens import Specimens, read_specimens
from reportgen.studies.study_file import ModelEntry, Study


@dataclass(frozen=True, eq=False)
class Predictor:
    name: str
    definition: Definition
    value: Symbol  # the one that predicts the test
    supplied: Mapping[str, Any]  # an array has a value for each specimen
    count: int

    def predict(self, changes: Mapping[str, Any] | None = None) -> Any:
        """Specimens run along the last axis. NaN where the check gives no value or refuses the input."""
        batch = run_batch(self.definition, {**self.supplied, **(changes or {})})
        shape = np.broadcast_shapes((self.count,), *map(np.shape, (changes or {}).values()))
        return np.broadcast_to(np.where(batch.refused, np.nan, batch.values[self.value.name]), shape)

    def only(self, chosen: Any) -> "Predictor":
        """For the specimens that a mask chooses."""
        supplied = {
            name: each[chosen] if isinstance(each, np.ndarray) else each for name, each in self.supplied.items()
        }
        return Predictor(self.name, self.definition, self.value, supplied, int(chosen.sum()))

    def outside(self) -> dict[str, Any]:
        """Each of the check's stated ranges, with the specimens that are outside it."""
        given = {f"given:{name}": float(name in self.supplied) for name in self.definition.inputs}
        values = {**run_batch(self.definition, self.supplied).values, **given}
        with np.errstate(all="ignore"):
            truths = {rule.text: rule.require.on_arrays(values) for rule in self.definition.validity}
        return {text: np.broadcast_to(np.equal(truth, 0), self.count) for text, truth in truths.items()}

    def why_not(self, at: int) -> str:
        """Why one specimen has no prediction."""
        supplied = {}
        for name, each in self.supplied.items():
            value = each[at].item() if isinstance(each, np.ndarray) else each
            supplied[name] = Lack((name,)) if value == "" or value != value else value
        try:
            result = run(self.definition, supplied, self.definition.constants)
        except InputError as error:
            return " ".join(map(str, error.problems))
        failed = [each.name for each in result.limits if each.verdict == "fail"]
        fallback = f"the check gives no {self.value.name} here" + (f" (not met: {', '.join(failed)})" if failed else "")
        return str(result.lacks.get(self.value.name, fallback))


def bind(study: Study, table: Path | None = None) -> tuple[Specimens, list[Predictor]]:
    spec = study.spec
    if spec.tests is None or not spec.models:
        raise study.error("it is missing. Add it.", "models" if spec.tests else "tests")
    definitions = []
    for index, entry in enumerate(spec.models):
        with study.blame("models", index, "check"):
            definitions.append(study.library.definition(entry.check, spec.units))
    known = {name: symbol for each in reversed(definitions) for name, symbol in each.symbols.items()}
    specimens = read_specimens(study, spec.tests, known, table)

    # A misspelt name would leave its input at a default, unnoticed.
    written = [*spec.inputs.values(), *(each for entry in spec.models for each in entry.inputs.values())]
    for name in specimens.symbols:
        if name not in known and name not in specimens.used and name not in written:
            key = "columns" if name in spec.tests.columns else "derived"
            raise study.error(f"nothing reads it. {suggest(name, known)}", "tests", key, name)
    for name in spec.inputs:
        if name not in known:
            raise study.error(f"no check has such an input or step. {suggest(name, known)}", "inputs", name)
        if name in specimens.symbols:
            raise study.error("the table gives it too. Remove one.", "inputs", name)

    predictors: dict[str, Predictor] = {}
    for index, (entry, definition) in enumerate(zip(spec.models, definitions, strict=True)):
        for each in _predictors(study, index, entry, definition, specimens):
            if predictors.setdefault(each.name, each) is not each:
                raise study.error(f"two models are called '{each.name}'. Give each a `name`.", "models", index)
    return specimens, list(predictors.values())


def symbol_in(definition: Definition, name: str) -> Symbol:
    if name not in definition.symbols:
        raise InputError(f"{definition.id} has no input or step '{name}'. {suggest(name, definition.symbols)}")
    return definition.symbols[name]


def _column(specimens: Specimens, name: str, wanted: Symbol) -> Any:
    kind = specimens.symbols[name].kind
    if wanted.is_list or not kind.matches(wanted.kind):
        shape = "a list" if wanted.is_list else wanted.kind.name
        raise InputError(f"the table's {name} is {kind.name}, and the check's {wanted.name} is {shape}. Mend the unit.")
    return specimens.values[name]


def _predictors(
    study: Study, index: int, entry: ModelEntry, definition: Definition, specimens: Specimens
) -> Iterator[Predictor]:
    with study.blame("models", index, "value"):
        value = symbol_in(definition, entry.value)
        _column(specimens, specimens.measured_name, value)
    supplied = {}
    for name in specimens.symbols:
        # The measured value is never given by name: it would override the step that is to predict it.
        if name in definition.symbols and name != specimens.measured_name and name not in entry.inputs:
            with study.blame("models", index):
                supplied[name] = _column(specimens, name, definition.symbols[name])
    shared = {name: each for name, each in study.spec.inputs.items() if name in definition.symbols}
    for name, written in (shared | entry.inputs).items():
        with study.blame(*(("models", index) if name in entry.inputs else ()), "inputs", name):
            symbol = symbol_in(definition, name)
            is_column = isinstance(written, str) and written in specimens.symbols
            supplied[name] = _column(specimens, written, symbol) if is_column else read_value(symbol, written)
    if value.name in supplied:
        message = f"{value.name} is given, so the check would predict nothing. Rename the column, or remove the input."
        raise study.error(message, "models", index, "value")
    count = len(specimens.rows)
    if not entry.for_each:
        yield Predictor(entry.name or entry.check, definition, value, supplied, count)
        return
    with study.blame("models", index, "for_each"):
        if not (choices := symbol_in(definition, entry.for_each).choices):
            raise InputError("name an input that has choices, such as `model`.")
    for word in choices:
        yield Predictor(f"{entry.name} {word}".strip(), definition, value, supplied | {entry.for_each: word}, count)
