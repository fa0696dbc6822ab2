"""Holds a table of folded letters against the definition, with Python's own Unicode data."""

import sys
import unicodedata

STROKES = str.maketrans("łøđħŁØĐĦ", "lodhLODH")


def without_case(text):
    folded = text.replace("İ", "i").casefold()
    if len(folded) == 3 and folded[1] == "\u0308":
        return unicodedata.normalize("NFC", folded[:2]) + folded[2]
    return folded


def without_marks(text):
    parts = unicodedata.normalize("NFD", text)
    kept = "".join(part for part in parts if unicodedata.category(part) != "Mn" and part != "ـ")
    kept = unicodedata.normalize("NFC", kept).translate(STROKES)
    return kept if len(kept) < 2 else text


def without_accents(text):
    parts = unicodedata.normalize("NFD", text)
    kept = "".join(part for part in parts if not "\u0300" <= part <= "\u036f")
    return unicodedata.normalize("NFC", kept).translate(STROKES)


folds = {}
with open(sys.argv[1]) as table:
    for line in table:
        flags, letter, *folded = map(int, line.split())
        folds[flags, chr(letter)] = "".join(map(chr, folded))

wrong = 0
for letter in map(chr, range(1, sys.maxunicode + 1)):
    if unicodedata.category(letter) in ("Cn", "Cs", "Co"):
        continue
    if not unicodedata.is_normalized("NFC", letter):
        continue
    lower = without_case(letter)
    ways = [lower, without_accents(letter), without_accents(lower), without_marks(letter)]
    for flags, expected in zip([1, 2, 3, 8], ways):
        if folds.get((flags, letter), letter) != expected:
            wrong += 1
            print(flags, ascii(letter), ascii(folds.get((flags, letter))), ascii(expected))
print("agreed" if wrong == 0 else f"{wrong} differ")
