"""A program written against the SQLite extension of release 1.1.0, whose path is its argument:
every function, argument, column and condition."""
import os
import sqlite3
import sys
import tempfile
import unittest
from pathlib import Path

EXTENSION = sys.argv.pop(1)
KEPT = Path(__file__).resolve().parent / "1.1.0"


class Release(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        os.chdir(scratch.name)
        self.db = sqlite3.connect(":memory:", isolation_level=None)
        self.addCleanup(self.db.close)
        self.db.enable_load_extension(True)
        self.db.load_extension(EXTENSION)
        self.db.executescript("""
            CREATE TABLE words(word, count);
            INSERT INTO words VALUES ('phone', 9), ('Phone', 1), ('bone', 20), ('café', NULL),
                ('שלם', 1), ('한', 1), (NULL, 1)""")
        self.assertEqual(self.rows("SELECT gidx_build('a', word, count) FROM words"), [(6,)])
        Path("my.rules").write_text("f:ph:0.2\n")

    def rows(self, query, *values):
        return self.db.execute(query, values).fetchall()

    def near(self, arguments, condition, *values):
        self.rows("DROP TABLE IF EXISTS near")
        self.rows(f"CREATE VIRTUAL TABLE near USING gsearch({arguments})")
        return self.rows(f"SELECT * FROM near WHERE word MATCH ? AND {condition}", *values)

    def test_columns(self):
        self.assertEqual(self.near("index='a'", "top = 1", "fone"), [("bone", 1.0, 20)])
        found = self.db.execute("SELECT *, top FROM near WHERE word MATCH 'a' AND top = 1")
        self.assertEqual([one[0] for one in found.description],
                         ["word", "distance", "count", "top"])
        self.assertEqual(found.fetchall()[0][3], 1)
        self.assertEqual(self.rows("SELECT gidx_build('a', word) FROM words"), [(6,)])
        self.assertEqual(self.near("index=a", "top = 1", "fone"), [("bone", 1.0, 1)])

    def test_conditions(self):
        for condition, rows in [("1", 6), ("top = 2", 2), ("top <= 2", 2), ("top < 2", 1),
                                ("distance <= 1", 2), ("distance < 1", 1), ("distance = 2", 1),
                                ("distance BETWEEN 1 AND 2", 2), ("count > 9", 1)]:
            self.assertEqual(len(self.near("index=a", condition, "phone")), rows, condition)
        self.assertEqual(self.near("index=a", "1", None), [])
        self.assertEqual(self.rows("SELECT n.word FROM (SELECT 'cafe' AS typed) JOIN near n "
                                   "ON n.word MATCH typed AND n.top = 1"), [("café",)])

    def test_arguments(self):
        for arguments, query, bound, expected in [
                ("ignore_case=1, exact_first=1", "Phone", 0, "Phone phone"),
                ("ignore_case=true, exact_first=0", "Phone", 0, "phone Phone"),
                ("ignore_accents=yes", "cafe", 0, "café"), ("ignore_marks=on", "שָלם", 0, "שלם"),
                ("split_syllables=1", "국", 1, ""), ("split_syllables=off", "국", 1, "한"),
                ("pattern=1", "[p,P:0.1]hone", 0.1, "phone Phone"),
                ("swap=1", "obne", 1, "bone"),
                ("match=whole", "bo", 0, ""), ("match='prefix'", "bo", 0, "bone"),
                ('match="suffix"', "fé", 0, "café"), ("MATCH = infix", "af", 0, "café"),
                ("rules='my.rules'", "fone", 0.2, "phone"),
                ("rules='f:b:0.1'", "fone", 0.1, "bone"),
                ("rules=ocr", "b0ne", 0.9, "bone")]:
            found = self.near(f"index=a, {arguments}", "distance <= ?", query, bound)
            self.assertEqual([word for word, _, _ in found], expected.split(), arguments)

    def test_stored_rules(self):
        for rules, cost in [("", 1.5), (", rules=stored", 1.5), (", rules=none", 3),
                            (", rules=''", 3)]:
            found = self.near(f"index='{KEPT}/compounds.index', swap=1{rules}", "word = 'phone'",
                              "foen")
            self.assertEqual(found, [("phone", cost, 1)], rules)

    def test_gdist(self):
        self.assertEqual(self.rows("SELECT gdist('kitten', 'sitting'), gdist(NULL, 'a')"),
                         [(3.0, None)])
        for rules, cost in [("f:ph:0.2", 0.2), ("my.rules", 0.2), ("none", 2), ("", 2),
                            (None, None)]:
            self.assertEqual(self.rows("SELECT gdist('fone', 'phone', ?)", rules), [(cost,)])
        self.assertLess(self.rows("SELECT gdist('rn', 'm', 'ocr')")[0][0], 1)
        for rules in ("gone", "stored", "a:b:c"):
            self.assertRaises(sqlite3.OperationalError, self.rows, "SELECT gdist('a', 'b', ?)",
                              rules)


if __name__ == "__main__":
    unittest.main()
