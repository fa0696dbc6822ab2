"""The Python package, as its users call it."""
import contextlib
import itertools
import math
import multiprocessing
import os
import pickle
import runpy
import signal
import subprocess
import threading
import unittest
import unittest.mock
from pathlib import Path

import gsearch
import numpy
import pandas
from gsearch import _searching
from support import FAR, LIST, SANITIZED, InScratch, growth_of, model_cases

BACKEND = Path(__file__).resolve().parents[2] / "bindings/python/backend.py"


def first_word(index, query):
    return index.search(query, n=1)[0].word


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
                ("fotografic", {"k": "20%"}, "-k 20%"),
                ("POLISH", {"n": 2, "ignore_case": True, "exact_first": True}, "-n2 -i --exact-f"),
                ("eclair", {"k": 0, "ignore_accents": True}, "-k0 --ignore-accents"),
                ("rnod", {"match": "prefix", "rules": "ocr"}, "--match prefix -r ocr"),
                ("c[a,o:0.3]t", {"k": 0.5, "pattern": True}, "-e -k0.5")]:
            printed = subprocess.check_output(["gsearch", *flags.split(), query], text=True)
            self.assertEqual("".join(f"{word}\t{distance:g}\n" for word, distance, _
                                     in index.search(query, **options)), printed)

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
        for cost in ("0.5", "0.25"):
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


class Text(InScratch):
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


class Wheel(unittest.TestCase):
    def test_it_claims_only_the_pythons_that_it_runs_on(self):
        backend = runpy.run_path(str(BACKEND))
        for minor, tag in [(10, "cp310"), (12, "cp310"), (13, "cp313")]:
            with unittest.mock.patch("sys.version_info", (3, minor, 0)):
                self.assertRegex(backend["wheel_tag"](), f"^{tag}-abi3-")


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
                 index.search, index.search_many, speller.suggest,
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

    @unittest.skipIf(SANITIZED, "the sanitizer keeps what is freed")
    def test_calls_do_not_grow_the_process(self):
        index = gsearch.Index.from_entries(["cat", "cot"])
        speller = gsearch.Speller(index)
        costs = itertools.count()

        def often():
            index.search("kät", 2)
            index.search_many(["kät", None])
            gsearch.align("kat", "cat")
            speller.check("kat")
            with contextlib.suppress(ValueError):
                index.search_many(["a", "\0"])

        def anew():
            index.search("kat", next(costs), rules={("k", "c"): next(costs) / 1e6})
            gsearch.join(["kat"], ["cat"])

        self.assertLess(growth_of(often, 40_000), 500_000)
        self.assertLess(growth_of(anew, 2000), 500_000)


if __name__ == "__main__":
    unittest.main()
