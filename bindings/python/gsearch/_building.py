"""From entries to an index."""

import os
import reprlib
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple, Optional, Union

from . import _native
from ._files import paths_among, read_file
from ._rules import RuleSource, chosen_rules, handle_of
from ._values import (SPACES, PathName, choice, count_of, file_path, is_missing, several,
                      text_or_none)

FORMATS = ("auto", "words", "counts", "text", "hunspell")

Words = Union[Iterable[Any], Mapping[str, int]]
Entries = Union[Words, "os.PathLike[str]"]
Column = Union[str, int, None]


class Layout(NamedTuple):
    """How the entries are to be read."""

    encoding: Optional[str] = None
    format: str = "auto"
    column: Column = None
    count_column: Column = None

    def for_files(self) -> tuple[object, ...]:
        return (self.encoding, choice(self.format, FORMATS, "format"),
                *(None if name is None else str(name)
                  for name in (self.column, self.count_column)))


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


def cell_of(row: Any, column: Column) -> Any:
    """Of a mapping; of a DataFrame, the whole column."""
    if not isinstance(row, Mapping) and type(row).__name__ != "DataFrame":
        raise TypeError(f"with `column`, a row must be a mapping, not {type(row).__name__}")
    if column not in row:
        raise ValueError(f"there is no column {column!r} among {reprlib.repr(list(row))}")
    return row[column]


def entries_of_rows(rows: Any, column: Column, count: Column) -> Words:
    if type(rows).__name__ == "DataFrame":
        words: Words = cell_of(rows, column)
        return words if count is None else zip(words, cell_of(rows, count))
    # csv.DictReader gives every cell as text.
    return ((cell_of(row, column), None if count is None else number_in(cell_of(row, count)))
            for row in several(rows, "the rows"))


def number_in(cell: object) -> object:
    if not isinstance(cell, str):
        return cell
    if cell.strip() and not cell.strip().isdecimal():
        raise ValueError(f"a count must be a whole number, not {reprlib.repr(cell)}")
    return int(cell) if cell.strip() else None


def filled_builder(entries: Any, layout: Layout, may_be_empty: bool,
                   depth: int) -> "_native.Handle":
    builder = _native.builder_new()
    if isinstance(entries, str):
        raise TypeError("entries must be an iterable of strings; for a file, give a pathlib.Path")
    if paths := paths_among(entries):
        for path in paths:
            read_file(_native.builder_read, builder, path, False, *layout.for_files(),
                      depth=depth + 1)
        return builder
    if layout.format != "auto":
        raise ValueError("`format` is that of a file; give a pathlib.Path")
    if layout.column is not None:
        entries = entries_of_rows(entries, layout.column, layout.count_column)
    elif layout.count_column is not None:
        raise ValueError("with `count`, name the `column` of entries too")
    word = None
    for word, count in counted_words(entries):
        try:
            _native.builder_add(builder, word, 1 if count is None else count)
        except ValueError as problem:
            raise naming(word, problem) from None
    if word is None and not may_be_empty:  # as where an iterator was used up before
        raise ValueError("there are no entries, so no index was written")
    return builder


def build(path: PathName, entries: Entries, *, rules: Optional[RuleSource] = None,
          fragments: bool = False, context: Union[PathName, list[PathName], None] = None,
          encoding: Optional[str] = None, format: str = "auto", column: Column = None,
          count: Column = None) -> None:
    """Writes an index. An old one at `path` is replaced atomically, or on failure left whole.

    `entries` are strings, (string, count) pairs, a mapping of strings to counts, or a pathlib.Path
    to any list that `gidx build` reads, or a list of such paths.

    rules: are stored, and apply where a search names none
    fragments: speeds up infix search
    context: the path of a language model, or of one or more texts, for a Speller
    encoding: of the files
    format: of the lists: words, counts, text (its words are counted) or hunspell
    column, count: the columns of entries and of counts in a table: a file, a DataFrame or mappings
    """
    target, stored = file_path(path), handle_of(chosen_rules(rules))
    builder = filled_builder(entries, Layout(encoding, format, column, count), may_be_empty=False,
                             depth=1)
    for model in [] if context is None else context if isinstance(context, list) else [context]:
        read_file(_native.builder_read, builder, model, True, *Layout(encoding).for_files(),
                  depth=1)
    _native.builder_finish(builder, stored, fragments, target)


def in_memory(entries: Entries, rules: Optional[RuleSource] = None,
              layout: Layout = Layout()) -> "_native.Handle":
    stored = handle_of(chosen_rules(rules))
    builder = filled_builder(entries, layout, may_be_empty=True, depth=2)
    index = _native.builder_finish(builder, stored, False)
    assert index is not None
    return index
