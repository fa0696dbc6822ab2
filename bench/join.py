"""gjoin's accuracy and speed, beside RapidFuzz. Times are CPU time on one core."""

import csv
import io
import json
import random
import statistics
import string
import subprocess
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, Optional

from corpus import mistyped
from harness import HERE, Bench, figure, output_of, row, table

MESSY_NAMES = 10_000
REFERENCE_NAMES = (100_000, 1_000_000)
SCANNED = {"distance": 500_000_000, "WRatio": 20_000_000}  # pairs that show a scan's speed
TYPOS = 0.08
ROUNDS = 3

Row = dict[str, str]


class Tables(NamedTuple):
    """Messy rows have an id, a title and the id of their answer; the others, an id and a title."""

    messy: list[Row]
    reference: list[Row]


def rows_of(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def saved(bench: Bench, tables: Tables) -> list[Path]:
    paths = [bench.work / "messy.csv", bench.work / "reference.csv"]
    for path, rows in zip(paths, tables):
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
    return paths


def with_typos(tables: Tables) -> Tables:
    dice = random.Random(1)
    return tables._replace(messy=[{**one, "title": "".join(
        dice.choice(string.ascii_lowercase) if letter.isalpha() and dice.random() < TYPOS
        else letter for letter in one["title"])} for one in tables.messy])


def half_absent(tables: Tables) -> Tables:
    answers = sorted({one["answer"] for one in tables.messy} - {""})
    gone = set(random.Random(1).sample(answers, len(answers) // 2))
    return Tables([{**one, "answer": ""} if one["answer"] in gone else one for one in tables.messy],
                  [one for one in tables.reference if one["id"] not in gone])


def percent_right(tables: Tables, chosen: Iterable[str]) -> float:
    """Of the names that have an answer."""
    return 100 * statistics.mean(
        one["answer"] == found for one, found in zip(tables.messy, chosen) if one["answer"])


def joined(bench: Bench, tables: Tables) -> list[float]:
    """First choice right; then precision and recall at scores of 0.5 and 0.8."""
    printed = subprocess.run([bench.build / "gjoin", "--on=title", "--min=0", "--raw",
                              *saved(bench, tables)], capture_output=True, check=True).stdout
    rows = list(csv.DictReader(io.StringIO(printed.decode(), newline="")))
    figures = [percent_right(tables, (one["id_right"] for one in rows))]
    for least in (0.5, 0.8):
        kept = [one["id_right"] if float(one["score"] or 0) >= least else "" for one in rows]
        right = [one["answer"] == found for one, found in zip(rows, kept) if found]
        figures += [100 * statistics.mean(right or [0]), percent_right(tables, kept)]
    return figures


def scanned(bench: Bench, python: Path, way: str, tables: Tables) -> tuple[float, float]:
    """First choice right, and seconds a name."""
    told = json.loads(output_of([python, HERE / "peers/names.py", way, *saved(bench, tables)]))
    return (percent_right(tables, (tables.reference[at]["id"] for at in told["rows"])),
            told["seconds"] / len(tables.messy))


def show_accuracy(bench: Bench, folder: Path, python: Optional[Path]) -> None:
    sets = [Tables(rows_of(path), rows_of(Path(str(path).replace(".queries.", ".reference."))))
            for path in sorted(folder.glob("*.queries.csv"))]
    table(f"Joins: % of names, mean over {len(sets)} sets", "names", "first choice right",
          "precision at 0.5", "recall", "precision at 0.8", "recall",
          "`WRatio`'s first choice", "Levenshtein's")
    for name, changed in (("as published", sets), ("with typos", list(map(with_typos, sets))),
                          ("half of the answers absent", list(map(half_absent, sets)))):
        columns = list(zip(*(joined(bench, one) for one in changed)))
        if python:
            columns += [tuple(scanned(bench, python, way, one)[0] for one in changed)
                        for way in ("WRatio", "normalized_distance")]
        row(name, *(f"{statistics.mean(column):.1f}" for column in columns))


def makers(bench: Bench) -> list[list[str]]:
    folder = bench.unpacked("ieee-data") / "usr/share/ieee-data"
    names = {one["Organization Name"] for path in folder.glob("*.csv") for one in rows_of(path)}
    return [name.split() for name in sorted(names) if name.split()]


def messed(words: list[str], dice: random.Random) -> str:
    """One or two slips; and now and then a word is dropped, or two change places."""
    if len(words) > 2 and dice.random() < 0.3:
        words.pop(dice.randrange(1, len(words)))
    if dice.random() < 0.2:
        words.append(words.pop(0))
    return mistyped(" ".join(words), dice.randint(1, 2), string.ascii_lowercase, dice)


def mixed_names(real: Sequence[list[str]], count: int) -> Tables:
    """Each name has two to five words, as common as they are in the real ones."""
    dice = random.Random(1)
    words = [word for name in real for word in name]
    names: dict[str, None] = {}
    while len(names) < count:
        names[" ".join(dice.choices(words, k=dice.randint(2, 5)))] = None
    reference = [{"id": str(at), "title": name} for at, name in enumerate(names)]
    return Tables([{"id": str(at), "title": messed(one["title"].split(), dice), "answer": one["id"]}
                   for at, one in enumerate(dice.sample(reference, MESSY_NAMES))], reference)


def show_speed(bench: Bench, python: Optional[Path]) -> None:
    table(f"Joins: {MESSY_NAMES:,} names on one core", "reference", "s", "peak MB",
          "first choice right, %", "times as fast as `cdist` (its %)", "as `WRatio` (its %)",
          text_columns=0)
    real = makers(bench)
    for count in REFERENCE_NAMES:
        tables = mixed_names(real, count)
        command = [str(bench.build / "gjoin"), "--on=title", "-j1", "--raw",
                   *map(str, saved(bench, tables))]
        ours = sorted((bench.usage(command, keep=False) for _ in range(ROUNDS)),
                      key=lambda usage: usage.cpu_seconds)[ROUNDS // 2]
        beside = []
        for way, pairs in SCANNED.items():
            if python:
                right, seconds = scanned(bench, python, way,
                                         tables._replace(messy=tables.messy[:pairs // count]))
                beside.append(f"{figure(seconds * MESSY_NAMES / ours.cpu_seconds)} ({right:.0f})")
        row(count, ours.cpu_seconds, ours.peak_bytes / 1e6, joined(bench, tables)[0], *beside)


def run(bench: Bench) -> None:
    python = bench.from_conda("rapidfuzz", "python", "numpy")
    if folder := bench.given("names-dev"):
        show_accuracy(bench, folder, python)
    show_speed(bench, python)
