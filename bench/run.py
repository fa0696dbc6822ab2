#!/usr/bin/env python3
"""Runs the benchmarks and prints their tables as Markdown. docs/benchmarks.md has the method."""

import argparse
import os
import re
from pathlib import Path

import accuracy
import bindings
import context
import documents
import far
import growth
import join
import languages
import limits
import modes
import near
import parts
import previous
import rivals
import transcripts
import updates
from harness import Bench

SECTIONS = {module.__name__: module.run for module in (
    rivals, previous, near, far, modes, growth, parts, accuracy, context, documents, languages,
    join, bindings, transcripts, updates, limits)}


def describe_machine() -> str:
    about = Path("/proc/cpuinfo").read_text()
    model = re.search(r"model name\s*: (.*)", about)
    vectors = [name for name in ("avx2", "avx512bw", "asimd") if name in about.split()]
    return f"{model[1] if model else os.uname().machine}, {os.cpu_count()} cores, {vectors}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=Path("build"), help="the build folder")
    parser.add_argument("--data", type=Path, help="a folder of query and evaluation files")
    parser.add_argument("sections", nargs="*", help=f"of {', '.join(SECTIONS)}; by default all")
    given = parser.parse_args()
    if unknown := set(given.sections) - set(SECTIONS):
        parser.error(f"no section is called {min(unknown)}")
    if given.data and not given.data.is_dir():
        parser.error(f"{given.data} is not a folder")
    bench = Bench(given.build.resolve(), given.data)
    bench.work.mkdir(exist_ok=True)
    print(describe_machine())
    for name in given.sections or SECTIONS:
        SECTIONS[name](bench)


if __name__ == "__main__":
    main()
