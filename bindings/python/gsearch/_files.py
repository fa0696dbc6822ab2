"""Files that the library reads for the caller."""

import os
import stat
import time
import warnings
from collections.abc import Callable
from pathlib import Path

from . import _native
from ._threads import interruptibly
from ._values import PathName, file_path

COARSEST_FILE_TIME = 2_000_000_000  # nanoseconds


def paths_among(given: object) -> list[PathName]:
    """A Path, or a list of them. Anything else, a str too, names no file here."""
    listed = given if isinstance(given, (list, tuple)) else [given]
    return list(listed) if all(isinstance(one, os.PathLike) for one in listed) else []


def read_file(read: Callable[..., None], into: "_native.Handle", path: PathName, *options: object,
              depth: int) -> None:
    """Each guess about the file is a warning, to the caller `depth` calls above this one's."""
    notes: list[str] = []
    interruptibly(read, into, file_path(path), notes, *options)
    for note in notes:
        warnings.warn(note, stacklevel=2 + depth)


def version_of(path: PathName) -> object:
    """Differs once the file has changed. None if there is none.

    Two quick writes can leave the same size and times, so a fresh file is known by its bytes.
    """
    try:
        found = os.stat(path)
        is_fresh = abs(time.time_ns() - found.st_ctime_ns) < COARSEST_FILE_TIME
        content = hash(Path(path).read_bytes()) if is_fresh and stat.S_ISREG(found.st_mode) else 0
    except (OSError, ValueError):
        return None
    return found.st_dev, found.st_ino, found.st_size, found.st_mtime_ns, found.st_ctime_ns, content
