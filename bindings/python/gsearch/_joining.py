"""Matching messy names to a reference."""

import itertools
import numbers
import warnings
from collections.abc import Iterable
from typing import NamedTuple, Optional

from . import _native
from ._rules import RuleSource, chosen_rules, handle_of
from ._values import MOST_THREADS, is_missing, positive, several, text_or_none

Names = Iterable[Optional[str]]
NO_MORE = object()


class JoinMatch(NamedTuple):
    """A position in the reference, from 0, and an estimate of the chance that it is right."""

    position: int
    score: float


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


def join(messy: Names, reference: Names, *, min_score: float = 0.5,
         same: Optional[tuple[Iterable[object], Iterable[object]]] = None,
         rules: Optional[RuleSource] = None, threads: int = 1) -> list[Optional[JoinMatch]]:
    """For each messy name, its match in the reference as gjoin finds it, or None.

    Where the reference lacks many of the names, raise `min_score` to 0.8. `same` is a pair of
    columns, one for each side, in which matching rows must agree. None and NaN match nothing.
    """
    threads = positive(threads, "threads", MOST_THREADS)
    if not 0 <= min_score <= 1:
        raise ValueError(f"min_score must be from 0 to 1, not {min_score}")
    messy_groups, reference_groups = (None, None) if same is None else same
    joiner = _native.joiner_new(handle_of(chosen_rules(rules)))
    rows = add_side(joiner, "messy", messy, messy_groups)
    add_side(joiner, "reference", reference, reference_groups)
    return [None if found is None else JoinMatch(*found)
            for found in _native.join(joiner, rows, min_score, threads)]
