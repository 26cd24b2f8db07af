"""Which entries of a member's chain a value follows from."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

from reportgen.engine.definition import Branch, Definition, Item, Solve, steps_of
from reportgen.formula.formula import Formula
from reportgen.project.chain import Binding
from reportgen.project.results import MemberResult, Ref, Run

_LIST_LENGTHS = "index()"  # stands for the lengths of a definition's lists, among the names of its values


def refs_of(run: Run) -> Iterator[Ref]:
    return (ref for binding in run.bindings.values() for ref in _items(binding))


def _items(binding: Binding) -> tuple[Ref, ...]:
    return (binding,) if isinstance(binding, Ref) else binding


def excerpt(member: MemberResult, last: int) -> MemberResult:
    """One run and the runs and entries that it reads, as a chain of their own."""
    needed = {last}
    for at in range(last, -1, -1):
        if at in needed:
            needed |= {ref.run for ref in refs_of(member.runs[at]) if ref.run is not None}
    places = {old: new for new, old in enumerate(sorted(needed))}

    def moved(ref: Ref) -> Ref:
        return ref if ref.run is None else Ref(places[ref.run], ref.name)

    def rebound(run: Run) -> Run:
        bindings = run.bindings.items()
        return replace(run, bindings={n: moved(b) if isinstance(b, Ref) else tuple(map(moved, b)) for n, b in bindings})

    runs = tuple(rebound(member.runs[at]) for at in places)
    entries = {ref.name: member.entries[ref.name] for run in runs for ref in refs_of(run) if ref.run is None}
    return MemberResult(member.id, member.kind, "", member.edition, entries, runs)


def entries_behind(member: MemberResult, names: Iterable[str]) -> set[str]:
    """The keys of the entries that the steps with these names, in any run, follow from."""
    waiting = [Ref(at, name) for at in range(len(member.runs)) for name in names]
    seen = set(waiting)
    while waiting:
        at, name = waiting.pop()
        if at is None:
            continue
        run = member.runs[at]
        bound = run.bindings.get(name, tuple(Ref(at, each) for each in _reads(run.result.definition).get(name, ())))
        fresh = set(_items(bound)) - seen
        seen |= fresh
        waiting += fresh
    return {ref.name for ref in seen if ref.run is None}


def entries_sizing_lists(member: MemberResult) -> set[str]:
    """A batch has one length for each list, so candidates that differ in these are replayed apart."""
    return entries_behind(member, [_LIST_LENGTHS])


@lru_cache(maxsize=1024)
def _reads(definition: Definition) -> dict[str, set[str]]:
    reads: dict[str, set[str]] = defaultdict(set)

    def add(name: str, *formulas: Formula | None) -> None:
        for formula in filter(None, formulas):
            reads[name].update(formula.operands)
            if "index(" in formula.text:
                reads[_LIST_LENGTHS].update(formula.operands)

    def walk(body: tuple[Item, ...]) -> None:
        for item in body:
            if isinstance(item, Branch):
                # A condition decides a value only where the arms have a formula each.
                arms = Counter(name for arm in item.arms for name in {s.symbol.name for s in steps_of(arm.body)})
                for name in (name for name, count in arms.items() if count > 1):
                    add(name, *(arm.when for arm in item.arms))
                for arm in item.arms:
                    walk(arm.body)
            elif isinstance(item, Solve):
                add(item.symbol.name, item.left, item.right, item.low, item.high)
                walk(item.body)
            else:
                add(item.symbol.name, *(each for case in item.cases for each in (case.when, case.formula)))

    for name, each in definition.inputs.items():
        add(name, each.default)
    walk(definition.body)
    return dict(reads)
