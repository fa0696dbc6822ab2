"""The distance between two strings."""

import functools
from collections.abc import Callable
from typing import NamedTuple, Optional

from . import _native
from ._rules import RuleSource, Rules, chosen_rules, handle_of
from ._threads import Pool, Result, interruptibly
from ._values import PARTS, choice, flags_of, text

KINDS = ("same", "replace", "add", "remove", "swap", "rule", "outside", "folded")
LONG = 2000  # letters, from where a comparison may take long enough for Ctrl-C


class Edit(NamedTuple):
    """One step of an alignment: a piece of the first string, and what it is in the second.

    Its kind is same, replace, add, remove, swap, rule, outside or folded.
    """

    kind: str
    old: str
    new: str
    cost: float


@functools.lru_cache(maxsize=8)
def comparers(rules: Optional[Rules], match: str, words: bool, *flags: bool) -> Pool:
    return Pool(functools.partial(_native.comparer_new, handle_of(rules), flags_of(*flags),
                                  choice(match, PARTS, "match"), words))


def compare(pool: Pool, function: Callable[..., Result], a: str, b: str) -> Result:
    if len(text(a, "a")) + len(text(b, "b")) < LONG:
        return pool.call(function, a, b)
    return interruptibly(lambda: pool.call(function, a, b))


def distance(a: str, b: str, *, rules: Optional[RuleSource] = None, swap: bool = False,
             match: str = "whole", words: bool = False, ignore_case: bool = False,
             ignore_accents: bool = False, pattern: bool = False, ignore_marks: bool = False,
             split_syllables: bool = False) -> float:
    """The least cost of turning `a` into `b`, or inf if the rules allow no way.

    `words` compares words, not letters. The other options are those of Index.search.
    """
    pool = comparers(chosen_rules(rules, swap), match, words, ignore_case, ignore_accents, pattern,
                     ignore_marks, split_syllables)
    return compare(pool, _native.distance, a, b)


def align(a: str, b: str, *, rules: Optional[RuleSource] = None, swap: bool = False,
          match: str = "whole", words: bool = False, ignore_case: bool = False,
          ignore_accents: bool = False, pattern: bool = False, ignore_marks: bool = False,
          split_syllables: bool = False) -> list[Edit]:
    """One cheapest way from `a` to `b`. Its costs add up to `distance`, whose options it takes."""
    pool = comparers(chosen_rules(rules, swap), match, words, ignore_case, ignore_accents, pattern,
                     ignore_marks, split_syllables)
    edits = compare(pool, _native.align, a, b)
    if edits is None:
        raise ValueError("the rules allow no way from the one string to the other")
    return [Edit(KINDS[kind], old, new, cost) for kind, old, new, cost in edits]
