"""The distance between two strings, and where it comes from."""

import functools
import itertools
import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple, Optional, Union

from . import _native
from ._rules import RuleSource, Rules, chosen_rules, handle_of
from ._threads import Pool
from ._values import PARTS, choice, flags_of, several, text, text_or_none

KINDS = ("same", "replace", "add", "remove", "swap", "rule", "outside", "folded")
NO_WAY = "the rules allow no way from the one string to the other"
NO_MORE = object()

Lines = Union[str, Iterable[Optional[str]]]


class Edit(NamedTuple):
    """One step of an alignment: a piece of the first string, and what it is in the second.

    Its kind is same, replace, add, remove, swap, rule, outside or folded.
    """

    kind: str
    old: str
    new: str
    cost: float


class Totals(NamedTuple):
    """The errors of a hypothesis, the length of its reference, and the one over the other."""

    replacements: int
    additions: int
    removals: int
    reference: int
    error_rate: float


@functools.lru_cache(maxsize=8)
def comparers(rules: Optional[Rules], match: str, words: bool, *flags: bool) -> Pool:
    return Pool(functools.partial(_native.comparer_new, handle_of(rules), flags_of(*flags),
                                  choice(match, PARTS, "match"), words))


def edits_of(steps: list["_native.Step"]) -> list[Edit]:
    return [Edit(KINDS[kind], old, new, cost) for kind, old, new, cost in steps]


def distance(a: str, b: str, *, rules: Optional[RuleSource] = None, swap: bool = False,
             match: str = "whole", words: bool = False, ignore_case: bool = False,
             ignore_accents: bool = False, pattern: bool = False, ignore_marks: bool = False,
             split_syllables: bool = False) -> float:
    """The least cost of turning `a` into `b`, or inf if the rules allow no way.

    `words` compares words, not letters. The other options are those of Index.search.
    """
    pool = comparers(chosen_rules(rules, swap), match, words, ignore_case, ignore_accents, pattern,
                     ignore_marks, split_syllables)
    return pool.call(_native.distance, text(a, "a"), text(b, "b"))


def align(a: str, b: str, *, rules: Optional[RuleSource] = None, swap: bool = False,
          match: str = "whole", words: bool = False, ignore_case: bool = False,
          ignore_accents: bool = False, pattern: bool = False, ignore_marks: bool = False,
          split_syllables: bool = False) -> list[Edit]:
    """One cheapest way from `a` to `b`. Its costs add up to `distance`, whose options it takes."""
    pool = comparers(chosen_rules(rules, swap), match, words, ignore_case, ignore_accents, pattern,
                     ignore_marks, split_syllables)
    steps = pool.call(_native.align, text(a, "a"), text(b, "b"))
    if steps is None:
        raise ValueError(NO_WAY)
    return edits_of(steps)


def alignments(a: str, b: str, *, rules: Optional[RuleSource] = None, swap: bool = False,
               match: str = "whole", words: bool = False, ignore_case: bool = False,
               ignore_accents: bool = False, pattern: bool = False, ignore_marks: bool = False,
               split_syllables: bool = False) -> Iterator[list[Edit]]:
    """Every cheapest way from `a` to `b`, one at a time, and first that of `align`."""
    comparer = comparers(chosen_rules(rules, swap), match, words, ignore_case, ignore_accents,
                         pattern, ignore_marks, split_syllables).make()

    def each(steps: Optional[list["_native.Step"]]) -> Iterator[list[Edit]]:
        while steps is not None:
            yield edits_of(steps)
            steps = _native.align(comparer)

    return each(_native.align(comparer, text(a, "a"), text(b, "b")))


def count_alignments(a: str, b: str, *, rules: Optional[RuleSource] = None, swap: bool = False,
                     match: str = "whole", words: bool = False, ignore_case: bool = False,
                     ignore_accents: bool = False, pattern: bool = False,
                     ignore_marks: bool = False, split_syllables: bool = False) -> int:
    """How many `alignments` would give, without listing them. 2**64 - 1 means that or more."""
    pool = comparers(chosen_rules(rules, swap), match, words, ignore_case, ignore_accents, pattern,
                     ignore_marks, split_syllables)
    return pool.call(_native.count_alignments, text(a, "a"), text(b, "b"))


def line_pairs(reference: Lines, hypothesis: Lines) -> Iterator[tuple[str, str]]:
    if isinstance(reference, str) and isinstance(hypothesis, str):
        yield reference, hypothesis
        return
    for a, b in itertools.zip_longest(several(reference, "the reference"),
                                      several(hypothesis, "the hypothesis"), fillvalue=NO_MORE):
        if a is NO_MORE or b is NO_MORE:
            raise ValueError(f"the reference has {'fewer' if a is NO_MORE else 'more'} lines "
                             "than the hypothesis")
        yield text_or_none(a, "a line") or "", text_or_none(b, "a line") or ""


def totals(reference: Lines, hypothesis: Lines, *, rules: Optional[RuleSource] = None,
           swap: bool = False, match: str = "whole", words: bool = False, ignore_case: bool = False,
           ignore_accents: bool = False, pattern: bool = False, ignore_marks: bool = False,
           split_syllables: bool = False) -> Totals:
    """The errors and the error rate, by letters or by `words`, as gdist --totals counts them.

    Give two strings, or two iterables that are compared line for line; None and NaN are empty
    lines. A swap or a rule is one error, and a step that costs 0 is none. The options are those of
    `distance`.
    """
    pool = comparers(chosen_rules(rules, swap), match, words, ignore_case, ignore_accents, pattern,
                     ignore_marks, split_syllables)
    sums = [0, 0, 0, 0]
    line = 0
    for line, pair in enumerate(line_pairs(reference, hypothesis), 1):
        try:
            if (counts := pool.call(_native.totals, *pair)) is None:
                raise ValueError(NO_WAY)
        except ValueError as problem:
            if isinstance(reference, str):
                raise
            raise ValueError(f"line {line}: {problem}") from None
        sums = [so_far + more for so_far, more in zip(sums, counts)]
    if line == 0:  # as where an iterator was used up before
        raise ValueError("there are no lines, so there is no error rate")
    replacements, additions, removals, length = sums
    errors = replacements + additions + removals
    return Totals(replacements, additions, removals, length,
                  errors / length if length else math.inf if errors else 0.0)
