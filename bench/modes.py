"""What each way of searching costs, against a plain search or another tool in the same run."""

import json
from collections.abc import Callable
from pathlib import Path

import corpus
from harness import HERE, Bench, Comparison, in_turn, lines_of, output_of, row, seconds_of, table

SOUNDS = f"-r '{HERE / 'sounds.rules'}'"
REPEATS = 20  # of the queries, so that starting the command counts for little
SCANNED = 20


def threshold_for(bench: Bench, index: Path, queries: Path, matches: int) -> float:
    """The least, in tenths, at which the weighted rules find that many."""
    tenths = 10
    while bench.search(index, queries, f"--swap {SOUNDS} -k {tenths / 10}", 1).matches < matches:
        tenths += 1
    return tenths / 10


def compare_scan(bench: Bench, index: Path, queries: Path) -> None:
    few = bench.write("few.queries", lines_of(queries)[:SCANNED])
    scan = json.loads(output_of([bench.build / "bench_scan", corpus.ENGLISH, few, "2"]))
    if scan["matches"] != bench.search(index, few, "-k 2", 1).matches:
        raise SystemExit("the scan and gsearch disagree")
    ours = bench.search(index, queries, "-k 2", 2000)
    row(f"`-k 2`, no swaps: {ours.edges:,} edges a query",
        "the plain table for every entry", ours.mean, float(scan["mean"]),
        f"1 / {scan['mean'] / ours.mean:,.0f}")


def compare_in_library(bench: Bench, index: Path, queries: Path) -> None:
    def mean(options: str, kernel: str = "") -> Callable[[], float]:
        return lambda: bench.search(index, queries, f"--swap {options}", kernel=kernel).mean

    def median(options: str) -> Callable[[], float]:
        return lambda: bench.search(index, queries, f"--swap {options}", 1).median

    plain = bench.search(index, queries, "--swap -k 2")
    k = threshold_for(bench, index, queries, plain.matches)
    found = bench.search(index, queries, f"--swap {SOUNDS} -k {k}", 1).matches
    row(f"`-r sounds.rules -k {k:g}`: {found:,} matches", f"`-k 2`: {plain.matches:,} matches",
        *in_turn(mean(f"{SOUNDS} -k {k}"), mean("-k 2")))
    for top, edits in ((1, 2), (10, 3)):
        row(f"`-n {top}`, mean", f"`-k {edits}`", *in_turn(mean(f"-n {top}"), mean(f"-k {edits}")))
        row(f"`-n {top}`, median", f"`-k {edits}`",
            *in_turn(median(f"-n {top}"), median(f"-k {edits}")))
    kernels = ["portable", "avx2", "avx512"]
    for kernel in kernels[:kernels.index(plain.kernel)]:
        row(f"`-k 2`, {kernel} kernel", f"{plain.kernel} kernel",
            *in_turn(mean("-k 2", kernel), mean("-k 2")))


def compare_commands(bench: Bench, index: Path, queries: Path) -> None:
    lines = lines_of(queries) * REPEATS
    stream = bench.write("stream.queries", lines)

    def command(threads: int) -> list[str]:
        return [f"{bench.build}/gsearch", "-d", str(index), "--swap", "-k", "2", f"-j{threads}"]

    def each(threads: int) -> Callable[[], float]:
        return lambda: 1e6 * seconds_of(command(threads), stream) / len(lines)

    if output_of(command(1), "\n".join(lines)) != output_of(command(2), "\n".join(lines)):
        raise SystemExit("-j 2 changes the output")
    row("`gsearch -k 2`, printing every match", "the library",
        *in_turn(each(1), lambda: bench.search(index, queries, "--swap -k 2", 600).mean))
    row("`gsearch -k 2 -j 2`", "one thread", *in_turn(each(2), each(1)))


def compare_start(bench: Bench) -> Comparison:
    word = bench.write("one.query", lines_of(corpus.polish_queries(bench))[:1])
    index = bench.index(corpus.POLISH)
    return in_turn(
        lambda: 1e6 * seconds_of([bench.build / "gsearch", "-d", index, "-k", "2"], word),
        lambda: 1e6 * seconds_of(["aspell", "-a", "-l", "pl", "--encoding=utf-8"], word), 41)


def run(bench: Bench) -> None:
    index, queries = bench.index(corpus.ENGLISH), corpus.english_queries(bench)
    table("Ways of searching", "this", "against", "this µs", "that µs", "ratio", text_columns=2)
    compare_scan(bench, index, queries)
    compare_in_library(bench, index, queries)
    compare_commands(bench, index, queries)
    row("a whole `gsearch -k 2` process, Polish", "`aspell -a` on the same word",
        *compare_start(bench))
