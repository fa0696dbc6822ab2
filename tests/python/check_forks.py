"""A child that is forked while other threads are at work gives the same answers as its parent."""
import itertools
import multiprocessing
import sys
import threading
import time
import unittest
import warnings
from pathlib import Path

import gsearch
from support import LIST, SANITIZED, InScratch

WORDS = LIST.read_text(encoding="utf-8").split()[::10]
THREADS = 4
# A fork lands at the start of the first calls, or in their midst.
DELAYS = (0, 0.002, 0.008)


@unittest.skipIf(SANITIZED, "the sanitizer's own locks do not survive a fork")
class Forking(InScratch):
    def check_children(self, prepare):
        """`prepare` makes new objects, whose tables are yet to be built, and gives their work."""
        warnings.filterwarnings("ignore", ".*multi-threaded", DeprecationWarning)
        expected = prepare()()
        for delay in DELAYS:
            work, answers = prepare(), []
            started, forked = threading.Barrier(THREADS + 1), threading.Event()

            def keep_working():
                started.wait()
                answer = work()
                while answer == expected and not forked.is_set():
                    answer = work()
                answers.append(answer)

            threads = [threading.Thread(target=keep_working) for _ in range(THREADS)]
            child = multiprocessing.get_context("fork").Process(
                target=lambda: sys.exit(work() != expected), daemon=True)
            for thread in threads:
                thread.start()
            started.wait()
            time.sleep(delay)
            child.start()
            forked.set()
            self.addCleanup(child.kill)
            child.join(30)
            self.assertEqual(child.exitcode, 0)
            for thread in threads:
                thread.join()
            self.assertEqual(answers, [expected] * THREADS)

    def test_a_speller(self):
        gsearch.build("index.gidx", WORDS, rules="en", context=Path(__file__))

        def prepare():
            speller = gsearch.Speller("index.gidx")
            return lambda: (speller.suggest("nollij"), speller.fix("teh childs anser", eager=True),
                            speller.segment("thechild"))

        self.check_children(prepare)

    def test_searches(self):
        gsearch.build("index.gidx", WORDS, rules="en")

        def prepare():
            index = gsearch.Index("index.gidx")
            return lambda: (index.search("zqzqzqzqzqzq", ignore_case=True), index.fragments("abc"),
                            index.search_many(["fone"] * 9, rules="ocr", threads=2))

        self.check_children(prepare)

    def test_rules(self):
        numbers = itertools.count()

        def prepare():
            rules = gsearch.Rules("en", f"# {next(numbers)}\n")
            return lambda: (gsearch.distance("fone", "Phone", rules=rules, ignore_case=True),
                            gsearch.align("fone", "phone", rules=rules, swap=True),
                            gsearch.learn({"fone": "phone", "foto": "photo"}))

        self.check_children(prepare)

    def test_a_join(self):
        self.check_children(lambda: lambda: gsearch.join(
            [word[1:] for word in WORDS[:300]], WORDS[:900], rules="ocr", threads=2))

    def test_changes(self):
        def prepare():
            gsearch.build("index.gidx", WORDS[:900])
            indexes = gsearch.Index("index.gidx"), gsearch.Index.from_entries(WORDS[:900])
            return lambda: [(index.add([("zorb", 3)]), index.items()) for index in indexes]

        self.check_children(prepare)

    def test_a_dictionary_that_is_yet_to_be_built(self):
        numbers = itertools.count()

        def prepare():
            path = Path(f"{next(numbers)}.dic")
            path.write_text("\n".join([str(len(WORDS)), *WORDS, path.stem]), encoding="utf-8")
            path.with_suffix(".aff").write_text("SET UTF-8\n")
            return lambda: gsearch.Index(path).search("fone")

        self.check_children(prepare)


if __name__ == "__main__":
    unittest.main()
