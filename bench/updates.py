"""What a change to the Polish index costs, and what many of them leave behind."""

import random
import shutil

import corpus
from harness import Bench, in_turn, lines_of, output_of, row, seconds_of, table

CHANGES = 10_000
BATCH = 10


def run(bench: Bench) -> None:
    table("Updates", "this", "against", "this", "that", "ratio", text_columns=2)
    gidx = bench.build / "gidx"
    index, fresh = bench.work / "updated.gidx", bench.work / "fresh.gidx"
    shutil.copy(bench.index(corpus.POLISH), index)
    dice = random.Random(1)
    words = lines_of(corpus.POLISH)

    def new_word() -> str:
        return corpus.mistyped(dice.choice(words), 1, "aeiouklmnłęż", dice)

    row("adding a word, ms", "a build, ms",
        *in_turn(lambda: 1e3 * seconds_of([gidx, "add", "-d", index, new_word()]),
                 lambda: 1e3 * seconds_of([gidx, "build", "-d", fresh, corpus.POLISH]), 5))
    for _ in range(CHANGES // BATCH // 2):
        output_of([gidx, "add", "-d", index, *(new_word() for _ in range(BATCH))])
        output_of([gidx, "remove", "-d", index, *dice.sample(words, BATCH)])
    output_of([gidx, "build", "-d", fresh, "-"], output_of([gidx, "dump", "-d", index]))
    sizes = [path.stat().st_size / 1e6 for path in (index, fresh)]
    after = f"after {CHANGES:,} changes in batches of {BATCH}"
    row(f"MB {after}", "a fresh build", *sizes, sizes[0] / sizes[1])
    queries = corpus.polish_queries(bench)
    if len({bench.search(path, queries, "-k 2", 1).matches for path in (index, fresh)}) > 1:
        raise SystemExit("the updated index and a fresh one disagree")
    row(f"µs at k = 2 {after}", "a fresh build",
        *in_turn(lambda: bench.search(index, queries, "-k 2").mean,
                 lambda: bench.search(fresh, queries, "-k 2").mean))
