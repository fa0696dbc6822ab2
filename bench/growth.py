"""How the time of a search grows with the list, the threshold, the query and the rules."""

import random
from pathlib import Path

import corpus
from harness import HERE, Bench, in_turn, lines_of, row, table

QUERY_LETTERS = (3, 8, 15, 16, 31, 32, 63, 64, 100, 200)  # on both sides of each vector's width
PHRASES = 20_000  # of each length


class Sweep:
    """A table in which each search is timed in turn with a plain one."""

    def __init__(self, bench: Bench, title: str, column: str) -> None:
        self.bench = bench
        self.index = bench.index(corpus.ENGLISH)
        self.queries = corpus.english_queries(bench)
        table(title, column, "matches a query", "edges a query", "µs", "÷ English, k = 2")

    def add(self, label: str, index: Path, queries: Path, options: str) -> None:
        first = self.bench.search(index, queries, f"--swap {options}", 1)
        timed = in_turn(
            lambda: self.bench.search(index, queries, f"--swap {options}", 100).mean,
            lambda: self.bench.search(self.index, self.queries, "--swap -k 2", 100).mean, 3)
        row(label, first.matches / len(lines_of(queries)), first.edges, timed.ours, timed.ratio)


def by_entries(bench: Bench) -> None:
    sweep = Sweep(bench, "More entries, at k = 2", "list")
    for words in (corpus.SMALL_ENGLISH, corpus.ENGLISH, corpus.UKRAINIAN, corpus.POLISH,
                  corpus.estonian(bench)):
        index = bench.index(words)
        sweep.add(f"{words.name}: {bench.entries(index):,} entries, "
                  f"{index.stat().st_size / 1e6:.1f} MB",
                  index, corpus.mistyped_entries(bench, words), "-k 2")


def by_threshold(bench: Bench) -> None:
    sweep = Sweep(bench, "A larger threshold, under sounds.rules", "k")
    for k in (0.5, 1, 1.5, 2, 2.5, 3, 4):
        sweep.add(f"{k:g}", sweep.index, sweep.queries, f"-r '{HERE / 'sounds.rules'}' -k {k}")


def by_query_length(bench: Bench) -> None:
    dice = random.Random(1)
    words = lines_of(corpus.SMALL_ENGLISH)
    phrases = {length: ["-".join(dice.choices(words, k=length))[:length] for _ in range(PHRASES)]
               for length in QUERY_LETTERS}
    index = bench.index(bench.write("phrases", (p for some in phrases.values() for p in some)))
    sweep = Sweep(bench, "Longer queries, at k = 2, among phrases of these lengths", "letters")
    for length, some in phrases.items():
        places = (dice.randrange(length) for _ in range(corpus.QUERIES))
        queries = (phrase[:at] + "e" + phrase[at + 1:] for phrase, at in zip(some, places))
        sweep.add(str(length), index, bench.write("phrases.queries", queries), "-k 2")


def by_rules(bench: Bench) -> None:
    dice = random.Random(1)
    words = [word for word in lines_of(corpus.SMALL_ENGLISH) if len(word) > 4]

    def side() -> str:
        word = dice.choice(words)
        return word[dice.randrange(len(word) - 1):][:dice.randint(2, 4)]

    rules = [f"{side()}:{side()}:{dice.randint(5, 15) / 10}" for _ in range(100_000)]
    sweep = Sweep(bench, "More rules, at k = 1.5: random sides, costs of 0.5 to 1.5", "rules")
    for count in (0, 100, 1000, 10_000, 100_000):
        sweep.add(f"{count:,}", sweep.index, sweep.queries,
                  f"-r '{bench.write('random.rules', rules[:count])}' -k 1.5")


def by_decimal_places(bench: Bench) -> None:
    rules = [line.split(":") for line in lines_of(HERE / "sounds.rules") if line[0] != "#"]
    sweep = Sweep(bench, "Finer costs in sounds.rules, at k = 2", "decimal places")
    for places in (1, 2, 3, 6):
        less = 10.0 ** -places if places > 1 else 0
        finer = (":".join([*rule[:2], f"{float(rule[2]) - less:.6f}", *rule[3:]]) for rule in rules)
        sweep.add(str(places), sweep.index, sweep.queries,
                  f"-r '{bench.write('finer.rules', finer)}' -k 2")


def run(bench: Bench) -> None:
    for sweep in (by_entries, by_threshold, by_query_length, by_rules, by_decimal_places):
        sweep(bench)
