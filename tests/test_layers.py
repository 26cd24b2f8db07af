"""Imports point one way, and the public surface is what it was."""

import ast
import subprocess
import sys
from pathlib import Path

import reportgen

PACKAGE = Path(reportgen.__file__).parent
ORDER = ["units", "reading", "formula", "mechanics", "engine", "project", "report", "record", "studies", "cli"]
# A notebook asks a Result to display itself, so that one method reaches forward when it is called.
EXCEPTIONS = {("engine/result.py", "reportgen.report.notebook")}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"reportgen.{each.name}" for each in node.names if node.module == "reportgen")
            yield node.module
        elif isinstance(node, ast.Import):
            yield from (each.name for each in node.names)


def test_imports_point_up_the_list():
    wrong = []
    for rank, layer in enumerate(ORDER):
        forbidden = [f"reportgen.{later}" for later in ORDER[rank + 1 :]]
        forbidden += ["weasyprint", "matplotlib"] if rank < ORDER.index("report") else []
        for path in (PACKAGE / layer).rglob("*.py"):
            found = {(path.relative_to(PACKAGE).as_posix(), module) for module in imports(path)} - EXCEPTIONS
            wrong += [pair for pair in found if any(f"{pair[1]}.".startswith(f"{name}.") for name in forbidden)]
    assert wrong == []


def test_a_calculation_loads_no_heavy_library():
    script = (
        "import sys, reportgen, reportgen.cli.calc; reportgen.calculate('aci-440.1r-15/flexure', {});"
        "print(*{'weasyprint', 'matplotlib', 'pikepdf', 'pydantic', 'jinja2', 'scipy.optimize'} & sys.modules.keys())"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "\n"


def test_the_public_names():
    assert reportgen.__all__ == ["InputError", "Result", "__version__", "calculate"]
