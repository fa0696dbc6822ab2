"""Weighted rules: written, loaded or learned."""

import functools
import os
import re
from collections.abc import Iterable, Mapping
from typing import Any, Optional, Union

from . import _native
from ._threads import interruptibly
from ._values import (COST_ONE, INFINITE_COST, SPACES, PathName, cost_of, count_of, file_or_name,
                      names_file, several, text, text_or_none)

RuleSource = Union["Rules", PathName, Mapping[tuple[str, str], float]]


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
        if source in ("", "none"):
            return ""
        if ":" in source or "\n" in source:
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
def remembered(sources: tuple[Union[Rules, PathName], ...], _file_state: object) -> Rules:
    return Rules(*sources)


def state_of(path: PathName) -> object:
    """Differs once the file has changed. None if there is none."""
    try:
        found = os.stat(path)
    except (OSError, ValueError):
        return None
    return found.st_dev, found.st_ino, found.st_size, found.st_mtime_ns, found.st_ctime_ns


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
    if source is None or isinstance(source, str) and source == "stored":
        source = stored
    if not isinstance(source, (Rules, str, os.PathLike)):
        source = lines_of(source)
    return remembered((source, ">swap:1\n") if swap else (source,),
                      None if isinstance(source, Rules) else state_of(source))


def handle_of(rules: Optional[Rules]) -> Optional["_native.Handle"]:
    return None if rules is None else rules._handle


def learn(pairs: Union[Iterable[Iterable[Any]], Mapping[str, str]]) -> Rules:
    """Learns rules from (wrong, right) or (wrong, right, count), or a mapping of wrong to right.

    A pair with a missing or blank side is skipped.
    """
    learner = _native.learner_new()
    for pair in pairs.items() if isinstance(pairs, Mapping) else several(pairs, "the pairs"):
        cells = tuple(several(pair, "a pair"))
        if len(cells) not in (2, 3):
            raise ValueError(f"a pair is (wrong, right) or (wrong, right, count), not {cells!r}")
        wrong, right = (text_or_none(side, "a side of a pair") for side in cells[:2])
        count = count_of(cells[2]) if len(cells) == 3 else None
        if wrong and wrong.strip(SPACES) and right and right.strip(SPACES):
            _native.learner_add(learner, wrong, right, 1 if count is None else count)
    return Rules(interruptibly(_native.learn, learner))
