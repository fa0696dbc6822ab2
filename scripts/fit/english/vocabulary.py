"""Gathers the speller's English vocabulary. Usage: vocabulary.py GIDX FOLDER OUTPUT

The packages are unpacked in FOLDER, and not installed. None of them serves in a benchmark.
"""

import gzip
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Iterator

from learn import CODESPELL, SCOWL, lines_of

PACKAGES = (Path(__file__).parent / "packages.txt").read_text(encoding="ascii").split()
DICTIONARY = "/usr/share/hunspell/en_US.dic"
NATIONAL = "english|american|british|british_z|canadian"
MOST_FILE_BYTES = 1 << 20
# A word is meant, or common, if so many packages use it.
MEANT, COMMON, VERY_COMMON = 3, 40, 85

PREFACE = """\
# English words, each with its commonness: 2, 1, or 0 for one that is only known to be no slip.
#
# Made by `make english`; do not edit. Drawn from Kevin Atkinson's SCOWL, and from the words that
# several of Debian's packages use, less those that the codespell project lists as misspelt.
#
"""


def unpacked(package: str, folder: Path) -> Path:
    home = folder / package
    if not home.exists():
        subprocess.run(["apt-get", "download", "-qq", package], cwd=folder, check=True)
        for archive in folder.glob(f"{package}_*.deb"):
            subprocess.run(["dpkg-deb", "-x", archive, home], check=True)
            archive.unlink()
    return home


def english_texts(home: Path) -> Iterator[bytes]:
    for path in sorted(home.rglob("*")):
        if path.is_symlink() or not path.is_file() or "changelog" in path.name.lower():
            continue
        with gzip.open(path) if path.suffix == ".gz" else path.open("rb") as file:
            text = file.read(MOST_FILE_BYTES)
        if b"\0" not in text and 2000 * text.count(b" the ") > len(text) and \
                not re.search(rb"(?:[\xc3-\xef][\x80-\xbf]+[^\x80-\xff]{0,40}){30}", text):
            yield text


def words_of(home: Path) -> set[str]:
    """In small letters, and not out of an escape, a hash or a longer word."""
    found: set[bytes] = set()
    for text in english_texts(home):
        found.update(re.findall(rb"(?<![A-Za-z0-9\\%\x80-\xff])[a-z]{3,20}(?![a-z0-9'\x80-\xff])",
                                text))
    return {word.decode() for word in found}


def scowl(kinds: str, lowest: int, highest: int) -> set[str]:
    return {word for path in SCOWL.glob("*-words.*")
            if re.fullmatch(kinds, path.name.split("-")[0])
            and lowest <= int(path.suffix[1:]) <= highest
            for word in lines_of(path) if re.fullmatch("[a-z]{2,}", word)}


def main() -> None:
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    folder = Path(sys.argv[2])
    folder.mkdir(exist_ok=True)
    uses = Counter(word for package in PACKAGES for word in words_of(unpacked(package, folder)))
    entries = set(subprocess.check_output([sys.argv[1], "dump", "-d", DICTIONARY],
                                          encoding="utf-8").split())
    slips = {line.partition("->")[0] for line in lines_of(CODESPELL)}
    slips |= {word.lower().replace("'", "") for word in entries
              if word.endswith(("n't", "'ve", "'re", "'ll"))}
    meant = {word for word, count in uses.items() if count >= MEANT} | scowl(NATIONAL, 0, 70)
    levels = dict.fromkeys((meant | scowl(".*variant_[12]", 0, 60)) - entries - slips, 0)
    levels.update(dict.fromkeys(scowl("american", 0, 60), 0))
    for level, highest, packages in (1, 20, COMMON), (2, 10, VERY_COMMON):
        used = {word for word, count in uses.items() if count >= packages and word in entries}
        levels.update(dict.fromkeys(used | scowl(NATIONAL, 0, highest), level))
    lines = "".join(f"{word} {level}\n" for word, level in sorted(levels.items()))
    Path(sys.argv[3]).write_text(PREFACE + lines, encoding="ascii")


if __name__ == "__main__":
    main()
