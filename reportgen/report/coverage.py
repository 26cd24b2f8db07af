"""What the definitions cover, and on what evidence."""

from collections.abc import Mapping

from reportgen.engine.definition import EVIDENCE, Definition
from reportgen.engine.library import Edition, Library

_INTRODUCTION = """# Coverage and evidence

<!-- Made from the definitions: reportgen list --markdown > docs/coverage.md -->

**No check was compared with the standard itself.** The standards were not available, so each check records how far its
formulas and its clause numbers can be trusted. Compare them with a licensed copy before you seal a package.
`reportgen explain CHECK` lists a check's inputs, steps and limits.

| Evidence | Meaning |
|---|---|
"""


def coverage(library: Library) -> dict[Edition, list[Definition]]:
    return {
        edition: [library.definition(f"{edition.id}/{name}", "SI") for name in edition.checks]
        for edition in library.editions()
    }


def coverage_page(editions: Mapping[Edition, list[Definition]]) -> str:
    lines = [f"| {word} | {meaning.capitalize()} |" for word, meaning in EVIDENCE.items()]
    for edition, definitions in editions.items():
        lines += ["", f"## {edition.title}", ""]
        if edition.members:
            lines += [f"Members: {', '.join(f'`{kind}`' for kind in edition.members)}.", ""]
        lines += ["| Check | Limits | Formulas | Clause numbers | Note |", "|---|---|---|---|---|"]
        for each in definitions:
            limits = "; ".join(limit.name for limit in each.limits)
            cells = (f"`{each.id}`", limits, each.evidence.formulas, each.evidence.clauses, each.evidence.note)
            lines.append("| " + " | ".join(" ".join(cell.split()).replace("|", r"\|") for cell in cells) + " |")
        if edition.not_covered:
            lines += ["", "Not covered:", "", *(f"- {each}" for each in edition.not_covered)]
    return _INTRODUCTION + "\n".join(lines) + "\n"
