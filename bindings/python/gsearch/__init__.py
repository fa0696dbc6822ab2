"""Exact dictionary search under a weighted edit distance; spelling; and matching names.

>>> import gsearch
>>> gsearch.Index.from_entries(["gaffe", "giraffe"]).search("graffe", n=1)
[Match(word='gaffe', distance=1.0, count=1)]

Failures are OSError, ValueError, TypeError, MemoryError or gsearch.Error.
"""

from ._errors import Error, explain_import

try:
    from . import _native
except ImportError as problem:
    raise explain_import(problem) from None

from ._building import build
from ._comparing import Edit, Totals, align, alignments, count_alignments, distance, totals
from ._index import Index
from ._joining import JoinMatch, Meeting, join
from ._rules import Rules, learn, rule_sets
from ._searching import Fragment, Match
from ._spelling import Finding, Speller, Suggestion

__version__: str = _native.version
__all__ = ["Edit", "Error", "Finding", "Fragment", "Index", "JoinMatch", "Match", "Meeting",
           "Rules", "Speller", "Suggestion", "Totals", "align", "alignments", "build",
           "count_alignments", "distance", "join", "learn", "rule_sets", "totals"]

# So that pickles and messages name what is public.
for _name in __all__:
    globals()[_name].__module__ = __name__
