"""From entries to an index."""

import os
import reprlib
import warnings
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Optional, Union

from . import _native
from ._rules import RuleSource, chosen_rules, handle_of
from ._threads import interruptibly
from ._values import SPACES, PathName, count_of, file_path, is_missing, several, text_or_none

Words = Union[Iterable[Any], Mapping[str, int]]
Entries = Union[Words, "os.PathLike[str]"]


def counted_words(entries: Words) -> Iterator[tuple[str, Optional[int]]]:
    """Trimmed. Missing and blank ones are skipped."""
    for entry in entries.items() if isinstance(entries, Mapping) else several(entries, "entries"):
        word, count = entry, None
        if not isinstance(entry, str) and not is_missing(entry):
            if not isinstance(entry, (tuple, list)) or len(entry) != 2:
                raise TypeError("an entry must be a str or a (str, count) pair, not "
                                + reprlib.repr(entry))
            word, count = entry[0], count_of(entry[1])
        if word := (text_or_none(word, "an entry") or "").strip(SPACES):
            yield word, count


def naming(word: Optional[str], problem: ValueError) -> ValueError:
    return problem if isinstance(problem, UnicodeError) else ValueError(
        f"{reprlib.repr(word)}: {problem}")


def read_file(builder: "_native.Handle", path: PathName, is_context: bool,
              encoding: Optional[str]) -> None:
    notes: list[str] = []
    interruptibly(_native.builder_read, builder, file_path(path), is_context, encoding, notes)
    for note in notes:
        warnings.warn(note, stacklevel=4)


def filled_builder(entries: Entries, context: Optional[PathName], encoding: Optional[str],
                   may_be_empty: bool) -> "_native.Handle":
    builder = _native.builder_new()
    if isinstance(entries, str):
        raise TypeError("entries must be an iterable of strings; for a file, give a pathlib.Path")
    if isinstance(entries, os.PathLike):
        read_file(builder, entries, False, encoding)
    else:
        word = None
        for word, count in counted_words(entries):
            try:
                _native.builder_add(builder, word, 1 if count is None else count)
            except ValueError as problem:
                raise naming(word, problem) from None
        if word is None and not may_be_empty:  # as where an iterator was used up before
            raise ValueError("there are no entries, so no index was written")
    if context is not None:
        read_file(builder, context, True, encoding)
    return builder


def build(path: PathName, entries: Entries, *, rules: Optional[RuleSource] = None,
          fragments: bool = False, context: Optional[PathName] = None,
          encoding: Optional[str] = None) -> None:
    """Writes an index. An old one at `path` is replaced atomically, or on failure left whole.

    `entries` are strings, (string, count) pairs, a mapping of strings to counts, or a pathlib.Path
    to any list that `gidx build` reads. `rules` are stored, and apply where a search names none.
    `fragments` speeds up infix search. `context` is a language model or a text, for a Speller.
    `encoding` is that of the files.
    """
    target, stored = file_path(path), handle_of(chosen_rules(rules))
    builder = filled_builder(entries, context, encoding, may_be_empty=False)
    _native.builder_finish(builder, stored, fragments, target)


def in_memory(entries: Entries, rules: Optional[RuleSource] = None,
              encoding: Optional[str] = None) -> "_native.Handle":
    stored = handle_of(chosen_rules(rules))
    builder = filled_builder(entries, None, encoding, may_be_empty=True)
    index = _native.builder_finish(builder, stored, False)
    assert index is not None
    return index
