"""A definition's self-contained source becomes a Definition, with every formula parsed and its dimensions proved."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from reportgen.engine.amend import step_names
from reportgen.engine.definition import (
    EVIDENCE,
    Arm,
    Branch,
    Case,
    Definition,
    Evidence,
    Item,
    Limit,
    Note,
    Solve,
    Step,
    Sweep,
    Validity,
)  # fmt: skip
from reportgen.engine.namespace import SYMBOL_KEYS, Namespace
from reportgen.engine.spec import METHODS, Spec, blame, choice, flag, items, mapping, named_step, text, words
from reportgen.errors import InputError, suggest
from reportgen.formula import tree
from reportgen.formula.dimensions import Type, common
from reportgen.formula.formula import Formula
from reportgen.units.kinds import KINDS, Kind, kind_of
from reportgen.units.registry import DIMENSIONLESS, System

MAX_STEPS = 2000
_STEP_KEYS = (*SYMBOL_KEYS, *METHODS, "clause", "by", "otherwise", "between", "steps")
_LIMIT_KEYS = ("name", "require", "clause", "when", "otherwise", "rated", "kind")


def compile_definition(source: Mapping[str, Any], units: System) -> Definition:
    """`source` may come from a stranger: any fault in it is an InputError."""
    with blame(source, ""):
        spec = mapping(source)
        constants = choice(spec, "constants", ("SI",), "") or units
        defined = step_names(items(spec, "steps"))
        if len(defined) > MAX_STEPS:
            raise InputError(f"a check may have {MAX_STEPS} steps at most. Split it.")
        names = Namespace(mapping(spec.get("inputs", {})), defined, constants)
        compiler = _Compiler(names)
        body = compiler.body(items(spec, "steps"), set())
        limits = compiler.limits(items(spec, "limits"))
        validity = tuple(compiler.validity(each, limits) for each in items(spec, "validity"))
        notes = tuple(map(compiler.note, items(spec, "notes")))
        figures = tuple(map(compiler.sweep, items(spec, "figures")))
        return Definition(
            id=text(spec, "id"),
            title=text(spec, "title", None),
            edition=text(spec, "edition"),
            constants=constants,
            evidence=_evidence(spec.get("evidence", {})),
            inputs=names.inputs,
            body=body,
            limits=limits,
            validity=validity,
            notes=notes,
            figures=figures,
            advisory=flag(spec, "advisory"),
            source=spec.changed(inputs=names.consulted),
        )


def _evidence(data: Any) -> Evidence:
    with blame(data, "evidence"):
        spec = mapping(data, ("formulas", "clauses", "note"))
        formulas, clauses = (choice(spec, key, EVIDENCE, "unconfirmed") for key in ("formulas", "clauses"))
        return Evidence(formulas, clauses, text(spec, "note"))


class _Compiler:
    def __init__(self, names: Namespace) -> None:
        self.names = names
        self.in_solve = 0

    def body(self, steps: list[Any], taken: set[str]) -> tuple[Item, ...]:
        """`taken` holds the names defined so far on this path; the arms of a branch may each define the same."""
        body: list[Item] = []
        for item in map(mapping, steps):
            if (step := named_step(item)) is None:
                with blame(item, "branch"):
                    arms = items(mapping(item, ("branch",)), "branch") if "branch" in item else [item]
                    body.append(self.branch(arms, taken))
                continue
            name, spec = step
            with blame(spec, f"step {name}"):
                if name in taken:
                    raise InputError("it is defined twice. Rename one, or put them in different arms of a branch.")
                taken.add(name)
                mapping(spec, _STEP_KEYS)
                if len(spec.keys() & set(METHODS)) != 1:
                    raise InputError(f"a step has exactly one of: {', '.join(METHODS)}.")
                body.append(self.solve(name, spec, taken) if "solve" in spec else self.step(name, spec))
        return tuple(body)

    def branch(self, specs: list[Any], taken: set[str]) -> Branch:
        arms, before = [], set(taken)
        for spec in _alternatives(specs, ("when", "text", "clause", "steps")):
            with blame(spec, ""):
                path, when = set(before), self.names.condition(spec)
                arms.append(Arm(when, self.body(items(spec, "steps"), path), text(spec, "text"), text(spec, "clause")))
                taken |= path
        return Branch(tuple(arms))

    def step(self, name: str, spec: Spec) -> Step:
        if spec.keys() & {"steps", "between"}:
            raise InputError("only a step with `solve` has `between` and `steps`.")
        by = words(spec, "by")
        if "table" in spec:
            specs = list(_table_cases(spec["table"], by, ()))
        elif "cases" in spec:
            specs = _alternatives(items(spec, "cases"), ("when", "text", "clause", "formula", "empirical"))
        else:
            specs = [spec.without("text", "clause")]
        cases = tuple(self.case(each, self.names.kind(name, spec)) for each in specs)
        types = [case.formula.type for case in cases]
        if len({(each.sort, each.is_list) for each in types}) != 1:
            raise InputError("its cases must all give one number, or all a list, or all a word.")
        found = replace(
            types[0],
            dimension=common([each.dimension for each in types], "its set of cases"),
            choices=tuple(dict.fromkeys(word for each in types for word in each.choices)),
        )
        return Step(self.names.define(name, spec, found), cases, text(spec, "clause"), by, text(spec, "otherwise"))

    def case(self, spec: Spec, kind: Kind | None) -> Case:
        with blame(spec, ""):
            when = self.names.condition(spec)
            formula = self.names.empirical(spec, kind) if "empirical" in spec else self.names.formula(spec, "formula")
            return Case(when, formula, text(spec, "text"), text(spec, "clause"))

    def solve(self, name: str, spec: Spec, taken: set[str]) -> Solve:
        if self.in_solve > 1:
            raise InputError("solves may be nested two deep at most.")
        low, high = self.bounds(spec)
        dimension = common([low.type.dimension, high.type.dimension], "the range")
        symbol = self.names.define(name, spec, Type(dimension=dimension or DIMENSIONLESS))
        self.in_solve += 1
        body = self.body(items(spec, "steps"), taken)
        self.in_solve -= 1
        whole, left, right = self.comparison(spec, "solve", ("==",))
        return Solve(symbol, left, right, low, high, body, text(spec, "clause"), " ".join(whole.text.split()))

    def bounds(self, spec: Spec) -> tuple[Formula, Formula]:
        ends = [self.names.formula({"between": end}, "between", "number") for end in items(spec, "between")]
        if len(ends) != 2 or any(end.type.is_list for end in ends):
            raise InputError("`between` needs two values, [low, high]. Put one that has a comma in quotes.")
        return ends[0], ends[1]

    def comparison(self, spec: Spec, key: str, allowed: tuple[str, ...]) -> tuple[Formula, Formula, Formula]:
        """The whole, its lesser side and its greater side."""
        whole = self.names.formula(spec, key, "flag")
        node = whole.tree
        if not isinstance(node, tree.Compare) or node.op not in allowed or whole.part(node.left).type.sort != "number":
            raise InputError(f"`{key}` must be one comparison of two numbers, with {' or '.join(allowed)}.")
        lesser, greater = (node.right, node.left) if ">" in node.op else (node.left, node.right)
        return whole, whole.part(lesser), whole.part(greater)

    def limits(self, specs: list[Any]) -> tuple[Limit, ...]:
        limits: dict[str, Limit] = {}
        for spec in map(mapping, specs):
            with blame(spec, f"limit {spec.get('name', '')}".strip()):
                name = text(mapping(spec, _LIMIT_KEYS), "name", None)
                if name in limits:
                    raise InputError("two limits have this name. Rename one.")
                require, demand, capacity = self.comparison(spec, "require", ("<=", ">=", "<", ">"))
                when = self.names.condition(spec)
                otherwise = text(spec, "otherwise", None if when else "")
                kind = self.limit_kind(spec, demand, capacity)
                rated = flag(spec, "rated", True)
                limits[name] = Limit(
                    name, require, demand, capacity, kind, text(spec, "clause"), when, otherwise, rated
                )
        return tuple(limits.values())

    def limit_kind(self, spec: Spec, *sides: Formula) -> Kind:
        found = Type(dimension=common([side.type.dimension for side in sides], "a limit") or DIMENSIONLESS)
        named = [KINDS[choice(spec, "kind", KINDS, None)]] if "kind" in spec else []
        plainest_first = sorted(sides, key=lambda side: not isinstance(side.tree, tree.Name))
        kinds = named + [self.names.symbols[name].kind for side in plainest_first for name in side.operands]
        fallback = kind_of(found.dimension or DIMENSIONLESS)
        return next((kind for kind in kinds if self.names.suits(kind, found)), fallback)

    def validity(self, data: Any, limits: tuple[Limit, ...]) -> Validity:
        with blame(data, "validity"):
            spec = mapping(data, ("require", "text", "outside", "limits", "field"))
            known = [limit.name for limit in limits]
            for name in words(spec, "limits"):
                if name not in known:
                    raise InputError(f"there is no limit '{name}'. {suggest(name, known)}")
            require = self.names.formula(spec, "require", "flag")
            outside = choice(spec, "outside", ("refuse", "not-checked", "flag"), "not-checked")
            field = text(spec, "field", next(iter(require.operands), ""))
            return Validity(require, text(spec, "text", None), outside, words(spec, "limits"), field)

    def note(self, data: Any) -> Note:
        if isinstance(data, str):
            return Note(data)
        with blame(data, "notes"):
            spec = mapping(data, ("text", "when"))
            return Note(self.names.written(spec, "text"), self.names.condition(spec))

    def sweep(self, data: Any) -> Sweep:
        with blame(data, "figures"):
            spec = mapping(data, ("title", "vary", "between", "x", "y", "marks", "beside", "caption"))
            title, vary, caption = text(spec, "title", None), text(spec, "vary", None), text(spec, "caption")
            x, marks, beside = words(spec, "x") or (vary,), words(spec, "marks"), words(spec, "beside")
            bars = bool(self.names.open(vary).choices)
            y = () if bars else words(spec, "y") or (vary,)
            symbols = [self.names.open(name) for name in (*x, *y, *marks, *beside, *(() if bars else (vary,)))]
            if any(each.is_list or not each.kind.is_number for each in symbols) or (len(x) > 1 and len(y) != 1):
                raise InputError("a figure plots single numbers, with several on one axis at most.")
            low, high = (None, None) if bars else self.bounds(spec)
            return Sweep(title, vary, low, high, x, y, marks, beside, caption)


def _alternatives(data: list[Any], keys: tuple[str, ...]) -> list[Spec]:
    specs = [mapping(each, keys) for each in data]
    if not specs or any("when" not in spec for spec in specs[:-1]):
        raise InputError("list the alternatives in order; each but the last needs `when`.")
    return specs


def _table_cases(table: Any, by: tuple[str, ...], chosen: tuple[str, ...]) -> Iterator[Spec]:
    if not by:
        raise InputError("a table needs `by`: the names of the words that it is looked up by.")
    if len(chosen) == len(by):
        yield Spec(
            when=" and ".join(f"{name} == {word!r}" for name, word in zip(by, chosen, strict=True)), formula=table
        )
        return
    for word, entry in mapping(table).items():
        yield from _table_cases(entry, by, (*chosen, word))
