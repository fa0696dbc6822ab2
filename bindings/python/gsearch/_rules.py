"""Weighted rules: written, loaded or learned."""

import functools
import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Optional, Union

from . import _native
from ._files import paths_among, read_file, version_of
from ._threads import interruptibly
from ._values import (COST_ONE, INFINITE_COST, SPACES, PathName, cost_of, count_of, file_or_name,
                      names_file, several, text, text_or_none)

RuleSource = Union["Rules", PathName, Mapping[tuple[str, str], float]]
Pairs = Union[Iterable[Iterable[Any]], Mapping[str, str], "os.PathLike[str]",
              Iterable["os.PathLike[str]"]]

STORED, NONE, LINES = range(3)  # of rule_source_kind


def rule_line(sides: object, cost: object) -> str:
    if not isinstance(sides, tuple) or len(sides) != 2:
        raise TypeError(f"a rule's key must be a pair such as ('f', 'ph'), not {sides!r}")
    escaped = [re.sub(r"[\\:#>]", r"\\\g<0>", text(side, "a rule's side")) for side in sides]
    if re.search(r"[\r\n]", "".join(escaped)):
        raise ValueError(f"a rule may not hold a line break: {sides!r}")
    millionths = cost_of(cost, "a rule's cost")
    decimal = f"{millionths // COST_ONE}.{millionths % COST_ONE:06}".rstrip("0").rstrip(".")
    return ":".join([*escaped, "inf" if millionths == INFINITE_COST else decimal])


def lines_of(source: RuleSource) -> str:
    if isinstance(source, Rules):
        return str(source)
    if isinstance(source, Mapping):
        return "".join(f"{rule_line(*rule)}\n" for rule in source.items())
    if not isinstance(source, (str, os.PathLike)):
        raise TypeError("rules must be Rules, a name, a path or a mapping, not "
                        + type(source).__name__)
    if isinstance(source, str) and not names_file(source):
        kind = _native.rule_source(os.fsencode(source), False)
        if kind == NONE:
            return ""
        if kind == LINES:
            return source if source.endswith("\n") else f"{source}\n"
    return _native.rules_text(_native.rules_of(file_or_name(source), True))


class Rules:
    """Weighted rules, each from the query's text to an entry's, beside the plain edits.

    A source is a mapping such as {("f", "ph"): 0.2}, the name of a built-in set, the path of a rule
    file, that file's text, or other Rules. str() gives them as a rule file.
    """

    __slots__ = ("_text", "_handle")

    def __init__(self, *sources: RuleSource) -> None:
        self._text = "".join(map(lines_of, sources))
        self._handle = _native.rules_of(self._text.encode(), False)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"Rules({self._text!r})" if len(self._text) < 200 else (
            f"<Rules of {len(self._text.splitlines()):,} lines>")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Rules) and self._text == other._text

    def __hash__(self) -> int:
        return hash(self._text)

    def __reduce__(self) -> tuple[Any, ...]:
        return Rules, (self._text,)


@functools.lru_cache(maxsize=8)
def remembered(source: Union[Rules, PathName, None], swap: bool, stored: str,
               _file_version: object) -> Rules:
    if isinstance(source, str) and _native.rule_source(os.fsencode(source), True) == STORED:
        source = None
    made = Rules.__new__(Rules)
    made._handle = _native.rules_chosen(None if source is None else lines_of(source), stored, swap)
    made._text = _native.rules_text(made._handle)
    return made


def is_lasting(source: object) -> bool:
    """Whether it will mean the same rules the next time."""
    return source is None or isinstance(source, Rules) or (
        isinstance(source, str) and not names_file(source))


def chosen_rules(source: Optional[RuleSource], swap: bool = False,
                 stored: str = "") -> Optional[Rules]:
    """As -r and --swap choose them. None leaves the choice to the library."""
    if source is None and not swap:
        return None
    if isinstance(source, Rules) and not swap:
        return source
    if source is None or isinstance(source, Rules):
        return remembered(source, swap, stored, None)
    if not isinstance(source, (str, os.PathLike)):
        return remembered(lines_of(source), swap, stored, None)
    name = source if isinstance(source, str) else Path(source)  # which can be hashed
    return remembered(name, swap, stored, version_of(source))


def handle_of(rules: Optional[Rules]) -> Optional["_native.Handle"]:
    return None if rules is None else rules._handle


def rule_sets() -> list[str]:
    """The names of the built-in sets. str(Rules(name)) gives one's text."""
    return _native.rule_set_names()


def add_pairs(learner: "_native.Handle", pairs: Any) -> None:
    for pair in pairs.items() if isinstance(pairs, Mapping) else several(pairs, "the pairs"):
        cells = tuple(several(pair, "a pair"))
        if len(cells) not in (2, 3):
            raise ValueError(f"a pair is (wrong, right) or (wrong, right, count), not {cells!r}")
        wrong, right = (text_or_none(side, "a side of a pair") for side in cells[:2])
        count = count_of(cells[2]) if len(cells) == 3 else None
        if wrong and wrong.strip(SPACES) and right and right.strip(SPACES):
            _native.learner_add(learner, wrong, right, 1 if count is None else count)


def learn(pairs: Pairs, *, encoding: Optional[str] = None) -> Rules:
    """Learns rules from (wrong, right) or (wrong, right, count), or a mapping of wrong to right.

    A pair with a missing or blank side is skipped. A pathlib.Path, or a list of them, names files
    that `gidx learn` reads, and `encoding` is theirs.
    """
    learner = _native.learner_new()
    for path in (paths := paths_among(pairs)):
        read_file(_native.learner_read, learner, path, encoding, depth=1)
    if not paths:
        add_pairs(learner, pairs)
    return Rules(interruptibly(_native.learn, learner))
