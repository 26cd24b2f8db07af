"""Writes docs/validation.md: the codes against tests, and each paper's figures beside ours.

python benchmarks/validation.py --shear-tests FILE [-o docs/validation.md]
"""

import argparse
import csv
import sys
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from reportgen import InputError
from reportgen.output import write_atomically
from reportgen.studies.calibrate.summary import calibrate
from reportgen.studies.compare.comparison import Comparison, Scored, compare, scored
from reportgen.studies.compare.summary import by_reason
from reportgen.studies.study_file import load_study

HERE = Path(__file__).resolve().parent
STUDIES = HERE.parent / "examples" / "studies"
HALVINGS = 50


def compared(name: str, table: Path | None = None) -> Comparison:
    return compare(load_study(STUDIES / f"{name}.yaml"), table)


def calibrated(name: str) -> dict[str, Any]:
    return calibrate(load_study(STUDIES / f"{name}.yaml")).data


def by_name(comparison: Comparison) -> dict[str, Scored]:
    return {each.predictor.name: each for each in comparison.models}


def table_rows(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((STUDIES / name).read_text("utf-8").splitlines()))


def markdown(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    return "\n".join(f"| {' | '.join(map(str, row))} |" for row in (header, ["---"] * len(header), *rows))


def code_table(comparison: Comparison, models: Iterable[Scored]) -> str:
    rows = []
    for model in models:
        ratios = (comparison.specimens.measured / model.predicted)[model.computed]
        mean, sd = ratios.mean(), ratios.std(ddof=1)
        spread = [f"{each:.2f}" for each in (mean, sd, ratios.min(), ratios.max())]
        rows.append((model.predictor.name, ratios.size, *spread, int((ratios < 1).sum())))
    return markdown(("Code", "Tests", "Mean", "SD", "Least", "Greatest", "Tests below 1"), rows)


def at_own_failure_load(comparison: Comparison, model: Scored) -> Scored:
    """Where resistance depends on the forces, the prediction is the shear that equals the resistance under it."""
    predictor = model.predictor
    if "V_f" not in predictor.supplied:
        return model
    shear_span = predictor.supplied["M_f"] / predictor.supplied["V_f"]
    low, high = np.zeros(predictor.count), 20 * comparison.specimens.measured
    for _ in range(HALVINGS):
        shear = (low + high) / 2
        forces = {"V_f": shear, "M_f": shear * shear_span}
        holds = predictor.predict(forces) > shear
        low, high = np.where(holds, shear, low), np.where(holds, high, shear)
    return scored(replace(predictor, supplied={**predictor.supplied, **forces}), comparison.specimens)


def shear(table: Path) -> dict[str, Any]:
    found = compared("shear-codes", table)
    return {
        "table": code_table(found, (at_own_failure_load(found, each) for each in found.models)),
        "kept": len(found.specimens.rows),
        "left_out": {reason: len(rows) for reason, rows in by_reason(found.specimens.left_out).items()},
        "flagged": {each.predictor.name: sum(each.outside.values()) for each in found.models},
    }


def flexure() -> dict[str, Any]:
    found = compared("flexure-codes")
    loads = 2 * by_name(found)["ACI 440.1R-06"].predicted / found.specimens.values["shear_span"] / 1e3
    printed = np.array([float(row["printed_P_theory_kN"]) for row in table_rows("gfrp-flexure-beams.csv")])
    return {"table": code_table(found, found.models), "printed_over_ours": sorted(printed / loads)}


def splices() -> dict[str, Any]:
    found = compared("splice-bond")
    printed = {row["specimen"]: row for row in table_rows("gfrp-splice-beams.csv")}
    columns, worst = [], []
    for model, key in zip(found.models, ("proposed", "aci", "csa_s6_00"), strict=True):
        theirs = np.array([float(printed[label][f"printed_test_over_{key}"]) for label in found.specimens.labels])
        ours = found.specimens.measured / model.predicted
        columns += [[f"{each:.2f}" for each in theirs], [f"{each:.3f}" for each in ours]]
        worst.append(abs(ours - theirs).max())
    header = ("Beam", "Authors' model, printed", "Ours", "ACI, printed", "Ours", "CSA S6-00, printed", "Ours")
    return {"table": markdown(header, zip(found.specimens.labels, *columns, strict=True)), "worst": worst}


def deflections() -> dict[str, Any]:
    found = compared("load-deflection")
    models = by_name(found)
    errors = models["Moment-curvature"].predicted / found.specimens.measured - 1
    material = found.specimens.values["material"]
    return {
        "models": models,
        "errors": sorted(errors),
        "by_fibre": {
            fibre: {
                name: np.mean(abs(models[name].predicted / found.specimens.measured - 1)[material == fibre])
                for name in ("Moment-curvature", "bischoff-gross")
            }
            for fibre in ("glass", "carbon", "aramid")
        },
        "formulas": [
            (each, replace(each.predictor, value=each.predictor.definition.symbols["bias"]).predict()[0])
            for each in found.models
            if "model" in each.predictor.supplied
        ],
    }


def page(shear_tests: Path) -> str:
    environment = Environment(
        loader=FileSystemLoader(HERE), undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True
    )
    environment.filters["fixed"] = lambda number, places=2: f"{number:.{places}f}".replace("-", "−")
    environment.filters["percent"] = lambda share, places=2: f"{100 * share:.{places}f}".replace("-", "−")
    return environment.get_template("validation.md.jinja").render(
        shear=shear(shear_tests),
        flexure=flexure(),
        splices=splices(),
        deflection=deflections(),
        beams=by_name(compared("corroded-beams")),
        tension=by_name(compared("corroded-tension")),
        alpha=calibrated("corroded-alpha"),
        phi_b=calibrated("bond-factor"),
        refit=calibrated("model-iii"),
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--shear-tests", type=Path, required=True, help="see examples/studies/shear-codes.yaml")
    parser.add_argument("-o", "--output", type=Path, default=HERE.parent / "docs" / "validation.md")
    arguments = parser.parse_args()
    try:
        write_atomically(arguments.output, page(arguments.shear_tests).encode())
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
