"""RapidFuzz's time for the nearest entries, by the faster of its two ways. Prints JSON."""

import importlib
import json
import sys
import time
from pathlib import Path

# They are in this peer's own environment alone.
numpy = importlib.import_module("numpy")
process = importlib.import_module("rapidfuzz.process")
distance = importlib.import_module("rapidfuzz.distance.Levenshtein").distance


def by_extract(queries: list[str], entries: list[str], wanted: int) -> list[int]:
    return [found[1] for query in queries
            for found in process.extract(query, entries, scorer=distance, limit=wanted)]


def by_cdist(queries: list[str], entries: list[str], wanted: int) -> list[int]:
    table = process.cdist(queries, entries, scorer=distance, workers=1)
    nearest = numpy.partition(table, wanted - 1)[:, :wanted]
    return list(numpy.sort(nearest).ravel().tolist())


def main() -> None:
    entries, queries = (Path(path).read_text().splitlines() for path in sys.argv[1:3])
    runs = []
    for way in (by_extract, by_cdist):
        start = time.perf_counter()
        distances = way(queries, entries, int(sys.argv[3]))
        runs.append((1e6 * (time.perf_counter() - start) / len(queries), way.__name__, distances))
    mean, way_name, distances = min(runs)
    print(json.dumps({"mean": mean, "way": way_name.removeprefix("by_"), "distances": distances}))


if __name__ == "__main__":
    main()
