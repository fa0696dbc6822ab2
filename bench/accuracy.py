"""gspell beside aspell and hunspell: how often the right word comes first, and how fast."""

import json
from collections.abc import Callable
from pathlib import Path

import corpus
from harness import Bench, Command, in_turn, lines_of, output_of, row, seconds_of, table

ASPELL = ["aspell", "-a", "-l", "en_US", "--encoding=utf-8"]
HUNSPELL = ["hunspell", "-a", "-d", "en_US", "-i", "utf-8"]
GERMAN = Path("/usr/share/dict/ngerman")
FORTUNES = Path("/usr/share/games/fortunes")

Suggester = Callable[[list[str]], list[list[str]]]


def english_lexicon(bench: Bench) -> Path:
    """Without counts to hand, they are taken from running text."""
    known = {word for word in lines_of(corpus.SMALL_ENGLISH)
             if word.isascii() and word.isalpha() and word.islower()}
    if given := bench.given("en-counts.txt"):
        counted = lines_of(given)
    else:
        index = bench.index(running_text(bench), "--format=text")
        counted = output_of([bench.build / "gidx", "dump", "-d", index]).splitlines()
        counted += [f"{word} 1" for word in sorted(known)]
    return bench.write("lexicon", ("\t".join(line.split()) for line in counted
                                   if line.split()[0] in known))


def running_text(bench: Bench) -> Path:
    files = sorted(path for path in FORTUNES.iterdir() if not path.suffix)
    return bench.write("fortunes", (line for path in files for line in lines_of(path)))


def gspell(bench: Bench, index: Path, rules: str) -> Command:
    return [bench.build / "gspell", "-d", index, "-r", rules, "--suggest", "-n", "5"]


def own(command: Command) -> Suggester:
    return lambda words: [json.loads(line)["suggestions"] for line in
                          output_of([*command, "--json"], "\n".join(words)).splitlines()]


def nearest(bench: Bench, index: Path) -> Suggester:
    command: Command = [bench.build / "gsearch", "-d", index, "--swap", "-n", "5", "--json"]
    return lambda words: [[match["word"] for match in json.loads(line)["matches"]]
                          for line in output_of(command, "\n".join(words)).splitlines()]


def peer(command: Command, lexicon: set[str]) -> Suggester:
    """Its suggestions outside the lexicon are dropped."""
    def suggest(words: list[str]) -> list[list[str]]:
        replies: list[list[str]] = [[]]
        for line in output_of(command, "".join(f"^{word}\n" for word in words)).splitlines()[1:]:
            if not line:
                replies.append([])
            elif line[0] == "&":
                replies[-1] += [word for word in line.split(": ")[1].split(", ") if word in lexicon]
        return replies[:-1]
    return suggest


def score(name: str, pairs: Path, tools: dict[str, Suggester]) -> None:
    wrong, right = zip(*(line.split("\t") for line in lines_of(pairs)))
    for tool, suggest in tools.items():
        offered = suggest(list(wrong))
        if len(offered) != len(right):
            raise SystemExit(f"{tool} gave {len(offered)} answers for {len(right)} words")
        shares = (100 * sum(word in some[:top] for word, some in zip(right, offered)) / len(right)
                  for top in (1, 5))
        row(name, tool, *(f"{share:.1f}" for share in shares))
        name = ""


def compare_accuracy(bench: Bench, lexicon: Path) -> None:
    table("Suggestions", "pairs", "tool", "right at first, %", "among five, %", text_columns=2)
    index = bench.index(lexicon)
    known = {line.split("\t")[0] for line in lines_of(lexicon)}
    for name, rules in (("birkbeck.tsv", "en"), ("ocr.tsv", "ocr")):
        if pairs := bench.given(name):
            score(name, pairs, {f"`gspell -r {rules}`": own(gspell(bench, index, rules)),
                                "`gspell`, no rules": own(gspell(bench, index, "none")),
                                "`gsearch --swap`, plain costs": nearest(bench, index),
                                "aspell": peer(ASPELL, known), "hunspell": peer(HUNSPELL, known)})
        else:
            row(name, "not given: see --data", "", "")
    if (train := bench.given("ridges-train.tsv")) and (pairs := bench.given("ridges-dev.tsv")):
        german = bench.index(bench.write("german", sorted({w.lower() for w in lines_of(GERMAN)})))
        learned = bench.write("ridges.rules", [output_of([bench.build / "gidx", "learn", train])])
        score(pairs.name, pairs,
              {"`gspell`, learned rules": own(gspell(bench, german, str(learned))),
               "`gsearch --swap`, plain costs": nearest(bench, german)})


def compare_times(name: str, ours: Command, theirs: Command, text: Path) -> None:
    timed = in_turn(lambda: 1e3 * seconds_of(ours, text), lambda: 1e3 * seconds_of(theirs, text), 5)
    row(name, f"`{theirs[0]} {theirs[1]}`", *timed)


def compare_suggesting(bench: Bench, lexicon: Path) -> None:
    suggest = gspell(bench, bench.index(lexicon), "en")
    if pairs := bench.given("birkbeck.tsv"):
        hard = bench.write("hard.queries", (line.split("\t")[0] for line in lines_of(pairs)))
        compare_times("five suggestions for birkbeck.tsv", suggest, ASPELL, hard)
    compare_times("five suggestions for the English queries", suggest, ASPELL,
                  corpus.english_queries(bench))


def compare_checking(bench: Bench) -> None:
    text = running_text(bench)
    check = [f"{bench.build}/gspell", "-d", str(bench.index(corpus.SMALL_ENGLISH)), "-r", "en"]
    listing = ["aspell", "list", *ASPELL[2:]]
    compare_times(f"`-l` on {text.stat().st_size / 1e6:.1f} MB of running text",
                  [*check, "-l"], listing, text)
    flawed = {int(line.split(":")[1]) for line in
              output_of([*check, "-n", "1"], text.read_text(encoding="utf-8")).splitlines()}
    for kept in (1000, 100):
        spared = flawed - set(sorted(flawed)[::len(flawed) // kept])
        few = bench.write("few-errors", (line for number, line in enumerate(lines_of(text), 1)
                                         if number not in spared))
        count = len(output_of([*check, "-l", few]).split())
        compare_times(f"the report, which also suggests, on that text cut to {count:,} errors",
                      check, listing, few)


def run(bench: Bench) -> None:
    lexicon = english_lexicon(bench)
    compare_accuracy(bench, lexicon)
    table("The time of a whole process", "gspell", "against", "gspell ms", "that ms", "ratio",
          text_columns=2)
    compare_suggesting(bench, lexicon)
    compare_checking(bench)
