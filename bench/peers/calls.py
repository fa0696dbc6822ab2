"""Times one way of calling the Python package. Prints microseconds a query."""

import sys
import threading
import time
from pathlib import Path

import gsearch

REPEATS = 30


def search(index: gsearch.Index, way: str, queries: list[str]) -> None:
    for _ in range(REPEATS):
        if way == "nearest":
            index.search_many(queries, n=1)
        elif way == "search_many":
            index.search_many(queries, k=2)
        else:
            for query in queries:
                index.search(query, k=2)


def main() -> None:
    way, index = sys.argv[1], gsearch.Index(sys.argv[2])
    queries = Path(sys.argv[3]).read_text(encoding="utf-8").splitlines()
    threads = [threading.Thread(target=search, args=(index, way.removesuffix("_twice"), queries))
               for _ in range(2 if way.endswith("_twice") else 1)]
    start = time.perf_counter()
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    print(1e6 * (time.perf_counter() - start) / REPEATS / len(queries) / len(threads))


if __name__ == "__main__":
    main()
