"""Checking and correcting text."""

import functools
import math
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple, Optional, Union

from . import _native
from ._building import Entries
from ._index import Index
from ._rules import RuleSource, chosen_rules, handle_of
from ._threads import Pool, interruptibly
from ._values import PathName, choice, names_file, positive, text as checked_text

SYNTAXES = tuple(_native.syntax_names())
NO_FIX, CAREFUL_FIX, EAGER_FIX = range(3)
BY_RULES, TYPED, SCANNED = range(3)
MOST_SUGGESTIONS = 10_000
COMMENT = re.compile(r"(^|\s)#.*")
LONG = 10_000  # letters, from where segmenting may take long enough for Ctrl-C

Dictionary = Union[Index, PathName]


class SuggestionFields(NamedTuple):
    word: str
    distance: float


class Suggestion(SuggestionFields):
    """A correction, which may be several words, and its distance from what was typed.

    Beside that pair it has `score`, the distance plus a price for being rare, and `safe`, which
    says that it is sure enough to apply unasked.
    """

    score: float = math.nan
    safe: bool = False


def suggestion_of(found: "_native.Suggested") -> Suggestion:
    made = Suggestion(*found[:2])
    made.score, made.safe = found[2:]
    return made


class Finding(NamedTuple):
    """A misspelled word, at text[start:end].

    Its kind is "unknown", "context" for a real word in the wrong place, or "repeated".
    """

    word: str
    start: int
    end: int
    kind: str
    suggestions: list[str]


def indexes_of(given: Union[Dictionary, Iterable[Dictionary]]) -> list[Index]:
    if isinstance(given, str) and not names_file(given):
        given = given.split(",")
    named = [given] if isinstance(given, (Index, str, os.PathLike)) else given
    return [one if isinstance(one, Index) else Index(one) for one in named]


def without_replacements(personal: Entries) -> tuple[Entries, str]:
    """The right words of a personal list, and its lines of wrong->right."""
    if isinstance(personal, os.PathLike) and os.path.isfile(personal):
        text = Path(personal).read_bytes()
        if b"->" in text:
            lines = (COMMENT.sub("", line) for line in text.decode("utf-8-sig").splitlines())
            personal = [line for line in lines if not line.startswith("gspell:")]
    if isinstance(personal, (str, bytes, os.PathLike)) or hasattr(personal, "items"):
        return personal, ""
    words: list[Any] = []
    replacements: list[str] = []
    for item in personal:
        if isinstance(item, str) and "->" in item:
            replacements.append(item)
        elif not isinstance(item, str) or item.strip():
            words.append(item)
    return words, "\n".join(replacements)


class Speller:
    """Checks and corrects text, as gspell does. Any number of threads may share it.

    `dictionary` is an Index, a name that Index takes, or a list of them: a word is right if any has
    it. `personal` are further right words, and replacements such as "teh->the". `context=False`
    judges each word alone. `rules` and `swap` are as for Index.search.
    """

    def __init__(self, dictionary: Union[Dictionary, Iterable[Dictionary]], *,
                 rules: Optional[RuleSource] = None, personal: Optional[Entries] = None,
                 context: bool = True, swap: bool = False) -> None:
        indexes = indexes_of(dictionary)
        if not indexes:
            raise ValueError("a Speller needs a dictionary")
        personal, replacements = (None, "") if personal is None else without_replacements(personal)
        only_replaces = replacements and not personal
        words = None if personal is None or only_replaces else Index.from_entries(personal)
        self.__setstate__((indexes, [chosen_rules(rules, swap, index._opened().rules)
                                     for index in indexes], words, context, replacements))

    def __getstate__(self) -> tuple[Any, ...]:
        return self._state

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        indexes, rules, personal, context, *replacements = self._state = state
        dictionaries = tuple((index._opened().handle, handle_of(own))
                             for index, own in zip(indexes, rules))
        self._names = b",".join(index._path or b"" for index in indexes)
        further = [] if personal is None else [personal._opened().handle]
        self._pool = Pool(functools.partial(_native.speller_new, dictionaries, context,
                                            "".join(replacements), *further))

    def suggest(self, word: str, n: int = 5) -> list[Suggestion]:
        """Up to `n` corrections, likeliest first. A word that is right leads its own."""
        found = self._pool.call(_native.suggest, checked_text(word, "a word"),
                                positive(n, "n", MOST_SUGGESTIONS))
        return list(map(suggestion_of, found))

    def _find(self, text: str, syntax: str, name: Optional[PathName], fixing: int, likely: bool,
              strings: bool, scanned: Optional[bool], most: int) -> list["_native.Found"]:
        source = BY_RULES if scanned is None else SCANNED if scanned else TYPED
        return self._pool.call(_native.find, checked_text(text, "the text"),
                               choice(syntax, SYNTAXES, "syntax"), fixing, likely, strings, source,
                               most, self._names, *([] if name is None else [os.fsencode(name)]))

    def check(self, text: str, *, syntax: str = "auto", name: Optional[PathName] = None,
              likely: bool = False, strings: bool = False, scanned: Optional[bool] = None,
              n: int = 5) -> list[Finding]:
        """The misspelled words, in order, each with up to `n` suggestions; 0 is the fastest.

        `syntax` is one that gspell --syntax takes; auto goes by the file's `name`, if any.
        `likely` leaves out what does not look like a slip, such as names and jargon. String
        literals are always checked; `strings` and `scanned` are as for `fix`.
        """
        most = 0 if n == 0 else positive(n, "n", MOST_SUGGESTIONS)
        return [Finding(word, start, end, kind, [one[0] for one in suggestions])
                for word, start, end, kind, suggestions, _
                in self._find(text, syntax, name, NO_FIX, likely, strings, scanned, most)]

    def fix(self, text: str, *, eager: bool = False, syntax: str = "auto",
            name: Optional[PathName] = None, strings: bool = False,
            scanned: Optional[bool] = None) -> str:
        """The text with the sure corrections made, or with `eager`, the likeliest of all.

        In code, `strings` also corrects the prose in string literals. `scanned` says whether the
        text came from OCR; by default, rules that take digits for letters imply that it did.
        """
        pieces: list[str] = []
        copied = 0
        fixing = EAGER_FIX if eager else CAREFUL_FIX
        found = self._find(text, syntax, name, fixing, True, strings, scanned, 0)
        for _, start, end, _, _, fix in found:
            if fix is not None:
                pieces += text[copied:start], fix
                copied = end
        return "".join([*pieces, text[copied:]])

    def segment(self, text: str) -> str:
        """The text with spaces between words that were run together."""
        if len(checked_text(text, "the text")) < LONG:
            return self._pool.call(_native.segment, text)
        return interruptibly(lambda: self._pool.call(_native.segment, text))
