"""Shows that time and memory grow no faster than the job. Times are CPU time."""

import string
from collections.abc import Iterator

import corpus
from harness import Bench, row, table

LETTERS = string.ascii_lowercase.encode()
COPIES = (1, 10)
STREAMS = (100_000, 10_000_000)
QUERIES_AT_ONCE = 10_000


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


def builds(bench: Bench) -> None:
    table("Larger builds: Polish, and enciphered copies of it", "entries", "s", "peak MB",
          "index MB", "µs an entry", "bytes an entry", text_columns=0)
    index = bench.work / "large.gidx"
    for copies in COPIES:
        used = bench.usage([bench.build / "gidx", "build", "-d", index, "-"],
                           enciphered(corpus.POLISH.read_bytes(), copies))
        entries = bench.entries(index)
        row(entries, used.cpu_seconds, used.peak_bytes / 1e6, index.stat().st_size / 1e6,
            1e6 * used.cpu_seconds / entries, used.peak_bytes / entries)
    index.unlink()


def streams(bench: Bench) -> None:
    table("Longer streams: `gsearch -k 1 -j 2 --json`", "queries", "s", "µs a query", "peak MB",
          text_columns=0)
    words = [word for word in corpus.ENGLISH.read_bytes().split() if word.isascii()]
    index = bench.index(corpus.ENGLISH)
    for count in STREAMS:
        used = bench.usage([bench.build / "gsearch", "-d", index, "-k1", "-j2", "--json"],
                           misspellings(words, count), keep=False)
        row(count, used.cpu_seconds, 1e6 * used.cpu_seconds / count, used.peak_bytes / 1e6)


def run(bench: Bench) -> None:
    builds(bench)
    streams(bench)
