"""Searches of one open index, with their options and searchers kept for the next call."""

import functools
import itertools
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from typing import Any, NamedTuple, Optional, Union

from . import _native
from ._building import in_memory, naming
from ._rules import RuleSource, Rules, chosen_rules, handle_of, is_lasting
from ._threads import Pool
from ._values import (INFINITE_COST, PARTS, choice, cost_of, flags_of, positive, several,
                      text_or_none)

DEFAULT_TOP = 10
KEPT_PLANS, KEPT_POOLS = 64, 8
QUERIES_A_CALL = 256

Threshold = Union[float, str, None]
Queries = tuple[Optional[str], ...]


class Match(NamedTuple):
    """An entry, its distance from the query, and its count."""

    word: str
    distance: float
    count: int  # type: ignore[assignment]


class Fragment(NamedTuple):
    """A stretch of a query, folded, that starts at so many letters; how many entries hold it; and
    whether it is one itself."""

    start: int
    text: str
    entries: int
    is_entry: bool


class Plan(NamedTuple):
    searchers: Pool
    bounds: "_native.Handle"


def bounds_of(k: Threshold, n: Optional[int], best: Optional[int],
              exact_first: bool, ties: bool) -> "_native.Handle":
    threshold, per_letter = INFINITE_COST, 0
    if isinstance(k, str) and k.endswith("%"):
        per_letter = cost_of(float(k[:-1]) / 100, "k")
        threshold = INFINITE_COST if per_letter else 0
    elif k is not None:
        threshold = cost_of(k, "k")
    top = positive(n, "n") if n is not None else DEFAULT_TOP if k is None and best is None else 0
    return _native.bounds_new(threshold, per_letter, top,
                              0 if best is None else positive(best, "best"), exact_first, ties)


class Edition:
    """An index as it was when it was opened. Calls that are under way keep it alive."""

    def __init__(self, handle: "_native.Handle") -> None:
        self.handle = handle
        self.entries, self.rules = _native.index_describe(handle)
        self.plans: dict[tuple[Any, ...], Plan] = {}
        self.pools: dict[tuple[Optional[Rules], int, int], Pool] = {}

    def plan(self, options: tuple[Any, ...]) -> Plan:
        try:
            return self.plans[options]
        except (KeyError, TypeError):
            pass
        k, n, best, exact_first, ties, rules, swap, match, *flags = options
        bounds = bounds_of(k, n, best, exact_first, ties)
        made = Plan(self.pool(rules, swap, flags_of(*flags), choice(match, PARTS, "match")), bounds)
        if len(self.plans) >= KEPT_PLANS:
            self.plans.clear()
        if is_lasting(rules):
            self.plans[options] = made
        return made

    def pool(self, source: Optional[RuleSource], swap: bool, flags: int, part: int) -> Pool:
        rules = chosen_rules(source, swap, self.rules)
        if found := self.pools.get((rules, flags, part)):
            return found
        if len(self.pools) >= KEPT_POOLS:
            self.pools.clear()
            self.plans.clear()
        made = self.pools[rules, flags, part] = Pool(functools.partial(
            _native.searcher_new, self.handle, handle_of(rules), flags, part))
        return made


def fills_in_place() -> bool:
    """The quick way to make a Match, which is unsound where a tuple remembers its hash."""
    searcher = _native.searcher_new(in_memory(["a"]), None, 0, 0)
    made = _native.search(searcher, bounds_of(0, 1, None, False, False), Match, True, "a")
    return hash(made[0]) == hash(("a", 0.0, 1))


IN_PLACE = fills_in_place()


def batches(queries: Iterable[Optional[str]], threads: int) -> Iterator[Queries]:
    """Threads start with small ones, so that a few slow queries are shared too."""
    rest = several(queries, "the queries")
    for number in itertools.count():
        size = min(1 + number // threads, QUERIES_A_CALL) if threads > 1 else QUERIES_A_CALL
        batch = [query if type(query) is str else text_or_none(query, "a query")
                 for query in itertools.islice(rest, size)]
        if not batch:
            return
        yield tuple(batch)


def answer(plan: Plan, batch: Queries, check: Optional[Callable[[], None]]) -> list[list[Match]]:
    answers: list[list[Match]] = []
    try:
        plan.searchers.call(_native.search_many, plan.bounds, Match, IN_PLACE, batch, answers,
                            check)
    except ValueError as problem:
        raise naming(batch[len(answers)], problem) from None
    return answers


def answer_all(plan: Plan, queries: Iterable[Optional[str]], threads: int) -> list[list[Match]]:
    if threads == 1:
        return [found for batch in batches(queries, 1) for found in answer(plan, batch, None)]
    given_up = threading.Event()

    def check() -> None:
        if given_up.is_set():
            raise CancelledError

    answers: list[list[Match]] = []
    under_way: deque[Future[list[list[Match]]]] = deque()
    workers = ThreadPoolExecutor(threads)
    try:
        for batch in batches(queries, threads):
            under_way.append(workers.submit(answer, plan, batch, check))
        while under_way:
            answers += under_way.popleft().result()
    finally:
        given_up.set()
        workers.shutdown(cancel_futures=True)
    return answers
