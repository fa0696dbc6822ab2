"""No cell changes on its way through gjoin. Seeded tables, held against Python's csv."""
import csv
import io
import os
import random
import subprocess
import sys
import tempfile
import unittest

GJOIN = sys.argv.pop(1)
ROUNDS = 150 * int(os.environ.get("GSEARCH_TEST_ROUNDS", "1"))
PIECES = ['"', '"', '""', " ", "\n", "\r\n", "\t", "|", "\\", "\\|", ",", ";", "'", "#", "-", "=",
          "a", "007", "é", "x y"]
ONE_LINE = [piece for piece in PIECES if "\n" not in piece]


def make_rows(chance, pieces):
    """A header that has "key", and rows. The first has a letter, or it might be a ruling."""
    header = [f"c{column}" for column in range(chance.randint(2, 5))]
    header[chance.randrange(len(header))] = "key"
    rows = [["".join(chance.choices(pieces, k=chance.choice([0, 1, 1, 2, 3, 5]))) for _ in header]
            for _ in range(chance.choice([1, 2, 5, 20, 300]))]
    if not any(map(str.isalnum, "".join(rows[0]))):
        rows[0][0] = "z"
    return [header] + rows


def written(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


class Cells(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.other = cls.enterClassContext(tempfile.NamedTemporaryFile("w"))
        print("name\nAcme", file=cls.other, flush=True)

    def through(self, text):
        """The cells that come out for those of the left table, and the notes."""
        done = subprocess.run([GJOIN, "-j1", "--raw", "--on", "key=name", "-", self.other.name],
                              input=text.encode(), capture_output=True, check=False)
        self.assertIn(done.returncode, (0, 1), (text, done.stderr))
        rows = csv.reader(io.StringIO(done.stdout.decode(), newline=""))
        return [row[:-2] for row in rows], done.stderr.decode()

    def test_as_python_writes_them(self):
        for separator in ",;\t|":
            doubtful = 0
            for seed in range(ROUNDS):
                chance = random.Random(f"{separator}{seed}")
                rows = make_rows(chance, PIECES)
                text = written(rows, delimiter=separator,
                               lineterminator=chance.choice(["\n", "\r\n"]),
                               quoting=chance.choice([csv.QUOTE_MINIMAL] * 3 + [csv.QUOTE_ALL]))
                self.assertEqual(
                    list(csv.reader(io.StringIO(text, newline=""), delimiter=separator)), rows)
                got, notes = self.through(text)
                if separator in "\t|" and "each is a whole row" in notes:
                    doubtful += 1
                else:
                    self.assertEqual(got, rows, repr(text))
            self.assertLessEqual(doubtful, ROUNDS // 100)

    def test_between_tabs_stray_quotes_are_letters(self):
        cells = ['"', '"Stara', 'so"', '5" disk', '"a" b', "Oslo", "x y", "7", ""]
        for seed in range(ROUNDS):
            chance = random.Random(seed)
            rows = [["id", "key", "c"]]
            rows += [[str(row), *chance.choices(cells, k=2)]
                     for row in range(chance.choice([1, 2, 5, 20, 300]))]
            text = "".join("\t".join(row) + "\n" for row in rows)
            self.assertEqual(self.through(text)[0], rows, repr(text))

    def test_in_markdown(self):
        for seed in range(ROUNDS):
            chance = random.Random(seed)
            rows = [[cell.strip() for cell in row] for row in make_rows(chance, ONE_LINE)]
            lines = ["| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |\n"
                     for row in rows]
            lines.insert(1, "|" + chance.choice(["---|", " - |", ":--:|"]) * len(rows[0]) + "\n")
            self.assertEqual(self.through("".join(lines))[0], rows, repr("".join(lines)))

    def test_a_cell_may_cross_the_end_of_a_block(self):
        for separator in ",;\t|":
            rows = [["key", "c"]] + [["x", f'{row}\t|"\n' * 9] for row in range(5000)]
            self.assertEqual(self.through(written(rows, delimiter=separator))[0], rows)


if __name__ == "__main__":
    unittest.main()
