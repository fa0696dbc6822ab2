"""Matching messy names to a reference."""

import itertools
import numbers
import warnings
from collections.abc import Iterable
from typing import Any, NamedTuple, Optional, overload

from . import _native
from ._rules import RuleSource, chosen_rules, handle_of
from ._values import MOST_THREADS, is_missing, positive, several, text_or_none

Names = Iterable[Optional[str]]
Groups = Optional[tuple[Iterable[object], Iterable[object]]]
NO_MORE = object()
MOST_MATCHES = 1000


class Meeting(NamedTuple):
    """Folded words of the two names, and how alike they are, from 0 to 1. One side is "" for a
    word that met none."""

    messy: str
    reference: str
    likeness: float


class JoinMatchFields(NamedTuple):
    position: int
    score: float


class JoinMatch(JoinMatchFields):
    """A position in the reference, from 0, and an estimate of the chance that it is right.

    Beside that pair it has an `explanation`, if the join was asked to explain.
    """

    explanation: Optional[list[Meeting]] = None


def group_text(value: object) -> Optional[str]:
    """A column with gaps holds its whole numbers as floats."""
    if is_missing(value):
        return None
    if isinstance(value, numbers.Real) and not isinstance(value, numbers.Integral):
        return str(int(float(value)) if float(value).is_integer() else value)
    return str(value)


def add_side(joiner: "_native.Handle", side: str, names: Names,
             groups: Optional[Iterable[object]]) -> int:
    rest = itertools.repeat(None) if groups is None else several(groups, "each of `same`")
    rows = 0
    refusals = []
    for rows, name in enumerate(several(names, side), 1):
        if (group := next(rest, NO_MORE)) is NO_MORE:
            raise ValueError(f"`same` has fewer values than {side} has names")
        if refusal := _native.joiner_add(joiner, side == "reference", text_or_none(name, "a name"),
                                         None if group is None else group_text(group)):
            refusals.append(f"{side}[{rows - 1}]: {refusal}")
    if groups is not None and next(rest, NO_MORE) is not NO_MORE:
        raise ValueError(f"`same` has more values than {side} has names")
    if refusals:
        warnings.warn(f"{refusals[0]}; {len(refusals)} in all get no match", stacklevel=3)
    return rows


def matches_of(joiner: "_native.Handle", row: int, explain: bool) -> list[JoinMatch]:
    matches = [JoinMatch(*found) for found in _native.joiner_matches(joiner, row)]
    if explain:
        for match in matches:
            match.explanation = [Meeting(*found)
                                 for found in _native.joiner_explain(joiner, row, match.position)]
    return matches


@overload
def join(messy: Names, reference: Names, *, n: None = ..., min_score: float = ...,
         same: Groups = ..., rules: Optional[RuleSource] = ..., explain: bool = ...,
         threads: int = ...) -> list[Optional[JoinMatch]]:
    ...


@overload
def join(messy: Names, reference: Names, *, n: int, min_score: float = ...,
         same: Groups = ..., rules: Optional[RuleSource] = ..., explain: bool = ...,
         threads: int = ...) -> list[list[JoinMatch]]:
    ...


def join(messy: Names, reference: Names, *, n: Optional[int] = None, min_score: float = 0.5,
         same: Groups = None, rules: Optional[RuleSource] = None, explain: bool = False,
         threads: int = 1) -> list[Any]:
    """For each messy name, its match in the reference as gjoin finds it, or None.

    n: gives each name a list of up to so many, best first; runners-up need a low `min_score`
    min_score: where the reference lacks many of the names, raise it to 0.8
    same: a pair of columns, one for each side, in which matching rows must agree
    explain: gives each match an `explanation`, which says which word met which

    None and NaN match nothing.
    """
    top = 1 if n is None else positive(n, "n", MOST_MATCHES)
    threads = positive(threads, "threads", MOST_THREADS)
    if not 0 <= min_score <= 1:
        raise ValueError(f"min_score must be from 0 to 1, not {min_score}")
    messy_groups, reference_groups = (None, None) if same is None else same
    joiner = _native.joiner_new(handle_of(chosen_rules(rules)))
    rows = add_side(joiner, "messy", messy, messy_groups)
    add_side(joiner, "reference", reference, reference_groups)
    _native.join(joiner, top, min_score, threads)
    found = (matches_of(joiner, row, explain) for row in range(rows))
    return [matches[0] if matches else None for matches in found] if n is None else list(found)
