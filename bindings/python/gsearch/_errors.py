"""From the library's failures to Python's exceptions."""

import errno
import os

SYSTEM, INPUT, LIMIT = 2, 3, 5  # of gs_status
PACKAGES = {"liblmdb": "liblmdb0", "libxxhash": "libxxhash0", "libutf8proc": "libutf8proc2",
            "libmd4c": "libmd4c0", "libz.": "zlib1g"}


class Error(Exception):
    """A file is not an index, or is damaged, or comes from a newer release."""


def failure(status: int, told: bytes) -> Exception:
    message = told.decode(errors="replace")
    if status != SYSTEM:
        return ValueError(message) if status in (INPUT, LIMIT) else Error(message)
    causes = [code for code in errno.errorcode if message.endswith(f": {os.strerror(code)}")]
    if ": no such " in message:
        causes.append(errno.ENOENT)
    return OSError(causes[0], message) if causes else OSError(message)


def explain_import(problem: ImportError) -> ImportError:
    for library, package in PACKAGES.items():
        if str(problem).startswith(library):
            return ImportError(f"{problem}; on Debian, install the package {package}")
    return problem
