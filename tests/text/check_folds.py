"""Holds a table of folded letters against the definition, with Python's own Unicode data."""

import sys
import unicodedata

STROKES = str.maketrans("łøđħŁØĐĦ", "lodhLODH")


def without_case(text):
    return text.replace("İ", "i").casefold()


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
    for flags, expected in enumerate([lower, without_accents(letter), without_accents(lower)], 1):
        if folds.get((flags, letter), letter) != expected:
            wrong += 1
            print(flags, ascii(letter), ascii(folds.get((flags, letter))), ascii(expected))
print("agreed" if wrong == 0 else f"{wrong} differ")
