"""Each kind of search beside the previous release, whose answers it must repeat byte for byte."""

import random
import shlex
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import corpus
from harness import PREVIOUS_RELEASE, Bench, lines_of, row, seconds_of, table

LICENCES = Path("/usr/share/common-licenses")
FOX = "the quick brown fox jumps over the lazy dog and runs far into the woods"
ROUNDS = 9
MILLISECONDS = 60


class Case(NamedTuple):
    kind: str
    entries: Path
    queries: Path
    options: str
    rule: str = ""
    index_options: tuple[str, ...] = ()
    is_one_command: bool = False  # timed whole, as the release takes seconds for one query


def every(bench: Bench, queries: Path, step: int) -> Path:
    return bench.write(f"{queries.name}.by-{step}", lines_of(queries)[::step])


def word_cases(bench: Bench) -> Iterator[Case]:
    english, queries = corpus.ENGLISH, corpus.english_queries(bench)
    some, few = every(bench, queries, 5), every(bench, queries, 20)
    for options in ("-k 1", "-k 2", "--swap -k 2 -i"):
        yield Case("near", english, queries, options)
    for options in ("-k 3", "--swap -n 10"):
        yield Case("near", english, some, options)
    yield Case("near", corpus.POLISH, corpus.polish_queries(bench), "-k 2")
    yield Case("under rules", english, queries, "-r en -k 1")
    yield Case("under rules", english, some, "-r en -k 1.5")
    yield Case("under rules", english, few, "-r en -n 10")
    yield Case("under rules", english, queries, "-k 2", "f:ph:0.499")
    yield Case("parts", english, some, "--match prefix -k 1 -n 10")
    yield Case("parts", english, some, "--match suffix -k 1")
    yield Case("parts", english, few, "--match infix -k 1", index_options=("--fragments",))
    yield Case("parts", english, every(bench, queries, 500), "--match infix -k 1")
    halves = lines_of(few)
    doubled = bench.write("doubled.queries", (a + b for a, b in zip(halves[::2], halves[1::2])))
    yield Case("far", english, doubled, "-n 10")
    yield Case("far", english, every(bench, doubled, 5), "-r en -n 10")


def passage_cases(bench: Bench) -> Iterator[Case]:
    text = " ".join(word for path in sorted(LICENCES.iterdir())
                    for word in path.read_text(encoding="utf-8").split())
    dice = random.Random(1)

    def passages(name: str, count: int, letters: int) -> Path:
        starts = dice.sample(range(len(text) - letters), count)
        return bench.write(name, (text[start:start + letters].strip() for start in starts))

    words = ("--format=words",)
    many, others = passages("10,000 lines", 10000, 100), passages("lines.queries", 10, 100)
    yield Case("far", many, others, "-n 10", index_options=words)
    yield Case("far", many, others, "-n 10", "f:ph:0.499", words)
    lines, fox = passages("1,000 lines", 1000, 100), bench.write("fox.queries", [FOX])
    for cost in ("0.5", "0.25"):
        yield Case("past a lane", lines, fox, "--match infix -n 1", f"f:ph:{cost}", words, True)
    long, query = passages("15 paragraphs", 15, 600), passages("paragraph.queries", 1, 300)
    for threshold in (254, 255):
        yield Case("past a lane", long, query, f"--match prefix -k {threshold}", "", words, True)


def compare(bench: Bench, release: Bench, case: Case) -> None:
    options = shown = case.options
    if case.rule:
        options += f" -r {shlex.quote(str(bench.write('one.rules', [case.rule])))}"
        shown += f"` under `{case.rule}"
    ours, theirs = (build.index(case.entries, *case.index_options) for build in (bench, release))
    answers = bench.printed(ours, case.queries, options)
    if not answers or answers != release.printed(theirs, case.queries, options):
        sys.exit(f"the answers to {options} on {case.entries.name} differ, or there are none")

    def microseconds(build: Bench, index: Path) -> float:
        if case.is_one_command:
            return 1e6 * seconds_of([build.build / "gsearch", "-d", index, *shlex.split(options)],
                                    case.queries)
        return build.search(index, case.queries, options, MILLISECONDS).mean

    turns = [(microseconds(release, theirs), microseconds(bench, ours))
             for _ in range(3 if case.is_one_command else ROUNDS)]
    # The machine's other work only ever adds time.
    old, new = (min(turn[side] for turn in turns) for side in (0, 1))
    fragments = ", with fragments" if "--fragments" in case.index_options else ""
    row(case.kind, case.entries.name + fragments, f"`{shown}`", old, new, new / old)


def run(bench: Bench) -> None:
    if release := bench.release(PREVIOUS_RELEASE):
        table(f"Each kind of search beside {PREVIOUS_RELEASE}", "kind", "list", "options",
              f"{PREVIOUS_RELEASE}, µs", "this build, µs", f"÷ {PREVIOUS_RELEASE}", text_columns=3)
        for case in (*word_cases(bench), *passage_cases(bench)):
            compare(bench, release, case)
