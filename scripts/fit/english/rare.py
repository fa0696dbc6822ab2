"""Lists the rare English words that look like slips. Usage: rare.py GSPELL OUTPUT

GSPELL must be built with the current vocabulary. What it finds likely does not depend on this list.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from learn import CODESPELL, lines_of
from vocabulary import DICTIONARY, NATIONAL, scowl

# A shorter word that is this rare is more often a slip than meant.
FEWEST_LETTERS = 6

PREFACE = """\
# Rare English words that look like slips for others, each with the standing 3.
#
# Made by `make english`; do not edit. Drawn from Kevin Atkinson's SCOWL, less the words that the
# codespell project lists as misspelt.
#
"""


def likely_slips(gspell: str, words: set[str]) -> set[str]:
    """Each has a file of its own, since a document's words tell on each other."""
    with tempfile.TemporaryDirectory() as folder:
        for word in words:
            Path(folder, f"{word}.txt").write_text(f"See the {word} of it.\n", encoding="ascii")
        done = subprocess.run([gspell, "-d", DICTIONARY, "--likely", "--json", "-n", "1", folder],
                              stdout=subprocess.PIPE, check=False)
    if done.returncode != 1:
        sys.exit(f"gspell ended with status {done.returncode}")
    return words & {json.loads(line)["word"] for line in done.stdout.splitlines()}


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    slips = {line.partition("->")[0] for line in lines_of(CODESPELL)}
    rare = {word for word in scowl(NATIONAL, 80, 80) - slips if len(word) >= FEWEST_LETTERS}
    lines = "".join(f"{word} 3\n" for word in sorted(likely_slips(sys.argv[1], rare)))
    Path(sys.argv[2]).write_text(PREFACE + lines, encoding="ascii")


if __name__ == "__main__":
    main()
