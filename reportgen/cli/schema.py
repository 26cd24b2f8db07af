"""`reportgen schema`."""

import json

import typer


def command() -> None:
    """Print the JSON Schema of a project file, for completion in an editor."""
    from reportgen.project.schema import project_schema

    typer.echo(json.dumps(project_schema(), indent=2))
