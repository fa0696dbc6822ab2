"""Real documents with misspellings planted in their prose.

What is prose is decided here by a few patterns, and not by gspell's scanners.
"""

import gzip
import random
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import corpus
from harness import lines_of

RATE = 0.01  # of the words that could take one
KEYBOARD = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
WORD = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)?")
PLANTABLE = re.compile(r"(?<=[a-z,] )[a-z]{4,}(?= [a-z]|[,.]\s|\n)")

TEX_OPAQUE = r"[vV]erbatim|lstlisting|alltt|equation|align|eqnarray|gather|multline|\w*code|example"
NOT_PROSE = {
    "plain": r"(?m:^(?:\t| {8}).*)|`+[^`\n]*`+|\S+://\S+",
    "markdown": r"(?s:\A---\n.*?\n---\n)|(?ms:^[ >]*(```|~~~).*?^[ >]*\1)|(?s:<!--.*?-->)"
                r"|(?m:(?<=\n\n)(?:(?: {4}|\t).*\n+)+)|(?s:(`+)[^`]{1,300}\2)|(?s:<pre.*?</pre>)"
                r"|<[/a-zA-Z][^<>]*>|\]\([^)\n]*\)|(?m:^\[.*\]:.*)|\S+://\S+",
    "html": r"(?is:<(script|style|pre|code|tt|kbd|samp|var|svg)\b.*?</\1>)|(?s:<!--.*?-->)"
            r"|<[^<>]*>|&#?\w+;",
    "tex": r"(?s:\A.*?\\begin\{document\})|\\verb(.).*?\1|(?<!\\)%.*|(?s:\\bprog.*?@eprog)"
           rf"|(?s:\\begin\{{({TEX_OPAQUE})\*?\}}.*?\\end\{{\2)|(?s:\\\[.*?\\\])|\$\$[^$]*\$\$"
           r"|(?<!\\)\$[^$]*\$|\\(?:emph|textbf|textit|footnote|caption|(?:sub)*section)\b"
           r"|\{\\tt[^{}]*\}|\\[a-zA-Z]+(?:\[[^\]\n]*\]|\{[^{}]*\})*",
}
C_TOKEN = r"(//.*|(?s:/\*.*?\*/))|\"(?:\\.|[^\"\\\n])*\"|'(?:\\.|[^'\\\n])*'|`[^`]*`"
HASH_TOKEN = r"((?<!\S)#.*)|(?s:\"\"\".*?\"\"\"|'''.*?''')|\"(?:\\.|[^\"\\\n])*\"|'[^'\n]*'"


class Slip(NamedTuple):
    wrong: str
    right: str
    is_listed: bool  # by codespell


class Document(NamedTuple):
    name: str
    text: str
    prose: str  # the text, with a NUL for all else
    slips: dict[int, Slip]  # by place


def prose_of(syntax: str, name: str, text: str) -> str:
    if syntax != "code":
        return re.sub(NOT_PROSE[syntax], lambda found: "\0" * len(found[0]), text)
    parts, at = [], 0
    for token in re.finditer(HASH_TOKEN if name.endswith((".py", ".sh")) else C_TOKEN, text):
        if token[1]:
            parts += ["\0" * (token.start() - at), token[1]]
            at = token.end()
    comments = "".join(parts).ljust(len(text), "\0")
    return re.sub(r"(?s:```.*?```)|`[^`\n]*`", lambda found: "\0" * len(found[0]), comments)


def mistyped(word: str, dice: random.Random) -> str:
    """A letter dropped, doubled, swapped, or hit beside its key; or a vowel for another."""
    at = dice.randrange(1, len(word)) if dice.random() < 0.9 else 0
    start, letter, rest = word[:at], word[at], word[at + 1:]
    row = next(row for row in KEYBOARD if letter in row)
    beside = dice.choice([key for key in row if abs(row.index(key) - row.index(letter)) == 1])
    return start + dice.choice([
        rest, letter + letter + rest, rest[:1] + letter + rest[1:], letter + beside + rest,
        (dice.choice("aeiou") if letter in "aeiou" else beside) + rest])


class Planter:
    def __init__(self, words: set[str], seed: int,
                 outside: Callable[[str, random.Random], str] = mistyped) -> None:
        self.words, self.dice, self.outside = words, random.Random(seed), outside
        pairs = [line.split("->") for line in lines_of(corpus.CODESPELL)]
        self.listed = {wrong for wrong, _ in pairs}
        self.slips_of: dict[str, list[str]] = {}
        for wrong, right in pairs:
            if wrong.isascii() and wrong.isalpha() and wrong.islower() and wrong not in words:
                self.slips_of.setdefault(right, []).append(wrong)
        self.wants_listed = True

    def slip_for(self, word: str) -> Slip | None:
        """The two kinds take turns."""
        if self.wants_listed:
            wrong = self.dice.choice(self.slips_of.get(word, [word]))
        else:
            wrong = self.outside(word, self.dice)
        if wrong in self.words or (wrong in self.listed) != self.wants_listed:
            return None
        self.wants_listed = not self.wants_listed
        return Slip(wrong, word, not self.wants_listed)

    def plant(self, syntax: str, name: str, text: str) -> Document:
        prose = prose_of(syntax, name, text)
        texts, proses, slips, at, length = [], [], {}, 0, 0
        for word in PLANTABLE.finditer(prose):
            if word[0] in self.words and self.dice.random() < RATE and \
                    (slip := self.slip_for(word[0])):
                texts += [text[at:word.start()], slip.wrong]
                proses += [prose[at:word.start()], slip.wrong]
                slips[length + word.start() - at] = slip
                length += word.start() - at + len(slip.wrong)
                at = word.end()
        return Document(name, "".join(texts) + text[at:], "".join(proses) + prose[at:], slips)


def texts_in(folder: Path, pattern: str, most_bytes: int) -> Iterator[tuple[str, str]]:
    """Names and texts of files drawn at random, up to about so many bytes."""
    paths = sorted(path for path in folder.rglob("*") if path.is_file() and not path.is_symlink()
                   and re.search(pattern, str(path).removesuffix(".gz")))
    random.Random(1).shuffle(paths)
    for path in paths:
        data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        if most_bytes > 0 and len(data) < 1 << 20 and b"\0" not in data and b"\r" not in data:
            most_bytes -= len(data)
            yield path.name.removesuffix(".gz"), data.decode(errors="replace")
