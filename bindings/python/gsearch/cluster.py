#!/usr/bin/python3
"""Runs gsearch, gspell or gjoin over many files on a Dask cluster.

Each input goes to the command's standard input, and its output to a file of the same name in
FOLDER. For gjoin the inputs are left tables, and the command names only the reference. Workers
need the command on their PATH, and no shared disk.
"""

# Dask annotates only some of its functions.
# mypy: allow-untyped-calls

import argparse
import hashlib
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple, NoReturn, Optional

NAME = "gsearch-cluster"
MARK = ".gsearch-job"  # in the output folder: which index and command its files came from
# The options that name a file, and the other short ones that take a value.
FILE_OPTIONS = {"d": "--index", "r": "--rules", "p": "--personal"}
VALUED_LETTERS = "knjwWT"
JOIN_VALUED = ("--on", "--same", "--top", "--min", "--rules", "--encoding", "--threads")
FILES_A_THREAD = 2  # under way at once, so that memory does not grow with the archive


def fail(message: str) -> NoReturn:
    print(f"{NAME}: {message}", file=sys.stderr)
    sys.exit(2)


try:
    from distributed import Client, KilledWorker, LocalCluster, WorkerPlugin, get_worker, wait
except ImportError:
    if __name__ != "__main__":
        raise
    fail("needs Dask; install python3-distributed, or `pip install distributed`")


class Job(NamedTuple):
    command: list[str]
    files: dict[str, bytes]  # what the command reads besides its input

    def fingerprint(self) -> str:
        sums = [hashlib.sha256(content).hexdigest() for content in self.files.values()]
        return hashlib.sha256(repr((self.command, sums)).encode()).hexdigest()


class Delivery(WorkerPlugin):
    """Puts the job's files on each worker, also on one that joins later."""

    def __init__(self, name: str, files: dict[str, bytes]) -> None:
        self.name = name
        self.files = files

    def setup(self, worker: Any) -> None:
        folder = Path(worker.local_directory, self.name)
        folder.mkdir(exist_ok=True)
        for name in list(self.files):
            (folder / name).write_bytes(self.files.pop(name))

    def teardown(self, worker: Any) -> None:
        shutil.rmtree(Path(worker.local_directory, self.name), ignore_errors=True)


def run_on_worker(delivery: str, command: list[str], text: bytes) -> tuple[int, bytes, str]:
    folder = Path(get_worker().local_directory, delivery)
    done = subprocess.run(command, input=text, cwd=folder, capture_output=True, check=False)
    return done.returncode, done.stdout, done.stderr.decode(errors="replace")


def split_file_option(program: str, argument: str) -> tuple[str, Optional[str]]:
    """The option and its value, as getopt reads them: "" if the next argument is the value, and
    None if the option names no file."""
    if argument.startswith("--"):
        option, _, value = argument.partition("=")
        names_file = any(name.startswith(option) and (letter != "p" or program == "gspell")
                         for letter, name in FILE_OPTIONS.items())
        return (option, value) if names_file else (argument, None)
    for at, letter in enumerate(argument if argument.startswith("-") else "", 1):
        if letter in FILE_OPTIONS:
            return argument[:at], argument[at:]
        if letter in VALUED_LETTERS:
            break
    return argument, None


def pack_dictionary(index: Path, program: str) -> Job:
    """A language goes by its name, so the workers need its dictionary."""
    if index.suffix == ".dic" and index.with_suffix(".aff").is_file():
        files = {path.name: path.read_bytes() for path in (index, index.with_suffix(".aff"))}
        return Job([program, "-d", index.name], files)
    if not index.is_file() and re.fullmatch(r"[A-Za-z]{2,3}([-_,][\w,-]+)?", str(index)):
        return Job([program, "-d", str(index)], {})
    return Job([program, "-d", "index"], {"index": index.read_bytes()})


def split_join(command: list[str]) -> tuple[list[str], list[str]]:
    """gjoin's options, and its tables."""
    options: list[str] = []
    tables: list[str] = []
    arguments = iter(command[1:])
    for argument in arguments:
        if argument == "--":
            tables.extend(arguments)
        elif argument == "-" or not argument.startswith("-"):
            tables.append(argument)
        else:
            options.append(argument)
            if argument in ("-n", "-j", "-r") or any(name.startswith(argument)
                                                     for name in JOIN_VALUED):
                options.append(next(arguments, ""))
    return options, tables


def pack(index: Optional[Path], command: list[str]) -> Job:
    """Rule files and personal lists travel with the index, or with gjoin's reference."""
    options = command[1:]
    if Path(command[0]).name == "gjoin":
        options, tables = split_join(command)
        tables = [table for table in tables if table != "-"] + ([str(index)] if index else [])
        if len(tables) != 1:
            fail("give gjoin one table, the reference; the inputs are the left ones")
        job = Job([command[0]], {"reference": Path(tables[0]).read_bytes()})
        options += ["-", "reference"]
    else:
        job = pack_dictionary(index or Path(os.environ.get("GSEARCH_INDEX") or "index.gidx"),
                              command[0])
    arguments = iter(options)
    for argument in arguments:
        if argument == "--":
            job.command.extend([argument, *arguments])
            break
        option, value = split_file_option(Path(command[0]).name, argument)
        job.command.append(option)
        if value == "":
            value = next(arguments, None)
        if value is None:
            continue
        if Path(value).exists() and not Path(value).is_dir():
            name = f"{len(job.files)}-{Path(value).name}"
            job.files[name], value = Path(value).read_bytes(), name
        job.command.append(value)
    return job


def files_below(folder: Path, above: frozenset[Path], problems: list[str]) -> Iterator[Path]:
    """Follows links. What cannot be read goes to `problems`."""
    if folder.resolve() in above:
        print(f"{NAME}: {folder}: skipped, as it leads back to a folder above", file=sys.stderr)
        return
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        problems.append(f"{folder}: {error.strerror}")
        return
    for path in paths:
        if os.path.isdir(path):
            yield from files_below(path, above | {folder.resolve()}, problems)
        elif not os.path.isfile(path) or not os.access(path, os.R_OK):
            problems.append(f"{path}: not a file that can be read")
        elif path.name != MARK:
            yield path


def sources_by_target(inputs: list[Path], output: Path, problems: list[str]) -> dict[Path, Path]:
    found: dict[Path, Path] = {}
    for given in inputs:
        if not given.exists():
            fail(f"{given}: no such file or folder")
        for source in files_below(given, frozenset(), problems) if given.is_dir() else [given]:
            target = output / (source.relative_to(given) if given.is_dir() else source.name)
            if output.resolve() in source.resolve().parents:
                fail(f"{source} lies in the output folder; keep inputs and outputs apart")
            if found.setdefault(target, source) != source:
                fail(f"{found[target]} and {source} would both become {target}; "
                     "name a folder that holds both")
    return found


def write_atomically(target: Path, content: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f".{target.name}.part")
    with partial.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    partial.replace(target)


def claim(output: Path, job: Job) -> None:
    """Files are skipped as done only if this very job made them."""
    mark = output / MARK
    if mark.exists() and mark.read_text().strip() == job.fingerprint():
        return
    if output.exists() and any(path != mark for path in output.iterdir()):
        fail(f"{output} holds files that this index and command did not make; name another folder")
    write_atomically(mark, f"{job.fingerprint()}\n".encode())


def is_done(target: Path, source: Path) -> bool:
    return target.exists() and target.stat().st_mtime_ns >= source.stat().st_mtime_ns


def store(future: Any, target: Path, source: Path) -> bool:
    try:
        status, out, messages = future.result()
    except (KilledWorker, OSError) as error:
        status, out, messages = 2, b"", f"the command could not run: {error}"
    for message in messages.splitlines():
        print(f"{NAME}: {source}: {message}", file=sys.stderr)
    if status in (0, 1):
        write_atomically(target, out)
    elif not messages:
        print(f"{NAME}: {source}: the command ended with status {status}", file=sys.stderr)
    return status in (0, 1)


def outcomes(client: Any, job: Job, waiting: dict[Path, Path]) -> Iterator[bool]:
    delivery = f"gsearch-{os.urandom(8).hex()}"
    # Debian's Dask has only the older name, and the newest only the other.
    register = getattr(client, "register_plugin", None) or client.register_worker_plugin
    register(Delivery(delivery, job.files), name=delivery)
    under_way: dict[Any, tuple[Path, Path]] = {}
    try:
        while waiting or under_way:
            room = FILES_A_THREAD * max(sum(client.nthreads().values()), 1)
            while waiting and len(under_way) < room:
                target, source = waiting.popitem()
                future = client.submit(run_on_worker, delivery, job.command, source.read_bytes(),
                                       pure=False)
                under_way[future] = target, source
            for future in wait(list(under_way), return_when="FIRST_COMPLETED").done:
                yield store(future, *under_way.pop(future))
    finally:
        client.unregister_worker_plugin(delivery)


def connect(given: argparse.Namespace, stack: ExitStack) -> Any:
    # Left to itself, each worker serves its status pages on every interface.
    cluster = given.scheduler or stack.enter_context(LocalCluster(
        n_workers=given.workers, threads_per_worker=1, host="127.0.0.1",
        dashboard_address="127.0.0.1:0", worker_dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False}))
    return stack.enter_context(Client(cluster))


def read_arguments() -> tuple[argparse.Namespace, list[str]]:
    parser = argparse.ArgumentParser(
        NAME, "%(prog)s [OPTION]... -o FOLDER INPUT... -- COMMAND [OPTION]...", __doc__,
        f"example: {NAME} -o fixed scans -- gspell --fix -r ocr")
    parser.add_argument("inputs", nargs="+", type=Path, metavar="INPUT", help="files or folders")
    parser.add_argument("-d", "--index", type=Path, help="default: $GSEARCH_INDEX, ./index.gidx")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="default: a local cluster")
    parser.add_argument("--workers", type=int, default=os.cpu_count(), metavar="N",
                        help="of the local cluster")
    parser.add_argument("--version", action="version", version=f"{NAME} 1.1.0")
    end = sys.argv.index("--") if "--" in sys.argv else len(sys.argv)
    given, command = parser.parse_args(sys.argv[1:end]), sys.argv[end + 1:]
    if not command or Path(command[0]).name not in ("gsearch", "gspell", "gjoin"):
        parser.error("end with -- and a gsearch, gspell or gjoin command")
    if given.workers < 1:
        parser.error("--workers must be 1 or more")
    return given, command


def main() -> None:
    given, command = read_arguments()
    job = pack(given.index, command)
    problems: list[str] = []
    sources = sources_by_target(given.inputs, given.output, problems)
    for unread in problems:
        print(f"{NAME}: {unread}", file=sys.stderr)
    claim(given.output, job)
    waiting = {target: source for target, source in reversed(sources.items())
               if not is_done(target, source)}
    skipped = len(sources) - len(waiting)
    with ExitStack() as stack:
        results = list(outcomes(connect(given, stack), job, waiting)) if waiting else []
    results += [False] * len(problems)
    print(f"{NAME}: {sum(results)} written, {skipped} done before, {results.count(False)} failed",
          file=sys.stderr)
    sys.exit(0 if all(results) else 2)


if __name__ == "__main__":
    try:
        main()
    except OSError as problem:
        fail(str(problem))
