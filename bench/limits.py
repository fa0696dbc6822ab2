#!/usr/bin/env python3
"""Shows that time and memory grow no faster than the job.

Builds an index of Debian's Polish word list, and of many times as many entries. Then answers a
short and a long stream of queries. Times are CPU time, so a busy machine distorts them little.
"""

import argparse
import json
import string
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, Union

POLISH = Path("/usr/share/dict/polish")
ENGLISH = Path("/usr/share/dict/american-english-insane")
LETTERS = string.ascii_lowercase.encode()
QUERIES_AT_ONCE = 10_000


class Usage(NamedTuple):
    seconds: float
    peak_bytes: int


def measure(command: list[Union[str, Path]], blocks: Iterable[bytes], report: Path) -> Usage:
    """Runs the command on the blocks. GNU time starts it, as a child of this script would inherit
    the script's peak memory."""
    timed = ["/usr/bin/time", "-o", report, "-f", "%U %S %M", *command]
    with subprocess.Popen(
        list(map(str, timed)), stdin=subprocess.PIPE, stdout=subprocess.DEVNULL
    ) as child:
        assert child.stdin is not None
        child.stdin.writelines(blocks)
    if child.returncode != 0:
        sys.exit(f"{command[0]} ended with status {child.returncode}")
    user, system, kilobytes = report.read_text().split()
    return Usage(float(user) + float(system), 1024 * int(kilobytes))


def enciphered(words: bytes, copies: int) -> Iterator[bytes]:
    """Each copy has its alphabet rotated, so that the copies share next to nothing in a trie."""
    for shift in range(copies):
        yield words.translate(bytes.maketrans(LETTERS, LETTERS[shift:] + LETTERS[:shift]))


def misspellings(words: list[bytes], count: int) -> Iterator[bytes]:
    """Words with one letter replaced: another letter each time that the list comes round."""
    for first in range(0, count, QUERIES_AT_ONCE):
        block = []
        for number in range(first, min(first + QUERIES_AT_ONCE, count)):
            turn, place = divmod(number * 7919, len(words))
            word = words[place]
            at = turn % len(word)
            block.append(word[:at] + bytes([LETTERS[turn % 26]]) + word[at + 1:] + b"\n")
        yield b"".join(block)


def print_row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def builds(build: Path, scratch: Path, scales: list[int]) -> None:
    print_row("entries", "CPU s", "peak MB", "index MB", "time an entry", "memory an entry")
    print_row(*["---:"] * 6)
    words = POLISH.read_bytes()
    index = scratch / "built.gidx"
    first = None
    for scale in [1, *scales]:
        command: list[Union[str, Path]] = [build / "gidx", "build", "-d", index, "-"]
        used = measure(command, enciphered(words, scale), scratch / "usage")
        info = json.loads(subprocess.check_output([build / "gidx", "info", "--json", "-d", index]))
        each = (used.seconds / info["entries"], used.peak_bytes / info["entries"])
        first = first or each
        print_row(
            f"{info['entries']:,}",
            f"{used.seconds:.1f}",
            f"{used.peak_bytes / 1e6:,.0f}",
            f"{info['bytes'] / 1e6:,.0f}",
            f"{each[0] / first[0]:.2f}×",
            f"{each[1] / first[1]:.2f}×",
        )


def streams(build: Path, scratch: Path, queries: int) -> None:
    print_row("`gsearch -k 1`", "queries", "CPU s", "peak MB", "time a query", "peak memory")
    print_row("---", *["---:"] * 5)
    index = scratch / "english.gidx"
    subprocess.run([build / "gidx", "build", "-d", index, ENGLISH], check=True)
    words = [word for word in ENGLISH.read_bytes().split() if word.isascii()]
    for options in ("-j 1", "-j 4 --json"):
        command: list[Union[str, Path]] = [build / "gsearch", "-d", index, "-k", "1"]
        command += options.split()
        first = None
        for count in (queries // 100, queries):
            used = measure(command, misspellings(words, count), scratch / "usage")
            each = (max(used.seconds, 0.01) / count, used.peak_bytes)
            first = first or each
            print_row(
                f"`{options}`",
                f"{count:,}",
                f"{used.seconds:.1f}",
                f"{used.peak_bytes / 1e6:.1f}",
                f"{each[0] / first[0]:.2f}×",
                f"{each[1] / first[1]:.2f}×",
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=Path("build"), help="the build folder")
    parser.add_argument("--data", type=Path, help="unused: every list comes from Debian")
    parser.add_argument(
        "--scale",
        type=int,
        nargs="+",
        default=[10],
        choices=range(2, len(LETTERS) + 1),
        metavar="N",
        help="copies of the Polish list (default 10; 24 makes over 100 million entries)",
    )
    parser.add_argument("--queries", type=int, default=10_000_000, help="in the long stream")
    given = parser.parse_args()
    if given.queries < 100:
        parser.error("--queries must be 100 or more")
    for needed in (POLISH, ENGLISH, Path("/usr/bin/time")):
        if not needed.exists():
            sys.exit(f"{needed} is missing; run scripts/install-packages bench")
    with tempfile.TemporaryDirectory(prefix="gsearch-limits-") as scratch:
        builds(given.build.resolve(), Path(scratch), given.scale)
        print()
        streams(given.build.resolve(), Path(scratch), given.queries)


if __name__ == "__main__":
    main()
