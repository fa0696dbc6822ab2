"""The Python package, as its users call it."""
import contextlib
import csv
import itertools
import json
import math
import multiprocessing
import os
import pickle
import runpy
import signal
import subprocess
import tarfile
import threading
import unittest
import unittest.mock
import zipfile
from pathlib import Path

import gsearch
import numpy
import pandas
from gsearch import _searching
from support import FAR, LIST, SANITIZED, InScratch, growth_of, model_cases

BACKEND = Path(__file__).resolve().parents[2] / "bindings/python/backend.py"


def first_word(index, query):
    return index.search(query, n=1)[0].word


def printed(*command, text=None):
    return subprocess.run(command, input=text, text=True, capture_output=True).stdout


def words_of(matches):
    return [match.word for match in matches]


class Searching(InScratch):
    def test_against_the_model_on_every_kernel(self):
        self.addCleanup(os.environ.pop, "GSEARCH_KERNEL")
        for counts, rules, query, found in model_cases("abõ:#>\\😀"):
            for os.environ["GSEARCH_KERNEL"] in ("portable", "avx2", "avx512"):
                index = gsearch.Index.from_entries(counts)
                self.assertEqual(index.search(query, 1.5, rules=rules),
                                 [one for one in found if one[1] <= 1.5])
                self.assertEqual(index.search_many([query] * 3, n=4, rules=rules, threads=2),
                                 [found[:4]] * 3)
            word, distance, _ = found[-1]
            self.assertEqual(gsearch.distance(query, word, rules=rules), distance)
            edits = gsearch.align(query, word, rules=rules)
            self.assertEqual("".join(edit.new for edit in edits), word)
            self.assertAlmostEqual(sum(edit.cost for edit in edits), distance)

    def test_options_are_the_commands(self):
        gsearch.build("index.gidx", LIST, rules={("f", "ph"): 0.2})
        index = gsearch.Index(Path("index.gidx"))
        for query, options, flags in [
                ("fone", {}, ""), ("fone", {"k": 1, "rules": "none"}, "-k1 -r none"),
                ("foen", {"best": 2, "swap": True}, "--best 2 --swap"),
                ("cqt", {"n": 2, "ties": True}, "-n2 --ties"),
                ("fotografic", {"k": "20%"}, "-k 20%"),
                ("POLISH", {"n": 2, "ignore_case": True, "exact_first": True}, "-n2 -i --exact-f"),
                ("eclair", {"k": 0, "ignore_accents": True}, "-k0 --ignore-accents"),
                ("rnod", {"match": "prefix", "rules": "ocr"}, "--match prefix -r ocr"),
                ("c[a,o:0.3]t", {"k": 0.5, "pattern": True}, "-e -k0.5")]:
            self.assertEqual("".join(f"{word}\t{distance:g}\n" for word, distance, _
                                     in index.search(query, **options)),
                             printed("gsearch", *flags.split(), query))

    def test_an_index_describes_itself_as_the_commands_do(self):
        gsearch.build("index.gidx", {"samba": 2, "Bam": 1, "mamba": 1}, rules="k:c:0.5",
                      fragments=True, context=[Path(__file__), BACKEND])
        index = gsearch.Index("index.gidx")
        self.assertEqual(index.info(), json.loads(printed("gidx", "info", "--json")))
        self.assertEqual(index.items(), [("Bam", 1), ("mamba", 1), ("samba", 2)])
        self.assertEqual(index.rules, gsearch.Rules("k:c:0.5"))
        self.assertEqual(index.fragments("xAmbam", ignore_case=True),
                         [(1, "amba", 2, False), (3, "bam", 1, True)])
        self.assertEqual(index.fragments(None), [])
        self.assertIsNone(index.verify())
        self.assertFalse(index.is_stale())
        printed("gidx", "add", "rumba")
        self.assertTrue(index.is_stale())

    def test_verify_finds_what_opening_does_not(self):
        gsearch.build("index.gidx", ["cat"], context=Path(__file__))
        whole = Path("index.gidx").read_bytes()
        Path("index.gidx").write_bytes(whole.replace(b"describes", b"dascribes"))
        self.assertRaisesRegex(gsearch.Error, "damaged", gsearch.Index("index.gidx").verify)

    def test_tables_and_texts_go_in(self):
        path = Path("towns.csv")
        path.write_text("id,name,people\n1,Tartu,97\n2,Tapa,5\n3,Tartu,1\n")
        for rows in (path, [path], pandas.read_csv(path), pandas.read_csv(path).to_dict("records"),
                     list(csv.DictReader(path.read_text().splitlines()))):
            gsearch.build("index.gidx", rows, column="name", count="people")
            self.assertEqual(gsearch.Index("index.gidx").items(), [("Tapa", 5), ("Tartu", 98)])
            self.assertRaisesRegex(ValueError, "town", gsearch.Index.from_entries, rows,
                                   column="town")
        with self.assertWarnsRegex(UserWarning, "header"):
            self.assertEqual(list(gsearch.Index.from_entries(path, column=2)), ["Tapa", "Tartu"])
        self.assertRaisesRegex(ValueError, "'x'", gsearch.Index.from_entries, [{"a": "x"}],
                               column="a", count="a")
        path.write_text("to be or not to be")
        self.assertEqual(gsearch.Index.from_entries([path, path], format="text").items(),
                         [("be", 4), ("not", 2), ("or", 2), ("to", 4)])

    def test_a_guess_is_a_warning_at_the_callers_line(self):
        Path("list").write_text("cat\t3\ndog\t4\n")
        for make in (gsearch.Index.from_entries, lambda path: gsearch.build("index.gidx", path)):
            with self.assertWarns(UserWarning) as heard:
                make(Path("list"))
            self.assertEqual(heard.filename, __file__)

    def test_a_match_is_a_named_tuple_however_it_is_made(self):
        self.addCleanup(setattr, _searching, "IN_PLACE", _searching.IN_PLACE)
        for _searching.IN_PLACE in (_searching.IN_PLACE, False):
            [[match]] = gsearch.Index.from_entries([("a", 2**64 - 1)]).search_many(["b"])
            self.assertEqual(match._asdict(), {"word": "a", "distance": 1.0, "count": 2**64 - 1})
            self.assertIn(pickle.loads(pickle.dumps(match)), {match})

    def test_pandas_columns_go_in(self):
        table = pandas.DataFrame({"word": ["cat", None, " ", "cot"], "count": [2, 9, 9, None]})
        index = gsearch.Index.from_entries(zip(table.word, table["count"]))
        self.assertEqual(index.search("cut"), [("cat", 1, 2), ("cot", 1, 1)])
        for kind in (object, "string", "category"):
            queries = pandas.Series(["kat", None, math.nan], dtype=kind)
            self.assertEqual(index.search_many(queries, n=1), [[("cat", 1, 2)], [], []])
        self.assertEqual(index.search(pandas.NA), [])
        self.assertRaisesRegex(TypeError, "one column", index.search_many, table)

    def test_numpy_numbers_are_exact(self):
        for count in (numpy.int64(2**62 + 1), numpy.uint64(2**64 - 1), numpy.float32(3)):
            [match] = gsearch.Index.from_entries({"a": count}).search("a")
            self.assertEqual(match.count, int(count))
        self.assertRaises(ValueError, gsearch.Index.from_entries, {"a": numpy.float64(2**64)})
        groups = numpy.array([2], dtype="float32"), [1, 2]
        self.assertEqual(gsearch.join(["Paris"], ["Paris"] * 2, same=groups), [(1, 1)])

    def test_a_rule_file_is_read_again_when_it_changes(self):
        index = gsearch.Index.from_entries(["cat"])
        for cost in ["0.25", "0.5", "0.6", "0.7"] * 20:  # within one tick of the file's clock
            Path("my.rules").write_text(f"k:c:{cost}")
            self.assertEqual(index.search("kat", rules="my.rules")[0].distance, float(cost))

    def test_a_folder_hides_no_name(self):
        for name in ("ocr", "none", "en_US"):
            os.mkdir(name)
        self.assertLess(gsearch.distance("rn", "m", rules="ocr"), 1)
        self.assertEqual(gsearch.Index("en_US").search("cat", 0, rules="none")[0].word, "cat")
        self.assertRaisesRegex(gsearch.Error, "folder", gsearch.Index, "ocr")

    def test_changes_are_the_same_on_disk_and_in_memory(self):
        gsearch.build("index.gidx", {"cat": 5, "õun": 2}, rules="k:c:0.5")
        stored = gsearch.Index("index.gidx")
        os.mkdir("elsewhere")
        os.chdir("elsewhere")
        for index in (stored, gsearch.Index.from_entries({"cat": 5, "õun": 2}, rules="k:c:0.5")):
            index.add(["cat", ("cot", 3), (" cot", 4)])
            index.add(["\ufeff", "\u3000", "\ufeffcat"])
            index.remove(["\ufeffo\u0303un", "absent", "\x1ccat"])
            self.assertRaises(ValueError, index.add, ["cut", "a\tb"])
            for one in (index, pickle.loads(pickle.dumps(index))):
                self.assertEqual(one.search("kat"), [("cat", 0.5, 5), ("cot", 1.5, 7)])
                self.assertEqual((len(one), list(one)), (2, ["cat", "cot"]))
                self.assertEqual([word in one for word in ("cat", "kat", "\0", "\ud800", 1)],
                                 [True] + 4 * [False])
        self.assertLess(len(pickle.dumps(stored)), 200)
        self.assertRaisesRegex(ValueError, "hunspell", gsearch.Index("en_US").add, ["selfie"])

    def test_other_processes(self):
        gsearch.build("index.gidx", ["cat", "dog"])
        with gsearch.Index("index.gidx") as index, multiprocessing.Pool(2) as workers:
            self.assertEqual(workers.starmap(first_word, [(index, "kat"), (index, "dig")]),
                             ["cat", "dog"])


class Comparing(InScratch):
    def test_every_alignment(self):
        for _, rules, query, found in model_cases("ab"):
            word, distance, _ = found[-1]
            ways = list(gsearch.alignments(query, word, rules=rules))
            self.assertEqual(ways[0], gsearch.align(query, word, rules=rules))
            self.assertEqual(len(set(map(tuple, ways))), len(ways))
            self.assertEqual(gsearch.count_alignments(query, word, rules=rules), len(ways))
            for edits in ways:
                self.assertAlmostEqual(sum(edit.cost for edit in edits), distance)
        closed = ">rep:inf\n>add:inf"
        self.assertEqual(list(gsearch.alignments("a", "b", rules=closed)), [])
        self.assertRaisesRegex(ValueError, "no way", gsearch.totals, "a", "b", rules=closed)

    def test_error_rates_are_gdists(self):
        said, heard = ["the cat sat", "on a mat", "", "down"], ["a cat sat sat", "On mat", "uh", ""]
        Path("said").write_text("\n".join(said) + "\n")
        Path("heard").write_text("\n".join(heard) + "\n")
        for options, flags in [({}, []), ({"words": True, "ignore_case": True}, ["--words", "-i"])]:
            found = gsearch.totals(said, pandas.Series([*heard[:3], None]), **options)
            self.assertEqual(found._replace(error_rate=round(found.error_rate, 6))._asdict(),
                             json.loads(printed("gdist", "--totals", "--json", *flags, "--files",
                                                "said", "heard")))
        self.assertEqual([gsearch.totals("", b).error_rate for b in ("", "a")], [0, math.inf])
        self.assertRaisesRegex(ValueError, "more lines", gsearch.totals, said, heard[:3])
        self.assertRaisesRegex(ValueError, "no lines", gsearch.totals, [], [])
        self.assertRaisesRegex(ValueError, "line 2", gsearch.totals, ["a", "a" * 10**6], ["a", "b"])
        self.assertRaisesRegex(TypeError, "not one str", gsearch.totals, "ab", ["a", "b"])


class Text(InScratch):
    def test_a_suggestion_has_its_score(self):
        index = gsearch.Index.from_entries({"friend": 9000, "trend": 1})
        first, second = pickle.loads(pickle.dumps(gsearch.Speller(index).suggest("frend")))
        self.assertEqual((first.word, len(first), second.safe), ("friend", 2, False))
        self.assertTrue(first.distance <= first.score < second.score)
        rules = ">rep:2\n>swap:1.5"
        dear, cheap = (gsearch.Speller(index, rules=rules, swap=swap).suggest("freind")[0]
                       for swap in (False, True))
        self.assertLess(cheap.distance, dear.distance)

    def test_runners_up_and_explanations_are_gjoins(self):
        messy, firms = ["Acme Corp", "Zzyzx"], ["Acme Corporation", "Acme Company", "Oracle"]
        Path("messy").write_text("\n".join(["a", *messy]))
        Path("firms").write_text("\n".join(["b", *firms]))
        lines = printed("gjoin", "--on", "a=b", "-n3", "--min=0", "--explain", "--json", "messy",
                        "firms")
        found = gsearch.join(messy, firms, n=3, min_score=0, explain=True)
        self.assertEqual(list(map(len, found)), [2, 0])
        for match, row in zip(pickle.loads(pickle.dumps(found[0])),
                              map(json.loads, lines.splitlines())):
            self.assertEqual((firms[match.position], match.score), (row["b"], row["score"]))
            self.assertEqual([meeting[:2] for meeting in match.explanation],
                             [(one["left"] or "", one["right"] or "")
                              for one in row["explanation"]])
        self.assertIsNone(gsearch.join(messy, firms, min_score=0)[0].explanation)

    def test_learning_from_a_file(self):
        Path("pairs").write_bytes("fone\tphone\nfôto\tphôto\n".encode("latin-1"))
        self.assertEqual(gsearch.learn(Path("pairs"), encoding="latin1"),
                         gsearch.learn({"fone": "phone", "fôto": "phôto"}))
        self.assertEqual(gsearch.rule_sets(),
                         [line.split()[0] for line in printed("gidx", "rules").splitlines()])

    def test_the_speller_knows_strings_and_catalogues(self):
        speller = gsearch.Speller("en_US")
        code = 'print("We recieve it.")\n'
        self.assertEqual(speller.fix(code, name="a.py"), code)
        self.assertEqual(speller.fix(code, name="a.py", strings=True), 'print("We receive it.")\n')
        po = 'msgid ""\nmsgstr "Language: en"\nmsgid "é"\nmsgstr "We\\nrecieve it."\n'
        self.assertEqual(speller.fix(po, syntax="po"), po.replace("recieve", "receive"))
        with self.assertRaisesRegex(ValueError, "line 1: the notebook is malformed"):
            speller.check("{", syntax="notebook")

    def test_the_speller_takes_replacements_and_scans(self):
        Path("list").write_text(
            "gspell:language en_US\n# a->b\nwhitelist->allowlist # why\nfrobz\n")
        with open("list") as lines:
            for personal in Path("list"), lines:
                speller = pickle.loads(pickle.dumps(gsearch.Speller("en_US", personal=personal)))
                self.assertEqual(speller.fix("The frobz whitelist"), "The frobz allowlist")
        self.assertEqual([one.kind for one in speller.check("On the the way")], ["repeated"])
        self.assertEqual([speller.fix("the wor1d", scanned=said) for said in (True, None)],
                         ["the world", "the wor1d"])

    def test_the_speller_is_gspell(self):
        speller = pickle.loads(pickle.dumps(gsearch.Speller("en_US", personal=["frobz"])))
        text = "😀 The café’s frobz definately `recieved` a mesage from the other side.\n"
        found = speller.check(text, syntax="markdown", likely=True)
        self.assertEqual([text[one.start:one.end] for one in found][-2:], ["definately", "mesage"])
        self.assertEqual(found[-1].suggestions[0], "message")
        self.assertEqual(speller.check(text, name="a.md", likely=True), found)
        Path("words").write_text("frobz")
        for flags in ([], ["--eager"]):
            self.assertEqual(speller.fix(text, eager=bool(flags)), subprocess.check_output(
                ["gspell", "-d", "en_US", "-p", "words", "--fix", *flags], input=text, text=True))
        self.assertEqual(speller.suggest("frend")[0].word, "friend")
        self.assertEqual(speller.segment("thequickfox"), "the quick fox")
        both = gsearch.Speller(["en_US", gsearch.Index.from_entries(["tere"])])
        self.assertEqual(words_of(both.check("hello tere terre")), ["terre"])

    def test_learned_rules_can_be_used_and_saved(self):
        rules = gsearch.learn([("fone", "phone"), ("foto", "photo", 3), (None, "x")])
        Path("saved").write_text(str(rules))
        self.assertEqual(gsearch.Rules(Path("saved")), pickle.loads(pickle.dumps(rules)))
        self.assertLess(gsearch.distance("fase", "phase", rules=rules), 1)

    def test_join(self):
        with self.assertWarnsRegex(UserWarning, r"messy\[3\]"):
            found = gsearch.join(iter(["Tallin", None, "Atlantis", "a" * 2000, "TARTU"]),
                                 pandas.Series(["Tartu", None, "Tallinn"], index=[7, 8, 9]))
        self.assertEqual([one and one.position for one in found], [2, None, None, None, 0])
        self.assertEqual(gsearch.join(["Paris"], ["Paris"] * 2, same=([2.0], [1, 2])), [(1, 1)])
        self.assertRaisesRegex(ValueError, "fewer", gsearch.join, ["a"], ["a"], same=([], [1]))


class Wheel(InScratch):
    def test_it_claims_only_the_pythons_that_it_runs_on(self):
        backend = runpy.run_path(str(BACKEND))
        for minor, flags, tag in [(10, "", "cp310-abi3"), (12, "", "cp310-abi3"),
                                  (13, "", "cp313-abi3"), (14, "t", "cp314-cp314t")]:
            with unittest.mock.patch.multiple("sys", version_info=(3, minor, 0), abiflags=flags), \
                    unittest.mock.patch("sysconfig.get_config_var", {"Py_GIL_DISABLED": flags}.get):
                self.assertRegex(backend["wheel_tag"](), f"^{tag}-")

    def test_anyone_can_read_what_is_packed(self):
        backend = runpy.run_path(str(BACKEND))
        with tarfile.open(backend["build_sdist"](".")) as archive:
            self.assertIn(b"Name: gsearch", archive.extractfile(archive.getmembers()[0]).read())
            self.assertEqual({(one.isdir(), one.mode, one.uid, one.uname) for one in archive},
                             {(True, 0o755, 0, ""), (False, 0o644, 0, ""), (False, 0o755, 0, "")})
        private = tarfile.TarInfo("packed under umask 077")
        private.mode = 0o600
        self.assertEqual(backend["for_anyone"](private).mode, 0o644)
        with zipfile.ZipFile(backend["write_wheel"](".", {"a": b""})) as wheel:
            self.assertEqual({one.external_attr >> 16 for one in wheel.infolist()},
                             {0o100644, 0o100755})


class Failing(InScratch):
    def test_failures_have_their_kinds(self):
        Path("junk").write_text("no index" * 2000)
        index = gsearch.Index.from_entries(["cat"])
        for kind, message, call, *arguments in [
                (FileNotFoundError, "no such index", gsearch.Index, "gone.gidx"),
                (FileNotFoundError, "gone", gsearch.build, "gone/index.gidx", ["a"]),
                (gsearch.Error, "junk", gsearch.Index, "junk"),
                (TypeError, "pathlib.Path", gsearch.build, "index.gidx", "words.txt"),
                (TypeError, "not bytes", index.search, b"cat"),
                (TypeError, "not one str", index.search_many, "cat"),
                (ValueError, "0 or more", index.search, "cat", math.nan),
                (ValueError, "'a.*1,?000", index.search_many, ["b", "a" * 2000]),
                (ValueError, "surrogate", index.search_many, ["\ud800"]),
                (ValueError, "line break", gsearch.Rules, {("a", "b:0\n>rep"): 0})]:
            self.assertRaisesRegex(kind, message, call, *arguments)

    def test_no_argument_crashes_it(self):
        index = gsearch.Index.from_entries(["cat"])
        speller = gsearch.Speller(index)
        odd = [None, "", "a", "\0", "\ud800", b"a", -1, 2**70, math.inf, object(), [], [1], ["\0"],
               [("a", -1)], [("a", 0.5)], [["a", "b", 2**64]], {1: 2}, Path("\0"), Path(".")]
        calls = [gsearch.build, gsearch.distance, gsearch.align, gsearch.join, gsearch.Rules,
                 gsearch.totals, gsearch.alignments, gsearch.count_alignments,
                 index.search, index.search_many, speller.suggest,
                 lambda a, b: index.fragments(a, pattern=b),
                 lambda a, b: gsearch.Index.from_entries(a, column=b, count=b),
                 lambda a, b: index.search("a", n=a, rules=b, match=a or "whole"),
                 lambda a, b: gsearch.Index.from_entries(a).add(b),
                 lambda a, b: gsearch.Speller(a, personal=b), lambda a, b: gsearch.learn(a),
                 lambda a, b: speller.check(a, name=b), lambda a, b: speller.segment(a),
                 lambda a, b: gsearch.join(["a"], ["a"], same=a, min_score=b)]
        for call in calls:
            refused = 0
            for a, b in itertools.product(odd, odd):
                try:
                    call(a, b)
                except (TypeError, ValueError, OSError, gsearch.Error):
                    refused += 1
            self.assertGreater(refused, 100)

    def test_a_failed_build_leaves_the_old_index(self):
        def half():
            yield "dog"
            raise KeyError

        gsearch.build("index.gidx", ["cat"])
        self.assertRaises(KeyError, gsearch.build, "index.gidx", half())
        self.assertRaisesRegex(ValueError, "no entries", gsearch.build, "index.gidx", [None])
        self.assertRaises(KeyError, gsearch.Index("index.gidx").add, half())
        self.assertEqual(list(gsearch.Index("index.gidx")), ["cat"])
        self.assertEqual(os.listdir(), ["index.gidx"])

    def test_a_close_under_other_threads(self):
        index = gsearch.Index.from_entries(LIST)
        expected = index.search("graffe", 3)
        started = threading.Barrier(5)
        outcomes = []

        def search():
            started.wait()
            try:
                while index.search("graffe", 3) == expected:
                    pass
            except ValueError as problem:
                outcomes.append(str(problem))

        threads = [threading.Thread(target=search) for _ in range(4)]
        for thread in threads:
            thread.start()
        started.wait()
        index.search_many(["graffe"] * 200, 3)
        index.close()
        for thread in threads:
            thread.join()
        self.assertEqual(outcomes, ["the index is closed"] * 4)

    def test_a_close_during_a_change(self):
        """From a child that was forked just then, and from what a signal's handler would do."""
        gsearch.build("index.gidx", ["cat"])
        index = gsearch.Index("index.gidx")
        child = multiprocessing.get_context("fork").Process(target=index.close, daemon=True)

        def meanwhile(*_):
            forker = threading.Thread(target=child.start)
            forker.start()
            forker.join()
            child.join(10)
            self.assertEqual(child.exitcode, 0)
            index.close()

        with unittest.mock.patch("gsearch._index.commit", meanwhile):
            index.add(["dog"])
        self.assertRaisesRegex(ValueError, "closed", len, index)

    @contextlib.contextmanager
    def interrupted(self):
        timer = threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT))
        with self.assertRaises(KeyboardInterrupt):
            timer.start()
            yield

    def test_ctrl_c(self):
        """Each would take minutes. The timer's thread also shows that the GIL is free."""
        gsearch.build("index.gidx", LIST, rules="en")
        index = gsearch.Index("index.gidx")
        with self.interrupted():
            index.search(FAR, 1000, match="infix")
        for threads in (1, 2):
            with self.interrupted():
                index.search_many([FAR] * 99, 1000, match="infix", threads=threads)
        with self.interrupted():
            gsearch.Speller(index).check(" ".join(word[::-1] for word in index) * 9, n=999)
        self.assertEqual(first_word(index, "girafe"), "giraffe")

    def test_ctrl_c_ends_a_comparison_and_leaves_nothing_running(self):
        for compare, times in [(gsearch.distance, 99), (gsearch.totals, 99), (gsearch.align, 13),
                               (gsearch.count_alignments, 13), (gsearch.alignments, 13)]:
            with self.interrupted():
                compare(FAR * times, "aeiou" * 160 * times, rules="en")
            self.assertFalse([thread for thread in threading.enumerate() if thread.daemon])
            self.assertEqual(gsearch.distance("a", "a", rules="en"), 0)

    @unittest.skipIf(SANITIZED, "the sanitizer keeps what is freed")
    def test_calls_do_not_grow_the_process(self):
        index = gsearch.Index.from_entries(["cat", "cot"])
        speller = gsearch.Speller(index)
        costs = itertools.count()

        def often():
            index.search("kät", 2)
            index.search_many(["kät", None])
            gsearch.align("kat", "cat")
            gsearch.totals("kat", "cat")
            index.info()
            speller.check("kat")
            with contextlib.suppress(ValueError):
                index.search_many(["a", "\0"])

        def anew():
            index.search("kat", next(costs), rules={("k", "c"): next(costs) / 1e6})
            gsearch.join(["kat"], ["cat"], n=2, explain=True)
            index.fragments("cat")

        self.assertLess(growth_of(often, 40_000), 500_000)
        self.assertLess(growth_of(anew, 2000), 500_000)


if __name__ == "__main__":
    unittest.main()
