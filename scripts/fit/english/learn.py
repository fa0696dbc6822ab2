"""Learns the built-in set `en`. Usage: learn.py GIDX OUTPUT"""

import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Iterator

from respell import Respeller
from sounds import Pronounced, split_into_pieces

CODESPELL = Path("/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt")
CMU = Path("/usr/share/pocketsphinx/model/en-us/cmudict-en-us.dict")
SCOWL = Path("/usr/share/dict/scowl")

ATTEMPTS = {10: 20, 20: 10, 35: 3}  # at each word, by SCOWL's level: commoner words get more
SLIP_WEIGHT = 5  # of a real slip, where a made-up one counts 1
SEED = 1

PREFACE = """\
# English typing slips and spelling by ear
#
# Made by `make english`; do not edit. Learned from two sources:
# - the misspellings that the codespell project has gathered (CC BY-SA 3.0);
# - made-up misspellings that sound right, by the CMU Pronouncing Dictionary (Carnegie Mellon
#   University, BSD licence), of the common words in Kevin Atkinson's SCOWL.

>language:en:inf

"""

Pair = tuple[str, str]


def lines_of(path: Path) -> list[str]:
    return path.read_text(encoding="latin-1").splitlines()


def is_plain(word: str) -> bool:
    return re.fullmatch("[a-z]+('[a-z]+)?", word) is not None


def typing_slips() -> Iterator[Pair]:
    """Only those with one correction."""
    for line in lines_of(CODESPELL):
        wrong, _, right = line.partition("->")
        if is_plain(wrong) and is_plain(right):
            yield wrong, right


def attempts_by_word() -> dict[str, int]:
    return {word: attempts for level, attempts in ATTEMPTS.items()
            for kind in ("english", "american")
            for word in lines_of(SCOWL / f"{kind}-words.{level}")
            if word.isalpha() and is_plain(word)}


def spellings_by_ear(seed: int) -> Iterator[Pair]:
    attempts = attempts_by_word()
    entries = ((line.split()[0].split("(")[0], line.split()[1:]) for line in lines_of(CMU))
    pronounced: list[Pronounced] = [entry for entry in entries if entry[0] in attempts]
    words = split_into_pieces(pronounced)
    respeller = Respeller(words, seed)
    for pieces in words:
        right = "".join(piece.letters for piece in pieces)
        for _ in range(attempts[right]):
            if (wrong := respeller.misspell(pieces)) not in (right, ""):
                yield wrong, right


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    pairs = Counter(spellings_by_ear(SEED))
    pairs.update(dict.fromkeys(typing_slips(), SLIP_WEIGHT))
    lines = "".join(f"{wrong}\t{right}\t{count}\n" for (wrong, right), count in pairs.items())
    rules = subprocess.check_output([sys.argv[1], "learn", "-"], input=lines, encoding="utf-8")
    Path(sys.argv[2]).write_text(PREFACE + rules, encoding="utf-8")


if __name__ == "__main__":
    main()
