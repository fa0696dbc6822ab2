"""The SQLite extension, through Python's sqlite3 and through the shell."""
import itertools
import os
import shutil
import sqlite3
import subprocess
import threading
import unittest
from pathlib import Path

import gsearch
from support import FAR, LIST, SANITIZED, InScratch, growth_of, model_cases

EXTENSION = str(Path(shutil.which("gsearch")).with_name("libgsearch_sqlite"))


class Sql(InScratch):
    def setUp(self):
        super().setUp()
        self.db = sqlite3.connect("towns.db", isolation_level=None)
        self.addCleanup(self.db.close)
        self.db.enable_load_extension(True)
        self.db.load_extension(EXTENSION)
        self.db.executescript("""
            PRAGMA synchronous = off;
            CREATE TABLE towns(name, people);
            INSERT INTO towns VALUES
                ('Tartu', 97), ('Tapa', '5'), ('Narva', NULL), (NULL, 1), ('', 1);
            CREATE TABLE visits(typed, wanted);
            INSERT INTO visits VALUES ('Tartto', 1), (NULL, 1), ('narwa', 2);
            SELECT gidx_build('it''s.gidx', name, people) FROM towns;
            CREATE VIRTUAL TABLE near USING gsearch(index = 'it''s.gidx', ignore_case=1);""")

    def rows(self, query, *values):
        return self.db.execute(query, values).fetchall()

    def words(self, condition, *values):
        return [word for word, in self.rows(f"SELECT word FROM near WHERE {condition}", *values)]

    def refused(self, message, query, *values):
        self.assertRaisesRegex(sqlite3.OperationalError, message, self.rows, query, *values)

    def test_against_the_model(self):
        self.addCleanup(os.environ.pop, "GSEARCH_KERNEL")
        for number, (counts, rules, query, found) in enumerate(model_cases("abõ'😀")):
            os.environ["GSEARCH_KERNEL"] = ("portable", "avx2", "avx512")[number % 3]
            Path("my.rules").write_text(str(gsearch.Rules(rules)))
            self.db.execute("DELETE FROM towns")
            self.db.executemany("INSERT INTO towns VALUES (?, ?)", counts.items())
            self.db.executescript("""
                SELECT gidx_build('model', name, people) FROM towns;
                DROP TABLE near;
                CREATE VIRTUAL TABLE near USING gsearch(index=model, rules="my.rules")""")
            bound = found[7][1]
            for condition, expected in [
                    ("1", found[:10]), ("top = 3", found[:3]), ("top < 3 AND top <= 9", found[:2]),
                    (f"distance <= {bound}", [one for one in found if one[1] <= bound]),
                    (f"distance < {bound}", [one for one in found if one[1] < bound]),
                    (f"distance = '{bound}'", [one for one in found if one[1] == bound]),
                    ("distance BETWEEN 2 AND 1e300", [one for one in found if one[1] >= 2]),
                    (f"top = 4 AND {bound} >= distance", found[:4])]:
                self.assertEqual(self.rows(f"SELECT * FROM near WHERE word MATCH ? AND {condition}",
                                           query), expected, condition)
            self.assertEqual(self.rows("SELECT gdist(?, ?, 'my.rules')", query, found[-1][0]),
                             [(found[-1][1],)])

    def test_joins_in_any_order(self):
        for tables in ("visits v JOIN near n", "near n JOIN visits v"):
            query = f"SELECT typed, word FROM {tables} ON n.word MATCH v.typed AND n.top = "
            self.assertEqual(self.rows(query + "1"), [("Tartto", "Tartu"), ("narwa", "Narva")])
            self.assertEqual(len(self.rows(query + "v.wanted")), 3)
        self.assertEqual(self.rows("SELECT word FROM visits LEFT JOIN near ON word MATCH typed "
                                   "AND distance < wanted"), [(None,), (None,), ("Narva",)])
        self.assertEqual(self.rows("SELECT (SELECT word FROM near WHERE word MATCH typed) "
                                   "FROM visits"),
                         [("Tartu",), (None,), ("Narva",)])
        self.assertEqual(self.rows("SELECT b.word FROM near b, near a WHERE a.word MATCH 'narwa' "
                                   "AND a.top = 1 AND b.word MATCH a.word "
                                   "AND b.distance < a.distance"),
                         [("Narva",)])
        self.assertEqual(sorted(self.words("word MATCH 'tapa' AND top = 1 OR "
                                           "word MATCH 'narva' AND top = 1")), ["Narva", "Tapa"])

    def test_null_gives_no_rows(self):
        for condition in ("word MATCH NULL", "word MATCH 'a' AND top = NULL",
                          "word MATCH 'a' AND top = 0", "word MATCH 'a' AND distance < 0",
                          "word MATCH 'a' AND distance <= NULL"):
            self.assertEqual(self.words(condition), [])
        self.assertEqual(self.rows("SELECT gdist(NULL, 'a'), gdist('a', 'b', NULL), gdist(12, 13)"),
                         [(None, None, 1)])

    def test_mistakes_are_named(self):
        self.refused("word MATCH", "SELECT * FROM near")
        self.refused("earlier table", "SELECT * FROM near CROSS JOIN visits ON word MATCH typed")
        self.refused("in ON", "SELECT 1 FROM visits LEFT JOIN near ON word MATCH typed "
                     "WHERE top IS 1")
        self.refused("top = 5", "SELECT * FROM near WHERE word MATCH 'a' AND (top = 1 OR count)")
        self.refused("blob", "SELECT * FROM near WHERE word MATCH x'00'")
        self.refused("NUL", "SELECT * FROM near WHERE word MATCH ?", "a\0b")
        self.refused("UTF-8", "SELECT gdist(CAST(x'ff' AS TEXT), 'a')")
        self.refused("not a number", "SELECT * FROM near WHERE word MATCH 'a' AND top = 'x'")
        self.refused("may not be modified", "DELETE FROM near")
        self.refused("not aõ", "SELECT gidx_build('x', 'a', ?)", "a" + "õ" * 99)
        self.refused("name=value", f"CREATE VIRTUAL TABLE other USING gsearch(a{'õ' * 99})")
        self.refused("gone", "SELECT gdist('a', 'b', 'gone')")
        for arguments, message in [("", "name the index"), ("index='gone.gidx'", "no such index"),
                                   ("idx=a", "one of these names"), ("match=all", "whole, prefix"),
                                   ("index=a, index=b", "twice"), ("index='a' 'b'", "quotes")]:
            self.refused(message, f"CREATE VIRTUAL TABLE other USING gsearch({arguments})")

    def test_a_failed_build_leaves_the_old_index(self):
        old = Path("it's.gidx").read_bytes()
        for arguments, message in [("iif(rowid = 3, x'00', name)", "blob"),
                                   ("name, 2 - rowid", "not -1"), ("name, 1.5", "not 1.5"),
                                   ("iif(rowid = 3, json(name), name)", "malformed JSON"),
                                   ("NULL", "no words")]:
            self.refused(message, f"SELECT gidx_build('it''s.gidx', {arguments}) FROM towns")
        self.refused("same in every row", "SELECT gidx_build(name, name) FROM towns")
        self.db.create_function("interrupt", 0, self.db.interrupt)
        self.refused("interrupt", "SELECT gidx_build('it''s.gidx', name, interrupt()) FROM towns")
        self.assertEqual(Path("it's.gidx").read_bytes(), old)
        self.assertEqual(sorted(os.listdir()), ["it's.gidx", "towns.db"])

    def test_any_blank_word_is_skipped(self):
        self.assertEqual(self.rows("SELECT gidx_build('x', column1) FROM (VALUES (?), (?), ('a'))",
                                   "\xa0", "\f\u3000"), [(1,)])
        self.refused("no words", "SELECT gidx_build('x', ?)", "\xa0")
        self.refused("tab", "SELECT gidx_build('x', ?)", "a\tb")

    def test_builds_in_groups_and_subqueries(self):
        self.assertEqual(self.rows("SELECT gidx_build(substr(name, 1, 1), name) FROM towns "
                                   "WHERE name > '' GROUP BY substr(name, 1, 1)"), [(1,), (2,)])
        self.rows("CREATE TABLE log AS SELECT (SELECT gidx_build('V', typed) "
                  "FROM (SELECT DISTINCT typed FROM visits ORDER BY 1 LIMIT 9))")
        self.assertEqual([list(gsearch.Index(name)) for name in "NTV"],
                         [["Narva"], ["Tapa", "Tartu"], ["Tartto", "narwa"]])

    def test_a_new_index_is_seen_by_the_next_statement(self):
        under_way = self.db.execute("SELECT word FROM near WHERE word MATCH 'Tartu'")
        self.rows("SELECT gidx_build('it''s.gidx', 'Elva')")
        self.assertEqual(self.words("word MATCH 'Tartu'"), ["Elva"])
        self.assertEqual(len(under_way.fetchall()), 3)

    def test_a_schema_cannot_touch_files(self):
        for number, query in enumerate(["gidx_build('x', 'a')", "gdist('a', 'b', 'ocr')",
                                        "word FROM near WHERE word MATCH 'a'"]):
            self.rows(f"CREATE VIEW v{number} AS SELECT {query}")
            self.refused("unsafe use", f"SELECT * FROM v{number}")
        for column in ("CHECK (gdist(a, 'b', 'ocr'))", ", b AS (gdist(a, 'b', 'ocr'))"):
            self.refused("unsafe use", f"CREATE TABLE checked(a {column})")
        self.refused("unsafe use", "CREATE INDEX sorted ON towns(gdist(name, 'b', 'ocr'))")
        self.rows("CREATE VIEW plain AS SELECT gdist('a', 'b')")
        self.assertEqual(self.rows("SELECT * FROM plain"), [(1,)])

    def test_interrupt_stops_a_search(self):
        gsearch.build("words", LIST, rules="en")
        self.rows("CREATE VIRTUAL TABLE slow USING gsearch(index=words, match=infix)")
        threading.Timer(0.3, self.db.interrupt).start()
        self.refused("interrupted", "SELECT 1 FROM slow WHERE word MATCH ? AND distance < 999", FAR)
        self.assertEqual(self.words("word MATCH 'tapa' AND top = 1"), ["Tapa"])

    def test_interrupt_stops_a_distance(self):
        for rules in ("", ", 'en'"):
            query = ("WITH RECURSIVE forever(a) AS (SELECT ? UNION ALL SELECT a FROM forever) "
                     f"SELECT sum(gdist(a, ?{rules})) FROM forever")
            threading.Timer(0.1, self.db.interrupt).start()
            self.refused("^interrupted$", query, FAR * 180, "aeiou" * 29000)
            self.assertEqual(self.rows(f"SELECT gdist('a', 'a'{rules})"), [(0,)])

    def test_an_edited_rule_file_counts_from_the_next_statement(self):
        Path("my.rules").write_text("")
        self.rows("CREATE VIRTUAL TABLE ruled USING gsearch(index='it''s.gidx', rules=my.rules)")
        nearest = "SELECT distance FROM ruled WHERE word MATCH 'Taba' AND top = 1"
        for cost in [0.25, 0.5, 0.6, 0.7] * 20:  # within one tick of the file's clock
            Path("my.rules").write_text(f"b:p:{cost}")
            self.assertEqual(self.rows("SELECT gdist('b', 'p', 'my.rules')"), [(cost,)])
            self.assertEqual(self.rows(nearest), [(cost,)])
        os.remove("my.rules")
        self.refused("no such file", "SELECT gdist('b', 'p', 'my.rules')")
        self.assertEqual(self.rows(nearest), [(0.7,)])

    def test_a_new_file_hides_the_set_of_its_name(self):
        self.assertEqual(self.rows("SELECT gdist('w', 'p', 'ocr')"), [(1,)])
        Path("ocr").write_text("w:p:0.5")
        self.assertEqual(self.rows("SELECT gdist('w', 'p', 'ocr')"), [(0.5,)])

    def test_rules_from_a_column(self):
        """More of them than are kept, and each twice."""
        costs = [number / 1000 for number in range(300) for _ in range(2)] * 2
        self.db.executemany("INSERT INTO visits VALUES (?, 0)", [(f"a:b:{one}",) for one in costs])
        self.assertEqual(self.rows("SELECT gdist('a', 'b', typed) FROM visits WHERE wanted = 0"),
                         [(cost,) for cost in costs])

    def test_open_cursors_keep_their_own_rows_and_little_else(self):
        gsearch.build("words", LIST)
        self.rows("CREATE VIRTUAL TABLE en USING gsearch(index=words, rules=en, ignore_case=1)")
        query = "SELECT word FROM en WHERE word MATCH ? AND top = 4"
        words = LIST.read_text(encoding="utf-8").split()[::400]
        expected = [self.rows(query, word) for word in words]
        cursors, rest = [], iter(words)
        growth = growth_of(lambda: cursors.append(self.db.execute(query, [next(rest)])), 200)
        self.assertEqual([cursor.fetchall() for cursor in cursors], expected[:220])
        self.assertTrue(SANITIZED or growth < 5_000_000, growth)

    @unittest.skipIf(SANITIZED, "the sanitizer keeps what is freed")
    def test_rules_are_shared_and_only_so_many_are_kept(self):
        numbers = itertools.count()
        self.assertLess(growth_of(lambda: self.rows(
            f"CREATE VIRTUAL TABLE t{next(numbers)} USING gsearch(index='it''s.gidx', rules=en)"),
            30), 10_000_000)
        self.assertLess(growth_of(lambda: self.rows(
            "SELECT gdist('a', 'b', ?)", f"# {next(numbers)} {'-' * 50_000}\n"), 1000), 5_000_000)

    @unittest.skipIf(SANITIZED, "the sanitizer keeps what is freed")
    def test_calls_do_not_grow_the_process(self):
        self.assertLess(growth_of(lambda: self.rows(
            "SELECT gdist(word, 'a'), gdist(word, 'a', word || ':a:0.5') FROM near "
            "WHERE word MATCH 'a' AND top = 1"), 20_000), 500_000)

    def test_the_shell_can_drop_a_table_whose_index_is_gone(self):
        def shell(script):
            return subprocess.run(["sqlite3", "-cmd", f".load {EXTENSION}", "towns.db"],
                                  input=script, capture_output=True, text=True)

        self.assertEqual(shell("SELECT * FROM near WHERE word MATCH 'tapu' AND top = 1").stdout,
                         "Tapa|1.0|5\n")
        os.remove("it's.gidx")
        self.assertIn("no such index", shell("SELECT * FROM near WHERE word MATCH 'a'").stderr)
        self.assertEqual(shell("DROP TABLE near").returncode, 0)


if __name__ == "__main__":
    unittest.main()
