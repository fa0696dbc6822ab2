"""Matches names with RapidFuzz. Prints, as JSON, each one's row and the seconds that it took."""

import csv
import importlib
import json
import sys
import time

# They are in this peer's own environment alone.
fuzz, process, utils, levenshtein = (
    importlib.import_module(f"rapidfuzz.{name}")
    for name in ("fuzz", "process", "utils", "distance.Levenshtein"))

BATCH = 500


def titles_of(path: str) -> list[str]:
    with open(path, encoding="utf-8", newline="") as file:
        return [utils.default_process(line["title"]) for line in csv.DictReader(file)]


def nearest(way: str, messy: list[str], reference: list[str]) -> list[int]:
    if way == "WRatio":
        return [process.extractOne(name, reference, scorer=fuzz.WRatio)[2] for name in messy]
    # cdist packs names of like length into one vector, so it is fastest on sorted ones.
    order = sorted(range(len(messy)), key=lambda at: len(messy[at]))
    rows = [0] * len(messy)
    for start in range(0, len(order), BATCH):
        batch = order[start:start + BATCH]
        costs = process.cdist([messy[at] for at in batch], reference, workers=1,
                              scorer=getattr(levenshtein, way))
        for at, best in zip(batch, costs.argmin(axis=1)):
            rows[at] = int(best)
    return rows


def main() -> None:
    messy, reference = titles_of(sys.argv[2]), titles_of(sys.argv[3])
    start = time.process_time()
    rows = nearest(sys.argv[1], messy, reference)
    print(json.dumps({"rows": rows, "seconds": time.process_time() - start}))


if __name__ == "__main__":
    main()
