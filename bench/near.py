"""Near searches beside the first release, whose answers they must repeat byte for byte."""

import random
import string
import sys

import corpus
from harness import FIRST_RELEASE, Bench, Command, in_turn, lines_of, row, seconds_of, table

SLOW = ("-r en -k 2", "-r en -n 10")
SEARCHES = ("--swap -k 1", "--swap -k 2", "--swap -k 2 -i", "--swap -k 3", "--swap -n 10",
            "-r en -k 1", "-r en -k 1.5", *SLOW)
MANY_RULES = 1_000_000


def compare_searches(bench: Bench, release: Bench) -> None:
    index, queries = bench.index(corpus.ENGLISH), corpus.english_queries(bench)
    table(f"Near searches among 663,473 words, beside {FIRST_RELEASE}", "options",
          f"{FIRST_RELEASE}, µs", "this build, µs", "times as fast")
    for options in SEARCHES:
        if release.printed(index, queries, options) != bench.printed(index, queries, options):
            sys.exit(f"the release's answers to {options} differ")
        times = [[build.search(index, queries, options, 400).mean for build in (release, bench)]
                 for _ in range(3 if options in SLOW else 9)]
        # The machine's other work only ever adds time.
        old, new = (min(pair[side] for pair in times) for side in (0, 1))
        row(f"`{options}`", old, new, old / new)


def compare_processes(bench: Bench, release: Bench) -> None:
    index, queries = bench.index(corpus.ENGLISH), corpus.english_queries(bench)
    dice = random.Random(1)

    def side() -> str:
        return "".join(dice.choices(string.ascii_lowercase, k=dice.randint(3, 8)))

    pairs = ((side(), side()) for _ in range(MANY_RULES))
    rules = bench.write("many.rules", (f"{a}:{b}:0.5" for a, b in pairs if a != b))

    def command(build: Bench, *options: str) -> Command:
        return [build.build / "gsearch", "-d", index, *options]

    table("Whole commands", "", FIRST_RELEASE, "this build", f"÷ {FIRST_RELEASE}")
    one = bench.write("one.query", lines_of(queries)[:1])
    times = in_turn(lambda: 1e3 * seconds_of(command(bench, "-k2"), one),
                    lambda: 1e3 * seconds_of(command(release, "-k2"), one), 101)
    row("first answer at `-k 2`, ms", times.theirs, times.ours, times.ratio)
    for name, options in (("`-k 2`", ["-k2"]), ("`-r en -k 1.5`", ["-ren", "-k1.5"]),
                          ("a million rules, `-j 1`", [f"-r{rules}", "-k1"]),
                          ("a million rules, `-j 4`", [f"-r{rules}", "-k1", "-j4"])):
        old, new = (bench.usage(command(build, *options), [queries.read_bytes() * 4],
                                keep=False).peak_bytes / 1e6 for build in (release, bench))
        row(f"{name}, peak MB", old, new, new / old)


def run(bench: Bench) -> None:
    if release := bench.release(FIRST_RELEASE):
        compare_searches(bench, release)
        compare_processes(bench, release)
