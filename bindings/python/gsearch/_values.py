"""Checks and converts what callers pass in."""

import numbers
import operator
import os
from collections.abc import Iterable, Iterator
from typing import Any, Optional, Union

PathName = Union[str, "os.PathLike[str]"]

COST_ONE = 1_000_000
INFINITE_COST = 2**63 - 1
MOST_COUNT = 2**64 - 1
MOST_THREADS = 256
PARTS = ("whole", "prefix", "suffix", "infix")
# What the library trims from a word, which is not quite what str.strip() does.
SPACES = (" \t\n\v\f\r\x85\xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff"
          + "".join(map(chr, range(0x2000, 0x200B))))


def is_missing(value: object) -> bool:
    """None, NaN, or what pandas has for them."""
    return (value is None or type(value).__name__ in ("NAType", "NaTType")
            or isinstance(value, numbers.Real) and value != value)


def text(value: object, what: str) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{what} must be a str, not {type(value).__name__}")
    return value


def text_or_none(value: object, what: str) -> Optional[str]:
    return value if isinstance(value, str) else None if is_missing(value) else text(value, what)


def several(values: Iterable[Any], what: str) -> Iterator[Any]:
    """Refuses what would give its letters, or its columns' names."""
    if isinstance(values, (str, bytes)):
        raise TypeError(f"{what} must be an iterable of strings, not one {type(values).__name__}")
    if type(values).__name__ == "DataFrame":
        raise TypeError(f"{what} must be one column of a DataFrame, or a zip() of columns")
    return iter(values)


def positive(value: int, what: str, most: int = 2**62) -> int:
    if not 1 <= operator.index(value) <= most:
        raise ValueError(f"{what} must be from 1 to {most:,}, not {value}")
    return operator.index(value)


def count_of(value: Any) -> Optional[int]:
    """A column with gaps holds its whole numbers as floats."""
    if type(value) is int and 0 <= value <= MOST_COUNT:
        return value
    if is_missing(value):
        return None
    if not isinstance(value, numbers.Real):
        raise TypeError(f"a count must be a number, not {type(value).__name__}")
    # As Python's own numbers: numpy's round to floats when they are floored or compared.
    exact = int(value) if isinstance(value, numbers.Integral) else float(value)
    if not 0 <= exact <= MOST_COUNT or exact != int(exact):
        raise ValueError(f"a count must be a whole number from 0 to 2**64 - 1, not {value}")
    return int(exact)


def cost_of(value: Any, what: str) -> int:
    """In millionths."""
    if not isinstance(value, numbers.Real):
        raise TypeError(f"{what} must be a number, not {type(value).__name__}")
    if value < 0 or value != value:
        raise ValueError(f"{what} must be 0 or more, not {value}")
    return round(float(value) * COST_ONE) if value < 10**12 else INFINITE_COST


def choice(value: str, names: tuple[str, ...], what: str) -> int:
    if value not in names:
        raise ValueError(f"{what} must be one of {', '.join(names)}, not {value!r}")
    return names.index(value)


def flags_of(ignore_case: bool, ignore_accents: bool, pattern: bool, ignore_marks: bool,
             split_syllables: bool) -> int:
    chosen = (ignore_case, ignore_accents, pattern, ignore_marks, split_syllables)
    return sum(1 << bit for bit, is_set in enumerate(chosen) if is_set)


def file_path(path: PathName) -> bytes:
    """Absolute, so that it outlasts a change of folder, and is never "-"."""
    name = os.fsencode(path)
    return name if os.path.isabs(name) else os.path.join(os.getcwdb(), name)


def names_file(name: PathName) -> bool:
    """As for the commands, a folder does not hide a language or a built-in set."""
    return os.path.lexists(name) and not os.path.isdir(name)


def file_or_name(name: PathName) -> bytes:
    return file_path(name) if names_file(name) or name == "-" else os.fsencode(name)
