"""gspell on real files of each syntax, beside hunspell, codespell and typos."""

import json
import os
import re
import shutil
import statistics
import subprocess
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any, NamedTuple

from harness import Bench, Command, in_turn, output_of, row, seconds_of, table
from planted import WORD, Document, Planter, texts_in

BYTES_A_SOURCE = 700_000
FOLDER_BYTES = 10_000_000
EDITED_BYTES = 200_000
KEYSTROKES = 200

# None of these files gave words to the vocabulary, or served to choose a setting.
SOURCES = {
    "plain": [("debian-policy", r"\.rst\.txt$"), ("git-doc", r"\.txt$"),
              ("fortunes", r"/fortunes/(literature|people|science|wisdom|work)$")],
    "markdown": [("docker-doc", r"\.md$"), ("nodejs-doc", r"\.md$"), ("libcurl4-doc", r"\.md$")],
    "html": [("git-doc", r"\.html$"), ("sqlite3-doc", r"\.html$"), ("maxima-doc", r"_\d+\.html$"),
             ("asymptote-doc", r"\.html$")],
    "tex": [("texlive-lang-english", r"/latex/(ams|latex4|yet-|short-|l2tabu|dtxtut).*\.tex$"),
            ("pari-doc", r"/(tutorial|usersch[12])\.tex$"), ("sagetex-doc", r"\.tex$")],
    "code": [("libpython3.11-stdlib", r"\.py$"), ("libcurl4-doc", r"\.c$"),
             ("libeigen3-dev", r"\.h$"), ("node-express", r"\.js$"), ("librust-clap-dev", r"\.rs$"),
             ("golang-github-spf13-cobra-dev", r"\.go$"), ("git-doc", r"\.sh$")],
}
HUNSPELL_FLAGS = {"html": ["-H"], "tex": ["-t"]}


class Flag(NamedTuple):
    file: str
    word: str
    correction: str = ""  # that the tool would make unasked


def gspell(bench: Bench, *options: str) -> Command:
    return [bench.build / "gspell", "-d", "en_US", "-j1", *options]


def write_documents(folder: Path, documents: list[Document]) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for document in documents:
        (folder / document.name).write_text(document.text, encoding="utf-8")


def planted(bench: Bench, planter: Planter, syntax: str) -> list[Document]:
    texts = (text for package, pattern in SOURCES[syntax]
             for text in texts_in(bench.unpacked(package), pattern, BYTES_A_SOURCE))
    return [planter.plant(syntax, f"{number}-{name}", text)
            for number, (name, text) in enumerate(texts)]


def gspell_flags(bench: Bench, folder: Path, *options: str) -> Iterator[Flag]:
    for line in output_of([*gspell(bench, "--json", "-n1", *options), folder]).splitlines():
        found = json.loads(line)
        yield Flag(Path(found["file"]).name, found["word"])


def gspell_changes(bench: Bench, folder: Path, documents: list[Document]) -> tuple[list[Flag], int]:
    """And how many lie outside the prose. A finding's place tells where a change may start."""
    changes, outside = [], 0
    for document in documents:
        path = folder / document.name
        old, new = document.text.encode(), output_of([*gspell(bench, "--fix"), path]).encode()
        shift = 0
        for line in output_of([*gspell(bench, "--json", "--likely"), path]).splitlines():
            found = json.loads(line)
            start, end = found["offset"], found["offset"] + found["length"]
            if new.startswith(old[start:end + 1], start + shift):
                continue
            fix = next(fix for fix in found["suggestions"]
                       if new.startswith(fix.encode() + old[end:end + 1], start + shift))
            shift += len(fix.encode()) - found["length"]
            changes.append(Flag(document.name, found["word"], fix))
            outside += document.prose[len(old[:start].decode())] == "\0"
        assert len(new) == len(old) + shift, f"{path} changed outside the findings"
    return changes, outside


def hunspell_flags(folder: Path, syntax: str) -> Iterator[Flag]:
    for path in folder.iterdir():
        command = ["hunspell", "-i", "utf-8", "-d", "en_US", "-l", *HUNSPELL_FLAGS.get(syntax, [])]
        said = subprocess.run(command, input=path.read_bytes(), capture_output=True, check=True)
        yield from (Flag(path.name, word) for word in said.stdout.decode(errors="replace").split())


def codespell_flags(folder: Path) -> Iterator[Flag]:
    said = subprocess.run(["codespell", folder], capture_output=True, text=True, check=False)
    for name, word, fix in re.findall(r"(?m)([^/\n]+):\d+: (\S+) ==> (.*)$", said.stdout):
        yield Flag(name, word, "" if "," in fix else fix)


def typos_flags(program: Path, folder: Path) -> Iterator[Flag]:
    said = subprocess.run([program, "--no-ignore", "--format", "json", folder],
                          capture_output=True, text=True, check=False)
    for found in map(json.loads, said.stdout.splitlines()):
        if found["type"] == "typo":
            fixes = found["corrections"] or []
            yield Flag(Path(found["path"]).name, found["typo"], fixes[0] if len(fixes) == 1 else "")


def score(documents: list[Document], flags: list[Flag], listed: set[str],
          restored: bool) -> tuple[float, str]:
    """Right words in 1,000, and the share of each kind of planted slip."""
    left = Counter((flag.file, flag.word) for flag in flags)
    corrections = {(flag.file, flag.word): flag.correction for flag in flags}
    found: dict[bool, list[bool]] = {True: [], False: []}
    for document in documents:
        for slip in document.slips.values():
            key = document.name, slip.wrong
            found[slip.is_listed].append(
                left[key] > 0 and (not restored or corrections[key] == slip.right))
            left[key] -= 1
    words = sum(len(WORD.findall(document.prose)) for document in documents)
    right = sum(count for (_, word), count in left.items()
                if count > 0 and word.lower() not in listed)
    return 1000 * right / words, " / ".join(
        f"{100 * statistics.mean(found[kind]):.1f}" for kind in (True, False))


def accuracy(bench: Bench, planter: Planter) -> None:
    typos = bench.from_conda("typos", "typos")
    table("Documents", "syntax", "tool", "right words reported, in 1,000",
          "planted reported, %", "right words changed, in 1,000", "planted restored, %",
          text_columns=2)
    for syntax in SOURCES:
        documents, folder = planted(bench, planter, syntax), bench.work / "documents" / syntax
        write_documents(folder, documents)
        changes, outside = gspell_changes(bench, folder, documents)
        tools = {"gspell": list(gspell_flags(bench, folder)),
                 "gspell --likely": list(gspell_flags(bench, folder, "--likely")),
                 "hunspell": list(hunspell_flags(folder, syntax)),
                 "codespell": list(codespell_flags(folder)),
                 **({"typos": list(typos_flags(typos, folder))} if typos else {})}
        for tool, flags in tools.items():
            fixes = changes if tool == "gspell" else [flag for flag in flags if flag.correction]
            cells: list[str | float] = [*score(documents, flags, planter.listed, False)]
            cells += [*score(documents, fixes, planter.listed, True)] if fixes else ["", ""]
            row(syntax * (tool == "gspell"), tool, *cells)
        words = sum(len(WORD.findall(document.prose)) for document in documents)
        slips = sum(len(document.slips) for document in documents)
        real = output_of([*gspell(bench, "--json", "-n1"), *folder.iterdir()]).count(
            '"kind":"context"')
        row("", f"({words:,} words, {slips} planted; {outside} of gspell's changes lie outside "
            f"the prose; in named files it reports {1000 * real / words:.2f} real words in 1,000)",
            "", "", "", "")


def send(stream: IO[bytes], message: dict[str, Any]) -> None:
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    stream.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    stream.flush()


def receive(stream: IO[bytes]) -> bytes:
    length = int(stream.readline().split()[1])
    return stream.read(2 + length)


def keystroke_seconds(bench: Bench, path: Path) -> float:
    """The median from a letter typed in mid-file to the last byte of the diagnostics."""
    text = path.read_text(encoding="utf-8")
    name = {"uri": path.as_uri(), "version": 1}
    place = {"line": text.count("\n") // 2, "character": 0}
    with subprocess.Popen(gspell(bench, "--lsp"), stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE) as server:
        assert server.stdin is not None and server.stdout is not None
        send(server.stdin, {"id": 1, "method": "initialize", "params": {"capabilities": {}}})
        receive(server.stdout)
        send(server.stdin, {"method": "textDocument/didOpen",
                            "params": {"textDocument": {**name, "text": text}}})
        assert b'"range"' in receive(server.stdout)
        times = []
        for number in range(KEYSTROKES):
            change = {"range": {"start": place, "end": place}, "text": "gnipyt "[number % 7]}
            start = time.perf_counter()
            send(server.stdin, {"method": "textDocument/didChange",
                                "params": {"textDocument": name, "contentChanges": [change]}})
            receive(server.stdout)
            times.append(time.perf_counter() - start)
    return statistics.median(times)


def codespell_seconds(folder: Path) -> float:
    start = time.perf_counter()
    subprocess.run(["codespell", folder], capture_output=True, check=False)
    return time.perf_counter() - start


def speed(bench: Bench) -> None:
    table("Speed on documents, on one core", "job", "peer", "gspell's ms", "the peer's ms",
          "gspell ÷ peer", text_columns=2)
    home = bench.work / "documents"
    folder = bench.work / "folder"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    size = 0
    for path in sorted(home.glob("*/*"), key=lambda path: (int(path.name.split("-")[0]), path)):
        if size < FOLDER_BYTES:
            size += os.stat(shutil.copy(path, folder / f"{path.parent.name}{path.name}")).st_size
    for options in (), ("--likely",):
        times = in_turn(lambda: seconds_of([*gspell(bench, *options), folder]),
                        lambda: codespell_seconds(folder), 3)
        row(f"{size / 1e6:.0f} MB of all syntaxes, with suggestions {' '.join(options)}",
            "codespell", 1000 * times.ours, 1000 * times.theirs, times.ratio)
    hunspell = ["hunspell", "-i", "utf-8", "-d", "en_US"]
    word = bench.write("word", ["frend"])
    times = in_turn(lambda: seconds_of(gspell(bench), word),
                    lambda: seconds_of([*hunspell, "-l"], word))
    row("start, and suggest for one word", "hunspell -l", 1000 * times.ours, 1000 * times.theirs,
        times.ratio)
    for syntax, ending in ("markdown", ".md"), ("tex", ".tex"), ("code", ".py"):
        text = "".join(path.read_text("utf-8") for path in sorted(home.glob(f"{syntax}/*{ending}")))
        path = bench.write(f"edited{ending}", [text[:EDITED_BYTES]])
        times = in_turn(lambda: keystroke_seconds(bench, path),
                        lambda: seconds_of([*hunspell, "-l"], path), 3)
        row(f"`--lsp`: a keystroke in 200 kB of {syntax}", "hunspell -l, afresh", 1000 * times.ours,
            1000 * times.theirs, times.ratio)


def run(bench: Bench) -> None:
    os.environ["XDG_CACHE_HOME"] = str(bench.work / "cache")
    words = output_of([bench.build / "gidx", "dump", "-d", "en_US"]).split()
    accuracy(bench, Planter(set(words), 1))
    speed(bench)
