"""Hunspell's dictionaries in many languages, beside hunspell itself."""

import ctypes
import ctypes.util
import json
import random
import re
import struct
import time
import unicodedata
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from harness import Bench, Command, in_turn, output_of, row, seconds_of, table

WORDS = 20_000
TYPOS = 5_000
SUGGESTED = 300
TEXT_BYTES = 1_000_000

TRANSLATED = ["libgtk-3-common", "libglib2.0-data", "gimp-data", "vlc-l10n"]


class Language(NamedTuple):
    name: str
    package: str
    locale: str
    word_list: str = ""  # a package


LANGUAGES = [
    Language("de_DE", "hunspell-de-de", "de", "wngerman"),
    Language("nl", "hunspell-nl", "nl", "wdutch"),
    Language("sv_SE", "hunspell-sv", "sv", "wswedish"),
    Language("nb_NO", "hunspell-no", "nb", "wnorwegian"),
    Language("da_DK", "hunspell-da", "da", "wdanish"),
    Language("it_IT", "hunspell-it", "it", "witalian"),
    Language("ca", "hunspell-ca", "ca", "wcatalan"),
    Language("pt_BR", "hunspell-pt-br", "pt_BR", "wbrazilian"),
    Language("tr_TR", "hunspell-tr", "tr"),
    Language("el_GR", "hunspell-el", "el"),
    Language("hu_HU", "hunspell-hu", "hu"),
    Language("ko", "hunspell-ko", "ko"),
    Language("ar", "hunspell-ar", "ar"),
    Language("he_IL", "hunspell-he", "he"),
]


class Hunspell:
    """Its library, which takes a word whole."""

    def __init__(self, dictionary: Path) -> None:
        self.library = ctypes.CDLL(ctypes.util.find_library("hunspell-1.7"))
        self.library.Hunspell_create.restype = ctypes.c_void_p
        self.library.Hunspell_get_dic_encoding.restype = ctypes.c_char_p
        self.handle = ctypes.c_void_p(self.library.Hunspell_create(
            bytes(dictionary.with_suffix(".aff")), bytes(dictionary)))
        self.encoding: str = self.library.Hunspell_get_dic_encoding(self.handle).decode()

    def accepts(self, word: str) -> bool:
        return bool(self.library.Hunspell_spell(self.handle, word.encode(self.encoding, "replace")))

    def first_choice(self, word: str) -> str:
        found = ctypes.POINTER(ctypes.c_char_p)()
        count = self.library.Hunspell_suggest(self.handle, ctypes.byref(found),
                                              word.encode(self.encoding, "replace"))
        first: str = found[0].decode(self.encoding) if count else ""
        self.library.Hunspell_free_list(self.handle, ctypes.byref(found), count)
        return first


def decoded(text: bytes) -> str:
    try:
        return unicodedata.normalize("NFC", text.decode())
    except UnicodeDecodeError:
        return text.decode("latin-1")


def messages_in(catalogue: Path) -> Iterator[str]:
    """The translations of a gettext .mo file, less their marks for access keys."""
    data = catalogue.read_bytes()
    count, _, translations = struct.unpack_from("<3I", data, 8)
    for number in range(1, count):
        length, start = struct.unpack_from("<2I", data, translations + 8 * number)
        yield re.sub("[_&]", "", decoded(data[start:start + length]).replace("\0", "\n"))


def running_text(bench: Bench, language: Language, packages: list[str]) -> str:
    return "\n".join(message for package in packages for catalogue in sorted(
        bench.unpacked(package).glob(f"usr/share/locale/{language.locale}/LC_MESSAGES/*.mo"))
        for message in messages_in(catalogue))


def words_in(text: str) -> list[str]:
    runs = groupby(text, lambda sign: unicodedata.category(sign)[0] in "LM")
    return sorted({"".join(run) for is_word, run in runs if is_word})


def real_words(bench: Bench, language: Language, text: str, dice: random.Random) -> list[str]:
    """Those of the text, and as many from the word list."""
    words = words_in(text)
    words = dice.sample(words, min(len(words), WORDS))
    if language.word_list:
        lists = (bench.unpacked(language.word_list) / "usr/share/dict").iterdir()
        listed = decoded(min(path for path in lists if not path.is_symlink()).read_bytes()).split()
        words += dice.sample(listed, len(words))
    return words


def with_typo(word: str, letters: str, dice: random.Random) -> str:
    at = dice.randrange(1, len(word))
    head, letter = word[:at], dice.choice(letters)
    return unicodedata.normalize("NFC", dice.choice([
        head + letter + word[at:], head + word[at + 1:], head + letter + word[at + 1:],
        head[:-1] + word[at] + head[-1] + word[at + 1:]]))


def script_of(letter: str) -> str:
    return unicodedata.name(letter, "?").split()[0]


def typos_of(words: list[str], peer: Hunspell, dice: random.Random) -> list[tuple[str, str]]:
    usable = [word for word in words if len(word) > 2 and word.isalpha()
              and not any(letter.isupper() for letter in word[1:])]
    script = Counter(map(script_of, "".join(usable))).most_common(1)[0][0]
    usable = [word for word in usable if set(map(script_of, word)) == {script}]
    letters = "".join(word[1:] for word in usable)
    pairs = [(with_typo(word, letters, dice), word) for word in dice.choices(usable, k=TYPOS)]
    return [(wrong, right) for wrong, right in pairs if not peer.accepts(wrong)]


def flagged(gspell: Command, words: list[str]) -> list[str]:
    replies = output_of([*gspell, "-a", "-n", "1"], "".join(f"^{word}\n" for word in words))
    answers = re.findall(r"(?m)(?:^.+\n)*^\n", replies.partition("\n")[2])
    assert len(answers) == len(words)
    return [word for word, answer in zip(words, answers) if re.search("(?m)^[&#]", answer)]


def percent(part: int, whole: int, places: int) -> str:
    return f"{100 * part / whole:.{places}f}"


def compare_suggestions(gspell: Command, peer: Hunspell,
                        pairs: list[tuple[str, str]]) -> tuple[float, str]:
    """gspell's time includes its start, and hunspell's does not."""
    start = time.perf_counter()
    answers = output_of([*gspell, "--suggest", "--json"], "\n".join(wrong for wrong, _ in pairs))
    middle = time.perf_counter()
    theirs = [peer.first_choice(wrong) for wrong, _ in pairs]
    speed = (time.perf_counter() - middle) / (middle - start)
    ours = [(json.loads(line)["suggestions"] or [""])[0] for line in answers.splitlines()]
    hits = (sum(first == right for first, (_, right) in zip(firsts, pairs))
            for firsts in (ours, theirs))
    return speed, " / ".join(percent(count, len(pairs), 0) for count in hits)


def compare(bench: Bench, language: Language) -> None:
    dictionary = bench.unpacked(language.package) / f"usr/share/hunspell/{language.name}.dic"
    index = bench.work / f"{language.name}.gidx"
    build = bench.usage([bench.build / "gidx", "build", "-d", index, dictionary])
    gspell: Command = [bench.build / "gspell", "-d", index, "-j1"]
    peer, dice = Hunspell(dictionary), random.Random(1)
    text = running_text(bench, language, TRANSLATED)
    right = [word for word in real_words(bench, language, text, dice) if peer.accepts(word)]
    typos = typos_of(right, peer, dice)
    missed = len(typos) - len(flagged(gspell, [wrong for wrong, _ in typos]))
    prose = bench.write("prose.txt", [text.encode()[:TEXT_BYTES].decode(errors="ignore")])
    checking = in_turn(
        lambda: seconds_of(["hunspell", "-i", "utf-8", "-l", "-d", dictionary.with_suffix("")],
                           prose),
        lambda: seconds_of([*gspell, "-l"], prose), rounds=3)
    row(language.name, bench.entries(index), build.seconds, build.peak_bytes / 1e6,
        index.stat().st_size / 1e6, percent(len(flagged(gspell, right)), len(right), 2),
        percent(missed, len(typos), 2), checking.ratio,
        *compare_suggestions(gspell, peer, typos[:SUGGESTED]))


def run(bench: Bench) -> None:
    table("Languages", "dictionary", "forms", "build s", "build MB", "index MB",
          "right words flagged, %", "typos accepted, %", "checking, times as fast",
          "suggesting, times as fast", "right at first, %: gspell / hunspell")
    for language in LANGUAGES:
        compare(bench, language)
