"""An open index."""

import os
import threading
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Any, Optional, Union

from . import _native
from ._building import Column, Entries, Layout, Words, counted_words, in_memory, naming
from ._rules import RuleSource, Rules
from ._searching import IN_PLACE, Edition, Fragment, Match, Threshold, answer_all
from ._threads import interruptibly
from ._values import MOST_THREADS, PathName, file_or_name, flags_of, positive, text_or_none

MOST_LISTED = 100_000_000
NO_RULES = Rules()


class Index:
    """A dictionary to search. Any number of threads may share it.

    `name` is an index file, a hunspell .dic file, or a language such as "en_US". An open index sees
    its own changes, but not those of others. It pickles as its path.
    """

    def __init__(self, name: PathName) -> None:
        path = file_or_name(name)
        self._start(path, interruptibly(_native.index_open, path))

    def _start(self, path: Optional[bytes], handle: "_native.Handle") -> None:
        self._path = path
        self._edition: Optional[Edition] = Edition(handle)
        self._locks: dict[int, threading.RLock] = {}

    @classmethod
    def from_entries(cls, entries: Entries, *, rules: Optional[RuleSource] = None,
                     encoding: Optional[str] = None, format: str = "auto", column: Column = None,
                     count: Column = None) -> "Index":
        """Builds one that stays in memory, from what `build` takes. It pickles as its entries."""
        made = cls.__new__(cls)
        made._start(None, in_memory(entries, rules, Layout(encoding, format, column, count)))
        return made

    def _opened(self) -> Edition:
        if (edition := self._edition) is None:
            raise ValueError("the index is closed")
        return edition

    def _changing(self) -> threading.RLock:
        """One for each process, as a fork copies a held lock but not its holder. A signal's
        handler may enter it again."""
        return self._locks.setdefault(os.getpid(), threading.RLock())

    def search(self, query: Optional[str], k: Threshold = None, *, n: Optional[int] = None,
               best: Optional[int] = None, exact_first: bool = False, ties: bool = False,
               rules: Optional[RuleSource] = None, swap: bool = False, match: str = "whole",
               ignore_case: bool = False, ignore_accents: bool = False, pattern: bool = False,
               ignore_marks: bool = False, split_syllables: bool = False) -> list[Match]:
        """The entries within distance `k`: nearest first, and then commonest.

        k: a cost, or a share of the query's letters, such as "20%"
        n: at most so many; 10 if none of k, n and best is given
        best: only those at so many smallest distances
        exact_first: at equal distance, the entry that is spelled as the query leads
        ties: with n, also those at the last one's distance
        rules: in place of the stored ones; anything that Rules takes
        swap: two neighbouring letters may change places, at cost 1
        match: the part of an entry to compare with: whole, prefix, suffix or infix
        pattern: the query has alternatives and fixed parts, as in "c[a,o:0.3]<t>"

        The other options fold both sides. None and NaN match nothing.
        """
        searchers, bounds = (self._edition or self._opened()).plan(
            (k, n, best, exact_first, ties, rules, swap, match, ignore_case, ignore_accents,
             pattern, ignore_marks, split_syllables))
        if type(query) is not str and text_or_none(query, "a query") is None:
            return []
        return searchers.call(_native.search, bounds, Match, IN_PLACE, query)

    def search_many(self, queries: Iterable[Optional[str]], k: Threshold = None, *,
                    n: Optional[int] = None, best: Optional[int] = None, exact_first: bool = False,
                    rules: Optional[RuleSource] = None, swap: bool = False, match: str = "whole",
                    ignore_case: bool = False, ignore_accents: bool = False, pattern: bool = False,
                    ignore_marks: bool = False, split_syllables: bool = False,
                    ties: bool = False, threads: int = 1) -> list[list[Match]]:
        """What `search` gives for each query, in order."""
        plan = self._opened().plan(
            (k, n, best, exact_first, ties, rules, swap, match, ignore_case, ignore_accents,
             pattern, ignore_marks, split_syllables))
        return answer_all(plan, queries, positive(threads, "threads", MOST_THREADS))

    def fragments(self, query: Optional[str], *, ignore_case: bool = False,
                  ignore_accents: bool = False, pattern: bool = False, ignore_marks: bool = False,
                  split_syllables: bool = False) -> list[Fragment]:
        """Each stretch of two or more letters of the query that occurs in an entry and cannot be
        made longer, from left to right. The options are those of `search`."""
        flags = flags_of(ignore_case, ignore_accents, pattern, ignore_marks, split_syllables)
        searchers = self._opened().pool(NO_RULES, False, flags, 0)
        if text_or_none(query, "a query") is None:
            return []
        found = interruptibly(lambda: searchers.call(_native.fragments, query))
        return list(map(Fragment._make, found))

    @property
    def rules(self) -> Rules:
        """The stored rules. Give them to `align` to see why an entry matched."""
        return Rules(self._opened().rules)

    def info(self) -> dict[str, int]:
        """What `gidx info --json` prints; "context" is 0 without a model."""
        return _native.index_info(self._opened().handle)

    def verify(self) -> None:
        """Checks the whole structure, which opening does not. Raises Error if it is damaged."""
        interruptibly(_native.index_verify, self._opened().handle)

    def is_stale(self) -> bool:
        """Whether another writer has replaced the file. To see the new one, open it again."""
        return _native.index_is_stale(self._opened().handle)

    def add(self, entries: Words) -> None:
        """Adds them all or none. A count that is given replaces the entry's own.

        Each call writes the whole index again, so give it many at once.
        """
        self._change(entries, removes=False)

    def remove(self, entries: Union[str, Iterable[str]]) -> None:
        """Removes them all or none, as `add` does. One that is not there is no error."""
        self._change(entries, removes=True)

    def _change(self, entries: Words, removes: bool) -> None:
        changes = list(counted_words([entries] if isinstance(entries, str) else entries))
        with self._changing():
            old = self._opened()
            if self._path is None:
                self._renew(in_memory(changed(self.items(), changes, removes), old.rules))
            elif changes:
                try:
                    commit(self._path, changes, removes)
                finally:  # Ctrl-C waits for the file to be replaced
                    self._renew(_native.index_open(self._path))

    def _renew(self, handle: "_native.Handle") -> None:
        edition = Edition(handle)
        if self._edition is not None:  # or a signal's handler has closed it
            self._edition = edition

    def close(self) -> None:
        """Lets go of the file, as soon as the searches that are under way have ended."""
        with self._changing():
            self._edition = None

    def items(self) -> list[tuple[str, int]]:
        """Every entry and its count, in code point order."""
        edition = self._opened()
        if edition.entries > MOST_LISTED:
            raise ValueError(f"the index has more than the {MOST_LISTED:,} entries that are listed")
        return _native.index_entries(edition.handle)

    def __iter__(self) -> Iterator[str]:
        return (word for word, _ in self.items())

    def __len__(self) -> int:
        return self._opened().entries

    def __contains__(self, word: object) -> bool:
        self._opened()
        try:
            return isinstance(word, str) and bool(self.search(word, 0, rules=NO_RULES))
        except ValueError:  # no entry could be like it
            self._opened()
            return False

    def __enter__(self) -> "Index":
        return self

    def __exit__(self, *problem: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[Any, ...]:
        rules = self._opened().rules
        if self._path is None:
            return unpickle_entries, (self.items(), rules)
        return type(self), (os.fsdecode(self._path),)

    def __repr__(self) -> str:
        where = "in memory" if self._path is None else repr(os.fsdecode(self._path))
        edition = self._edition
        return f"<Index {where}, {f'{edition.entries:,} entries' if edition else 'closed'}>"


def unpickle_entries(entries: list[tuple[str, int]], rules: str) -> Index:
    return Index.from_entries(entries, rules=rules)


def commit(path: bytes, changes: list[tuple[str, Optional[int]]], removes: bool) -> None:
    if not os.path.isabs(path) or path.endswith(b".dic"):
        raise ValueError(f"{os.fsdecode(path)} is a hunspell dictionary; only an index can change")
    batch = _native.batch_new()
    for word, count in changes:
        try:
            _native.batch_put(batch, removes, word, count)
        except ValueError as problem:
            raise naming(word, problem) from None
    _native.batch_commit(batch, path)


def changed(entries: list[tuple[str, int]], changes: list[tuple[str, Optional[int]]],
            removes: bool) -> dict[str, int]:
    """What a batch would make of them."""
    counts = dict(entries)
    given: dict[str, int] = {}
    for typed, count in changes:
        word = unicodedata.normalize("NFC", typed)
        if removes:
            counts.pop(word, None)
        elif count is None:
            counts.setdefault(word, 1)
        else:
            counts[word] = given[word] = given.get(word, 0) + count
    return counts
