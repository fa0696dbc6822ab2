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
from ._comparing import Edit, align, distance
from ._index import Index
from ._joining import JoinMatch, join
from ._rules import Rules, learn
from ._searching import Match
from ._spelling import Finding, Speller, Suggestion

__version__: str = _native.version
__all__ = ["Edit", "Error", "Finding", "Index", "JoinMatch", "Match", "Rules", "Speller",
           "Suggestion", "align", "build", "distance", "join", "learn"]

# So that pickles and messages name what is public.
for _name in __all__:
    globals()[_name].__module__ = __name__
