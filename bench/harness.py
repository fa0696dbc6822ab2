"""Runs programs, times them against each other, and prints Markdown tables."""

import json
import shlex
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, Optional, Union

HERE = Path(__file__).resolve().parent
ROUNDS = 7
FIRST_RELEASE, PREVIOUS_RELEASE = "1.0.0", "1.1.0"
RELEASE_COMMITS = {"1.0.0": "6db1dee", "1.1.0": "2cc2ede"}

Command = Sequence[Union[str, Path]]


class Timing(NamedTuple):
    """Of one file of queries; times are microseconds a query."""

    matches: int
    mean: float
    median: float
    p99: float
    rows: int = 0
    edges: int = 0
    kernel: str = ""


class Usage(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_bytes: int
    output: str


@dataclass
class Bench:
    build: Path
    data: Optional[Path]

    @property
    def work(self) -> Path:
        return self.build / "bench-files"

    def given(self, name: str) -> Optional[Path]:
        return self.data / name if self.data and (self.data / name).exists() else None

    def write(self, name: str, lines: Iterable[str]) -> Path:
        path = self.work / name
        with path.open("w", encoding="utf-8") as file:
            file.writelines(f"{line}\n" for line in lines)
        return path

    def index(self, words: Path, *options: str) -> Path:
        """Builds it, unless this very gidx already has."""
        path = self.work / f"{words.name}{''.join(options)}.gidx"
        newest = max((self.build / "gidx").stat().st_mtime, words.stat().st_mtime)
        if not path.exists() or path.stat().st_mtime < newest:
            output_of([self.build / "gidx", "build", "-d", path, *options, words])
        return path

    def unpacked(self, package: str) -> Path:
        """A Debian package's files, without installing it."""
        home = self.work / "packages" / package
        if not home.exists():
            home.parent.mkdir(exist_ok=True)
            subprocess.run(["apt-get", "download", "-qq", package], cwd=home.parent, check=True)
            for archive in home.parent.glob(f"{package}_*.deb"):
                subprocess.run(["dpkg-deb", "-x", archive, home], check=True)
                archive.unlink()
        return home

    def from_conda(self, package: str, program: str, *beside: str) -> Optional[Path]:
        """A peer that Debian lacks. Where it cannot be had, this says so."""
        home = self.work / "conda" / package
        path = home / "bin" / program
        if not path.exists() and shutil.which("micromamba"):
            subprocess.run(["micromamba", "create", "-y", "-p", home, "-c", "conda-forge", package,
                            *beside], capture_output=True, check=False)
        if not path.exists():
            print(f"\n{package} is left out, as micromamba is missing or could not install it.")
        return path if path.exists() else None

    def release(self, version: str) -> Optional["Bench"]:
        """A release, built from its commit. Where it cannot be had, this says so."""
        home = self.work / f"release-{version}"
        built = Bench(home / "build", self.data)
        if not all((built.build / name).exists() for name in ("gsearch", "gidx", "bench_search")):
            source = subprocess.run(["git", "-C", HERE.parent, "archive", RELEASE_COMMITS[version]],
                                    capture_output=True, check=False)
            if source.returncode != 0:
                print(f"\nRelease {version} is left out, as this copy lacks its commit.")
                return None
            home.mkdir(exist_ok=True)
            subprocess.run(["tar", "-x", "-C", home], input=source.stdout, check=True)
            output_of(["cmake", "-S", home, "-B", built.build, "-DBUILD_TESTING=ON"])
            output_of(["cmake", "--build", built.build, "-j2", "--target", "gsearch_command",
                       "gidx_command", "bench_search"])
        built.work.mkdir(exist_ok=True)
        return built

    def printed(self, index: Path, queries: Path, options: str) -> str:
        return output_of([self.build / "gsearch", "-d", index, *shlex.split(options)],
                         queries.read_text(encoding="utf-8"))

    def entries(self, index: Path) -> int:
        told = output_of([self.build / "gidx", "info", "--json", "-d", index])
        return int(json.loads(told)["entries"])

    def search(self, index: Path, queries: Path, options: str, milliseconds: int = 200,
               kernel: str = "") -> Timing:
        program = ["env", f"GSEARCH_KERNEL={kernel}", str(self.build / "bench_search")]
        return Timing(**json.loads(output_of(
            [*program, "-d", index, "-t", str(milliseconds), *shlex.split(options), queries])))

    def usage(self, command: Command, blocks: Iterable[bytes] = (), keep: bool = True) -> Usage:
        """GNU time starts it, as a child of this script would inherit the script's peak memory."""
        report, output = self.work / "usage", self.work / "output"
        with open(output if keep else "/dev/null", "wb") as file, subprocess.Popen(
            ["/usr/bin/time", "-o", report, "-f", "%e %U %S %M", *command],
            stdin=subprocess.PIPE, stdout=file,
        ) as child:
            assert child.stdin is not None
            child.stdin.writelines(blocks)
        if child.returncode != 0:
            sys.exit(f"{command[0]} ended with status {child.returncode}")
        wall, user, system, kilobytes = report.read_text().split()
        return Usage(float(wall), float(user) + float(system), 1024 * int(kilobytes),
                     output.read_text(encoding="utf-8") if keep else "")


def output_of(command: Command, text: str = "") -> str:
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    if done.returncode not in (0, 1):  # 1 is a search that found nothing, or a misspelling
        sys.exit(f"{command[0]} ended with status {done.returncode}\n{done.stderr}")
    return done.stdout


def seconds_of(command: Command, stdin: Path = Path("/dev/null")) -> float:
    with stdin.open("rb") as file:
        start = time.perf_counter()
        done = subprocess.run(command, stdin=file, stdout=subprocess.DEVNULL, check=False)
        seconds = time.perf_counter() - start
    if done.returncode not in (0, 1):
        sys.exit(f"{command[0]} ended with status {done.returncode}")
    return seconds


class Comparison(NamedTuple):
    ours: float
    theirs: float
    ratio: float


def in_turn(ours: Callable[[], float], theirs: Callable[[], float],
            rounds: int = ROUNDS) -> Comparison:
    """Medians over neighbouring runs, so that a busy spell of the machine slows both sides."""
    pairs = [(ours(), theirs()) for _ in range(rounds)]
    return Comparison(statistics.median(a for a, _ in pairs),
                      statistics.median(b for _, b in pairs),
                      statistics.median(a / b for a, b in pairs))


def lines_of(path: Path) -> list[str]:
    return [line for line in path.read_text(encoding="utf-8-sig").split("\n") if line]


def figure(value: float) -> str:
    """Three digits are more than a timing can vouch for."""
    return f"{float(f'{value:.3g}'):,.0f}" if value >= 100 else f"{value:.3g}"


def row(*cells: Union[str, int, float]) -> None:
    shown = (c if isinstance(c, str) else f"{c:,}" if isinstance(c, int) else figure(c)
             for c in cells)
    print("|", " | ".join(shown), "|", flush=True)


def table(title: str, *columns: str, text_columns: int = 1) -> None:
    print(f"\n### {title}\n")
    row(*columns)
    row(*["---"] * text_columns, *["---:"] * (len(columns) - text_columns))
