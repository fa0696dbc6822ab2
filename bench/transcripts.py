"""The word error rate of one long transcript, beside jiwer. Times are CPU time."""

import json
import random
import sys
from pathlib import Path

import corpus
from harness import Bench, lines_of, row, table

LENGTHS = (20_000, 200_000)
ERRORS = 0.15
JIWER = "import jiwer, sys; print(jiwer.wer(*(open(path).read() for path in sys.argv[1:])))"


def transcripts(bench: Bench, length: int) -> tuple[Path, Path]:
    """Words by Zipf's law; the errors are replacements, additions and removals alike."""
    dice = random.Random(1)
    words = dice.sample(lines_of(corpus.SMALL_ENGLISH), 20_000)
    weights = [1 / rank for rank in range(1, len(words) + 1)]
    said, others = (dice.choices(words, weights, k=length) for _ in range(2))
    heard: list[str] = []
    for word, other in zip(said, others):
        heard += dice.choice([[other], [word, other], []]) if dice.random() < ERRORS else [word]
    return bench.write("reference", [" ".join(said)]), bench.write("hypothesis", [" ".join(heard)])


def run(bench: Bench) -> None:
    python = bench.from_conda("jiwer", "python")
    table("`gdist --words --totals` on one line with 15% errors", "words", "s", "peak MB",
          "jiwer's s", "jiwer's MB", "jiwer's s ÷ gdist's", text_columns=0)
    for length in LENGTHS:
        files = transcripts(bench, length)
        ours = bench.usage([bench.build / "gdist", "--words", "--totals", "--json", "--files",
                            *files])
        beside: list[float] = []
        if python:
            theirs = bench.usage([python, "-c", JIWER, *files])
            if abs(float(theirs.output) - json.loads(ours.output)["error_rate"]) > 1e-6:
                sys.exit(f"the rates differ: {theirs.output} and {ours.output}")
            beside = [theirs.cpu_seconds, theirs.peak_bytes / 1e6,
                      theirs.cpu_seconds / max(ours.cpu_seconds, 0.01)]
        row(length, ours.cpu_seconds, ours.peak_bytes / 1e6, *beside)
