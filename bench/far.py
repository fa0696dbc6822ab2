"""Searches whose nearest entries are many edits away, beside scans of the whole list."""

import csv
import json
import random
import string
import sys
from pathlib import Path
from typing import NamedTuple

import corpus
from harness import (FIRST_RELEASE, HERE, Bench, Command, figure, in_turn, lines_of, output_of,
                     row, seconds_of, table)

QUERIES = 200
FEW_QUERIES = 20  # for the release, which takes seconds for some
CHANGED = 0.12
ROUNDS = 3
JUNK_LENGTHS = (4, 8, 12, 16, 24, 50, 100)


class Job(NamedTuple):
    name: str
    entries: Path
    gidx: Path
    queries: Path


def job_of(bench: Bench, name: str, entries: list[str], absent: list[str]) -> Job:
    """Half of the queries are absent, and half are entries with some letters changed."""
    dice = random.Random(1)
    changed = ["".join(dice.choice(string.ascii_lowercase) if dice.random() < CHANGED else letter
                       for letter in entry) for entry in dice.sample(entries, len(absent))]
    path = bench.write(name, entries)
    return Job(name, path, bench.index(path, "--format=words"),
               bench.write(f"{name}.queries", (q for pair in zip(absent, changed) for q in pair)))


def registered(bench: Bench, name: str, column: str) -> Job:
    """From the IEEE's lists of makers. edlib compares bytes, so only those in ASCII."""
    texts = set()
    for path in (bench.unpacked("ieee-data") / "usr/share/ieee-data").glob("*.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            texts |= {" ".join(line[column].lower().split()) for line in csv.DictReader(file)}
    entries = sorted(text for text in texts if text and text.isascii())
    random.Random(1).shuffle(entries)
    return job_of(bench, name, entries[QUERIES // 2:], entries[:QUERIES // 2])


def beside_scan(bench: Bench, job: Job, top: int, peer: Command) -> str:
    distances = [int(line.split("\t")[2])
                 for line in bench.printed(job.gidx, job.queries, f"-n {top}").splitlines()]

    def theirs() -> float:
        told = json.loads(output_of([*peer, job.entries, job.queries, str(top)]))
        if told["distances"] != distances:
            sys.exit(f"{peer[-1]} and gsearch disagree on {job.name}")
        return float(told["mean"])

    return figure(in_turn(theirs, lambda: bench.search(job.gidx, job.queries, f"-n {top}").mean,
                          ROUNDS).ratio)


def beside_release(bench: Bench, release: Bench, job: Job, options: str) -> str:
    few = bench.write("few.queries", lines_of(job.queries)[:FEW_QUERIES])
    if release.printed(job.gidx, few, options) != bench.printed(job.gidx, few, options):
        sys.exit(f"the release's answers to {options} differ on {job.name}")
    return figure(release.search(job.gidx, few, options, 1).mean /
                  bench.search(job.gidx, few, options).mean)


def compare_peers(bench: Bench, jobs: list[Job]) -> None:
    python = bench.from_conda("rapidfuzz", "python", "numpy")
    release = bench.release(FIRST_RELEASE)
    table("Far searches", "list", "options", "µs", "times as fast as edlib", "as RapidFuzz",
          f"as {FIRST_RELEASE}", "with `-i`, times as long", "with `-r en`", text_columns=2)
    for job in jobs:
        for top in (1, 10):
            def slowing(options: str) -> float:
                return in_turn(
                    lambda: bench.search(job.gidx, job.queries, f"-n {top} {options}", 1).mean,
                    lambda: bench.search(job.gidx, job.queries, f"-n {top}").mean, ROUNDS).ratio

            row(f"{bench.entries(job.gidx):,} {job.name}", f"`-n {top}`",
                bench.search(job.gidx, job.queries, f"-n {top}", 1000).mean,
                beside_scan(bench, job, top, [bench.build / "bench_edlib"]),
                beside_scan(bench, job, top, [python, HERE / "peers/nearest.py"]) if python else "",
                beside_release(bench, release, job, f"-n {top}") if release else "",
                slowing("-i"), slowing("-r en"))
    if release:
        print(f"\nWith `-r en -n 10`, {jobs[0].name} take 1 / "
              f"{beside_release(bench, release, jobs[0], '-r en -n 10')} of the release's time.")


def compare_choice(bench: Bench) -> None:
    dice, index = random.Random(1), bench.index(corpus.ENGLISH)
    table("`-n 10` for random letters among 663,473 words", "letters", "µs", "÷ a sweep alone",
          "with `-r en`, µs", "÷ a sweep alone", text_columns=0)
    for length in JUNK_LENGTHS:
        junk = bench.write("junk.queries", ("".join(dice.choices(string.ascii_lowercase, k=length))
                                            for _ in range(FEW_QUERIES)))
        times = [in_turn(lambda: bench.search(index, junk, options, 300).mean,
                         lambda: bench.search(index, junk, f"{options} -w sweep", 300).mean, ROUNDS)
                 for options in ("-n 10", "-n 10 -r en")]
        row(length, *(value for time in times for value in (time.ours, time.ratio)))


def spliced(entries: list[str], count: int) -> list[str]:
    """The first words of one entry, and the last of another."""
    dice, words = random.Random(1), [entry.split() for entry in entries]
    made: set[str] = set()
    while len(made) < count:
        one, other = dice.choices(words, k=2)
        made.add(" ".join(one[:(len(one) + 1) // 2] + other[(len(other) + 1) // 2:]))
    return sorted(made)


def compare_growth(bench: Bench, addresses: Job) -> None:
    table("The sweep at ten times the entries: addresses, spliced", "entries", "µs at `-n 10`",
          "MB more than at `-k 1`", "first answer, ms", text_columns=0)
    entries = lines_of(addresses.entries)
    for count in (len(entries), 10 * len(entries)):
        job = job_of(bench, f"spliced-{count}", spliced(entries, count),
                     lines_of(addresses.queries)[::2])
        command: Command = [bench.build / "gsearch", "-d", job.gidx]
        far, near = (bench.usage([*command, option], [job.queries.read_bytes()], keep=False)
                     for option in ("-n10", "-k1"))
        row(count, bench.search(job.gidx, job.queries, "-n 10", 1000).mean,
            (far.peak_bytes - near.peak_bytes) / 1e6,
            1e3 * seconds_of([*command, "--", lines_of(job.queries)[0]]))


def run(bench: Bench) -> None:
    names = registered(bench, "names", "Organization Name")
    addresses = registered(bench, "addresses", "Organization Address")
    compare_peers(bench, [names, addresses])
    compare_choice(bench)
    compare_growth(bench, addresses)
