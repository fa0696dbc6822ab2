"""Runs the commands in the README and the manual, and compares what they print."""
import doctest
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def commands_of(page):
    """Each with its output, or None in a block that shows none. SQL's is in its comments."""
    for kind, block in re.findall(r"^```(sh|console|sql)\n(.*?)^```$", page, re.S | re.M):
        if kind == "sh":
            yield block, None
        elif kind == "sql":
            script = "".join(line for line in block.splitlines(True) if not line.startswith("-- "))
            yield (f"sqlite3 -bail <<'END'\n{script}END",
                   "".join(re.findall(r"^-- (.*\n)", block, re.M)))
        else:
            yield from (step.split("\n", 1) for step in re.split(r"^\$ ", block, flags=re.M)[1:])


class Docs(unittest.TestCase):
    def test_commands(self):
        ran = 0
        for page in PAGES:
            with tempfile.TemporaryDirectory() as folder, self.subTest(page.name):
                for command, expected in commands_of(page.read_text(encoding="utf-8")):
                    done = subprocess.run(["sh", "-ec", command], cwd=folder, encoding="utf-8",
                                          env={**os.environ, "HOME": folder, "LC_ALL": "C.UTF-8",
                                               "XDG_CACHE_HOME": folder},
                                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
                    self.assertEqual(done.returncode, 0, command + done.stdout)
                    if expected is not None:
                        self.assertEqual(done.stdout, expected, command)
                    ran += 1
        self.assertGreater(ran, 15)

    def test_python_examples(self):
        ran = 0
        for page in PAGES:
            blocks = re.findall(r"^```pycon\n(.*?)^```$", page.read_text("utf-8"), re.S | re.M)
            with tempfile.TemporaryDirectory() as folder:
                os.chdir(folder)
                os.environ["XDG_CACHE_HOME"] = folder
                outcome = doctest.DocTestRunner().run(
                    doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page.name, None, 0))
                os.chdir(ROOT)
            self.assertEqual(outcome.failed, 0, page.name)
            ran += outcome.attempted
        self.assertGreater(ran, 15)

    def test_links(self):
        for page in PAGES:
            for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", page.read_text("utf-8")):
                text = (page.parent / target).read_text("utf-8").lower().replace("-", " ")
                if anchor:
                    self.assertTrue(f"# {anchor.replace('-', ' ')}\n" in text, (page.name, anchor))


if __name__ == "__main__":
    unittest.main()
