"""Completion, infix search and patterns."""

import random
from collections.abc import Callable
from pathlib import Path

import corpus
from harness import Bench, in_turn, lines_of, output_of, row, seconds_of, table

GREPPED = 5


def timer(bench: Bench, index: Path, queries: Path, options: str) -> Callable[[], float]:
    return lambda: bench.search(index, queries, options).mean


def compare_completion(bench: Bench, queries: Path) -> None:
    words = lines_of(corpus.ENGLISH)
    random.Random(1).shuffle(words)
    counted = bench.write("counted", (f"{word}\t{10 ** 9 // rank}"
                                      for rank, word in enumerate(words, 1)))
    for name, index in (("no counts", bench.index(corpus.ENGLISH)),
                        ("Zipf counts", bench.index(counted, "--format=counts"))):
        for letters in (2, 5):
            prefixes = bench.write("prefix.queries", (q[:letters] for q in lines_of(queries)))
            row(f"ten completions of {letters} letters at k = 1, {name}", "`-k 2`",
                *in_turn(timer(bench, index, prefixes, "--match prefix -k 1 -n 10"),
                         timer(bench, index, queries, "-k 2")))


def compare_infix(bench: Bench, queries: Path) -> None:
    plain, rich = bench.index(corpus.ENGLISH), bench.index(corpus.ENGLISH, "--fragments")
    eight = [query[:8] for query in lines_of(queries) if len(query) >= 8]
    grep = ["env", "LC_ALL=C.UTF-8", "tre-agrep", "-1", "-k"]
    for query in eight[:GREPPED]:
        ours = output_of([bench.build / "gsearch", "-d", rich, "--match=infix", "-k1", query])
        theirs = output_of([*grep, query, corpus.ENGLISH])
        if set(theirs.splitlines()) - {line.split("\t")[0] for line in ours.splitlines()}:
            raise SystemExit(f"tre-agrep finds more than gsearch for {query}")
    turns = iter(eight)
    infix = timer(bench, rich, bench.write("infix.queries", eight), "--match infix -k 1")
    timed = in_turn(infix, lambda: 1e6 * seconds_of([*grep, next(turns), corpus.ENGLISH]), GREPPED)
    row("infix of 8 letters at k = 1", "`tre-agrep`", *timed[:2], f"1 / {1 / timed.ratio:,.0f}")
    few = bench.write("few.queries", eight[:GREPPED])
    row("the same", "no fragment dictionary",
        *in_turn(infix, timer(bench, plain, few, "--match infix -k 1"), 3)[:2], "")
    row("`-k 2` with the fragment dictionary", "without",
        *in_turn(timer(bench, rich, queries, "-k 2"), timer(bench, plain, queries, "-k 2")))
    extra, listed = rich.stat().st_size - plain.stat().st_size, corpus.ENGLISH.stat().st_size
    row("the fragment dictionary", "the list", f"{extra / 1e6:.1f} MB", f"{listed / 1e6:.1f} MB",
        extra / listed)


def compare_patterns(bench: Bench, queries: Path) -> None:
    dice = random.Random(1)
    index = bench.index(corpus.ENGLISH)
    words = [word for word in lines_of(corpus.ENGLISH) if len(word) == 20 and word.isalpha()]
    patterns = ("".join(f"[{letter}{''.join(dice.sample('abcdefghijklmnopqrstuvwxyz', 4))}]"
                        for letter in word) for word in words)
    row("20 positions of 5 letters at k = 1", "`-k 2`",
        *in_turn(timer(bench, index, bench.write("pattern.queries", patterns), "-e -k 1"),
                 timer(bench, index, queries, "-k 2")))


def run(bench: Bench) -> None:
    table("Parts and patterns", "this", "against", "this µs", "that µs", "ratio", text_columns=2)
    for compare in (compare_completion, compare_infix, compare_patterns):
        compare(bench, corpus.english_queries(bench))
