"""Python and SQL beside the command, and beside RapidFuzz. Times are microseconds a query."""

import json
from collections.abc import Callable
from pathlib import Path

import corpus
import far
from harness import HERE, Bench, in_turn, lines_of, output_of, row, seconds_of, table

REPEATS = 30  # of the queries, so that a program's start does not count
SCANNED_WORDS = 100
JOIN = "SELECT count(n.word) FROM typed JOIN near n ON n.word MATCH query AND n.distance <= 2;"


def in_python(bench: Bench, way: str, index: Path, queries: Path) -> float:
    return float(output_of(["env", f"PYTHONPATH={bench.build / 'python'}", "/usr/bin/python3",
                            HERE / "peers/calls.py", way, index, queries]))


def in_sql(bench: Bench, index: Path, queries: Path) -> float:
    script = bench.write("join.sql", [
        f".load {bench.build / 'libgsearch_sqlite'}", "CREATE TABLE typed(query);", ".mode tabs",
        f".import {queries} typed",
        f"CREATE VIRTUAL TABLE temp.near USING gsearch(index='{index}');", *[JOIN] * REPEATS])
    return 1e6 * seconds_of(["sqlite3", "-bail"], script) / REPEATS / len(lines_of(queries))


def beside_command(bench: Bench, index: Path, queries: Path) -> None:
    repeated = bench.write("repeated.queries", lines_of(queries) * REPEATS)
    count = len(lines_of(repeated))

    def command() -> float:
        return 1e6 * seconds_of([bench.build / "gsearch", "-d", index, "-k2"], repeated) / count

    def calling(way: str) -> Callable[[], float]:
        return lambda: in_python(bench, way, index, queries)

    table("Bindings, at k = 2", "call", "µs", "the command's µs", "times as long")
    for name, ours in (("`search`", calling("search")), ("`search_many`", calling("search_many")),
                       ("a join in SQL", lambda: in_sql(bench, index, queries))):
        row(name, *in_turn(ours, command))
    table("Two Python threads", "each calls", "µs with one", "with two", "times as fast")
    for way in ("search", "search_many"):
        row(f"`{way}`", *in_turn(calling(way), calling(f"{way}_twice")))


def beside_rapidfuzz(bench: Bench, python: Path, jobs: list[far.Job]) -> None:
    table("`search_many(n=1)`", "list", "RapidFuzz's µs", "µs", "times as fast")
    for job in jobs:
        few = bench.write("few.queries", lines_of(job.queries)[:SCANNED_WORDS])
        row(job.name, *in_turn(
            lambda: float(json.loads(output_of(
                [python, HERE / "peers/nearest.py", job.entries, few, "1"]))["mean"]),
            lambda: in_python(bench, "nearest", job.gidx, few), 3))


def run(bench: Bench) -> None:
    index, queries = bench.index(corpus.ENGLISH), corpus.english_queries(bench)
    beside_command(bench, index, queries)
    if python := bench.from_conda("rapidfuzz", "python", "numpy"):
        beside_rapidfuzz(bench, python, [far.Job("English", corpus.ENGLISH, index, queries),
                                         far.registered(bench, "names", "Organization Name")])
