"""What the tests of both bindings share."""
import os
import random
import tempfile
import unittest
from pathlib import Path

LIST = Path("/usr/share/dict/american-english")
FAR = "zq" * 400  # under the `en` rules, as an infix, it takes very long
SANITIZED = "LD_PRELOAD" in os.environ


class InScratch(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        os.chdir(scratch.name)
        os.environ["XDG_CACHE_HOME"] = scratch.name


def model_distance(a, b, rules):
    """From the definition, in tenths."""
    cost = {(0, 0): 0}
    for i in range(len(a) + 1):
        for j in range(len(b) + 1):
            steps = [(a[i:i + 1], "", 10), ("", b[j:j + 1], 10),
                     (a[i:i + 1], b[j:j + 1], 10 * (a[i:i + 1] != b[j:j + 1])),
                     *((old, new, round(10 * price)) for (old, new), price in rules.items())]
            for old, new, price in steps:
                if (old or new) and a.startswith(old, i) and b.startswith(new, j):
                    end = i + len(old), j + len(new)
                    cost[end] = min(cost.get(end, 10**9), cost[i, j] + price)
    return cost[len(a), len(b)]


def model_cases(letters):
    """Counts, rules, a query, and all its matches in order."""
    for seed in range(40):
        dice = random.Random(seed)

        def word(longest):
            return "".join(dice.choices(letters, k=dice.randint(1, longest)))

        counts = {word(5): dice.randint(1, 3) for _ in range(40)}
        rules = {(word(2), word(2)): dice.randint(1, 9) / 10 for _ in range(3)}
        query = word(5)
        found = [(entry, model_distance(query, entry, rules) / 10, count)
                 for entry, count in counts.items()]
        yield counts, rules, query, sorted(found, key=lambda one: (one[1], -one[2], one[0]))


def growth_of(work, rounds):
    """In bytes, after the first rounds have settled the allocators."""
    def resident():
        return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE")

    for _ in range(rounds // 10):
        work()
    before = resident()
    for _ in range(rounds):
        work()
    return resident() - before
