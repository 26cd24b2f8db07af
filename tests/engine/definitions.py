from textwrap import dedent

from reportgen.engine.library import Library
from reportgen.engine.run import run

INPUTS = "inputs:\n  x: {kind: number, range: any}\n  y: {kind: number, range: any}\n"


def define(text, units="SI", **others):
    """A project's own check, own/probe, with two free numbers x and y."""
    body = dedent(text).lstrip("\n")
    files = {"own/probe.yaml": f"title: Probe\n{body}{'' if 'inputs:' in body else INPUTS}"}
    files |= {f"own/{name.replace('_', '/')}.yaml": dedent(each) for name, each in others.items()}
    return Library({path: each.encode() for path, each in files.items()}, "own").definition("own/probe", units)


def work(text, **supplied):
    return run(define(text), supplied, "SI")
