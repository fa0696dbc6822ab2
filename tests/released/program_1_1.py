"""A program written against the Python package of release 1.1.0: every public name and argument."""
import inspect
import os
import pickle
import tempfile
import unittest
from pathlib import Path

import gsearch
from gsearch import (Edit, Error, Finding, Index, JoinMatch, Match, Rules, Speller, Suggestion,
                     align, build, distance, join, learn)

KEPT = Path(__file__).resolve().parent / "1.1.0"
METRIC = dict(rules=None, swap=False, match="whole", ignore_case=False, ignore_accents=False,
              pattern=False, ignore_marks=False, split_syllables=False)
SEARCH = dict(METRIC, k=None, n=None, best=None, exact_first=False)
# The arguments that may be given by place, and the defaults.
SIGNATURES = {
    build: ("path entries", dict(rules=None, fragments=False, context=None, encoding=None)),
    distance: ("a b", dict(METRIC, words=False)),
    align: ("a b", dict(METRIC, words=False)),
    join: ("messy reference", dict(min_score=0.5, same=None, rules=None, threads=1)),
    learn: ("pairs", {}),
    Index: ("name", {}),
    Index.from_entries: ("entries", dict(rules=None, encoding=None)),
    Index.search: ("self query k", SEARCH),
    Index.search_many: ("self queries k", dict(SEARCH, threads=1)),
    Index.add: ("self entries", {}),
    Index.remove: ("self entries", {}),
    Index.close: ("self", {}),
    Speller: ("dictionary", dict(rules=None, personal=None, context=True)),
    Speller.suggest: ("self word n", dict(n=5)),
    Speller.check: ("self text", dict(syntax="auto", name=None, likely=False, n=5)),
    Speller.fix: ("self text", dict(eager=False, syntax="auto", name=None)),
    Speller.segment: ("self text", {}),
}


class Release(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        os.chdir(scratch.name)
        os.environ["XDG_CACHE_HOME"] = scratch.name

    def assert_named_tuple(self, found, kind, /, **fields):
        values = tuple(fields.values())
        self.assertIsInstance(found, kind)
        self.assertIsInstance(found, tuple)
        self.assertEqual((found, [*found], kind._fields), (values, [*values], tuple(fields)))
        self.assertEqual({name: getattr(found, name) for name in fields}, fields)
        self.assertEqual(found._asdict(), fields)
        self.assertEqual(kind.__match_args__, kind._fields)
        shown = ", ".join(f"{name}={value!r}" for name, value in fields.items())
        for same in (found, kind(*values), kind(**fields), kind._make(values),
                     found._replace(**fields), pickle.loads(pickle.dumps(found))):
            self.assertEqual((type(same), same, repr(same)),
                             (kind, values, f"{kind.__name__}({shown})"))
        if kind is not Finding:  # which holds a list
            self.assertIn(found, {values})

    def test_names_and_arguments(self):
        self.assertLessEqual({"Edit", "Error", "Finding", "Index", "JoinMatch", "Match", "Rules",
                              "Speller", "Suggestion", "align", "build", "distance", "join",
                              "learn"}, set(gsearch.__all__))
        self.assertRegex(gsearch.__version__, r"^1\.\d+\.\d+")
        for function, (by_place, defaults) in SIGNATURES.items():
            signature, names = inspect.signature(function), by_place.split()
            self.assertEqual(list(signature.bind(*names).arguments), names)
            called = signature.bind(**{name: name for name in names if name not in defaults})
            called.apply_defaults()
            self.assertEqual({name: called.arguments[name] for name in defaults}, defaults)

    def test_building(self):
        Path("list").write_bytes("café\t3\n".encode("latin-1"))
        with self.assertWarns(UserWarning):
            build(Path("a.gidx"), Path("list"), rules="k:c:0.5", fragments=True,
                  context=KEPT / "context.text", encoding="latin1")
        self.assertEqual(Index("a.gidx").search("kafé"), [("café", 0.5, 3)])
        for entries in (["a", None, " ", "a"], [("a", 2)], {"a": 2}, iter([["a", 2.0]])):
            self.assertEqual(Index.from_entries(entries).search("a"), [("a", 0, 2)])

    def test_an_index_is_a_collection(self):
        build("a.gidx", ["cat", "dog"])
        for made in (Index(Path("a.gidx")), Index.from_entries(["cat", "dog"])):
            with made as index:
                index.add([("cot", 4)])
                index.add("cut")
                index.remove(["dog"])
                index.remove("cut")
                for one in (index, pickle.loads(pickle.dumps(index))):
                    self.assertEqual((len(one), list(one), "cot" in one, "dog" in one),
                                     (2, ["cat", "cot"], True, False))
            self.assertRaises(ValueError, index.search, "cat")
        self.assertIn("boats", Index(KEPT / "compounds.dic"))

    def test_searching(self):
        index = Index.from_entries(
            {"phone": 9, "Phone": 1, "bone": 20, "café": 2, "שלם": 1, "한": 1})
        word, cost, count = match = index.search("fone", 1)[0]
        self.assert_named_tuple(match, Match, word="bone", distance=1.0, count=20)
        for query, options, expected in [
                ("phone", dict(k="20%"), "phone Phone"), ("phone", dict(n=1), "phone"),
                ("phone", dict(best=2), "phone Phone"), (None, {}, ""),
                ("Phone", dict(k=0, ignore_case=True, exact_first=True), "Phone phone"),
                ("fone", dict(k=0.2, rules={("f", "ph"): 0.2}), "phone"),
                ("obne", dict(k=1, swap=True), "bone"), ("bo", dict(k=0, match="prefix"), "bone"),
                ("fé", dict(k=0, match="suffix"), "café"), ("af", dict(k=0, match="infix"), "café"),
                ("cafe", dict(k=0, ignore_accents=True), "café"),
                ("[p,P:0.1]hone", dict(k=0.1, pattern=True), "phone Phone"),
                ("שָלם", dict(k=0, ignore_marks=True), "שלם"),
                ("국", dict(k=1, split_syllables=True), ""), ("국", dict(k=1), "한")]:
            found = index.search(query, **options)
            self.assertEqual([word for word, _, _ in found], expected.split(), options)
            self.assertEqual(index.search_many([query], threads=2, **options), [found])

    def test_rules(self):
        Path("my.rules").write_text("f:ph:0.2\n")
        rules = Rules({("f", "ph"): 0.2})
        self.assertEqual(str(Rules(rules, "k:c:0.3")), "f:ph:0.2\nk:c:0.3\n")
        self.assertIn(pickle.loads(pickle.dumps(rules)), {rules})
        for source in (rules, "my.rules", Path("my.rules"), "f:ph:0.2", {("f", "ph"): 0.2}):
            self.assertEqual(distance("fone", "phone", rules=source), 0.2)
        self.assertLess(distance("rn", "m", rules="ocr"), 1)
        index = Index.from_entries(["phone"], rules=rules)
        self.assertEqual([index.search("foen", rules=source, swap=True)[0].distance
                          for source in (None, "stored", "none", "")], [1.2, 1.2, 3, 3])
        self.assertEqual(distance("fone", "phone", rules="stored"), 2)
        for pairs in ([("fone", "phone"), ("foto", "photo", 3)],
                      {"fone": "phone", "foto": "photo"}):
            self.assertIsInstance(learned := learn(pairs), Rules)
            self.assertLess(distance("fase", "phase", rules=learned), 2)

    def test_comparing(self):
        kind, old, new, cost = edit = align("fone", "phone", rules="f:ph:0.2")[0]
        self.assert_named_tuple(edit, Edit, kind="rule", old="f", new="ph", cost=0.2)
        for a, b, options, expected, kinds in [
                ("ab", "ac", {}, 1, "same replace"), ("ab", "ba", dict(swap=True), 1, "swap"),
                ("a b", "a", dict(words=True), 1, "same remove"), ("", "a", {}, 1, "add"),
                ("a", "ab", dict(match="prefix"), 0, "same outside"),
                ("ß", "S", dict(ignore_case=True), 1, "folded"),
                ("é", "e", dict(ignore_accents=True), 0, "same"),
                ("[a,b]", "b", dict(pattern=True), 0, "same"),
                ("שָ", "ש", dict(ignore_marks=True), 0, "same"),
                ("한", "하", dict(split_syllables=True), 1, "folded")]:
            self.assertEqual(distance(a, b, **options), expected)
            self.assertEqual([edit.kind for edit in align(a, b, **options)], kinds.split())

    def test_spelling(self):
        speller = Speller([KEPT / "context.index", Index(KEPT / "compounds.index")],
                          rules="stored", personal=["zorb"], context=True)
        speller = pickle.loads(pickle.dumps(speller))
        word, cost = suggestion = speller.suggest("harbor", 1)[0]
        self.assert_named_tuple(suggestion, Suggestion, word="harbour", distance=cost)
        self.assertTrue(0 < cost <= 1)
        text = "The zorb sailboat `harbor` came from the harbor."
        [(word, start, end, kind, suggestions)] = [finding] = speller.check(text, name="a.md", n=1)
        self.assert_named_tuple(finding, Finding, word="harbor", start=41, end=47, kind="unknown",
                                suggestions=["harbour"])
        for syntax, text in [("plain", "harbor"), ("markdown", "`qq` harbor"), ("auto", "harbor"),
                             ("html", "<qq>harbor"), ("tex", r"\qq harbor")]:
            self.assertEqual([one.word for one in speller.check(text, syntax=syntax)], ["harbor"])
        self.assertEqual(speller.fix("harbor(); // the harbor", eager=True, syntax="code",
                                     name="a.c"), "harbor(); // the harbour")
        self.assertEqual(speller.check("the xqzzyk", likely=True, n=0), [])
        self.assertEqual(speller.fix("We came form the town.", eager=True),
                         "We came from the town.")
        self.assertEqual(Speller(KEPT / "context.index", context=False).fix(
            "We came form the town.", eager=True), "We came form the town.")
        self.assertEqual(speller.segment("theboatcame"), "the boat came")

    def test_joining(self):
        found, *rest = join(["Mcrosoft", None, "Oracle"], ["Oracle", "Microsoft"], min_score=0.5,
                            same=([1, 1, 2], [1, 1]), rules="ocr", threads=2)
        position, score = found
        self.assert_named_tuple(found, JoinMatch, position=1, score=score)
        self.assertTrue(0.5 <= score <= 1)
        self.assertEqual(rest, [None, None])

    def test_failures(self):
        Path("junk").write_text("no index" * 2000)
        self.assertRaises(Error, Index, "junk")
        self.assertRaises(FileNotFoundError, Index, "gone.gidx")
        self.assertRaises(FileNotFoundError, Rules, "gone")
        self.assertRaises(ValueError, Rules, "a:b:c")
        self.assertRaises(TypeError, distance, b"a", "b")


if __name__ == "__main__":
    unittest.main()
