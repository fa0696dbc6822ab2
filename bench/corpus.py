"""The word lists and queries. All come from Debian's packages, unless query files are given."""

import random
import subprocess
from collections.abc import Sequence
from pathlib import Path

from harness import Bench, lines_of

SMALL_ENGLISH = Path("/usr/share/dict/american-english")
ENGLISH = Path("/usr/share/dict/american-english-insane")
UKRAINIAN = Path("/usr/share/dict/ukrainian")
POLISH = Path("/usr/share/dict/polish")
CODESPELL = Path("/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt")
QUERIES = 1000


def estonian(bench: Bench) -> Path:
    path = bench.work / "estonian"
    if not path.exists():
        expand = ("aspell --encoding=utf-8 -d et dump master | "
                  "aspell --encoding=utf-8 -l et expand | tr ' ' '\\n'")
        with path.with_suffix(".part").open("wb") as file:
            subprocess.run(["bash", "-o", "pipefail", "-c", expand], stdout=file, check=True)
        path.with_suffix(".part").rename(path)
    return path


def mistyped(word: str, edits: int, letters: Sequence[str], dice: random.Random) -> str:
    for _ in range(edits):
        at = dice.randrange(len(word))
        removed, added = dice.choice([(1, 1), (0, 1), (1, 0)] if len(word) > 1 else [(1, 1)])
        word = word[:at] + dice.choice(letters) * added + word[at + removed:]
    return word


def mistyped_entries(bench: Bench, words: Path) -> Path:
    """Entries with one or two random edits."""
    dice = random.Random(1)
    sample = dice.sample(lines_of(words), QUERIES)
    letters = "".join(sample)
    return bench.write(f"{words.name}.queries",
                       (mistyped(word, dice.randint(1, 2), letters, dice) for word in sample))


def english_queries(bench: Bench) -> Path:
    """Real misspellings."""
    wrong = [line.split("->")[0] for line in lines_of(CODESPELL)]
    plain = [word for word in wrong if word.isascii() and word.isalpha()]
    return bench.given("queries-en.txt") or bench.write(
        "english.queries", random.Random(1).sample(plain, QUERIES))


def polish_queries(bench: Bench) -> Path:
    return bench.given("queries-pl.txt") or mistyped_entries(bench, POLISH)
