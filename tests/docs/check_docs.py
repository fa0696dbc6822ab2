"""Runs the commands in the README and the manual, and compares what they print."""
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def commands_of(page):
    """Each with its output, or None in a block that shows none."""
    for kind, block in re.findall(r"^```(sh|console)\n(.*?)^```$", page, re.S | re.M):
        if kind == "sh":
            yield block, None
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

    def test_links(self):
        for page in PAGES:
            for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", page.read_text("utf-8")):
                text = (page.parent / target).read_text("utf-8").lower().replace("-", " ")
                if anchor:
                    self.assertTrue(f"# {anchor.replace('-', ' ')}\n" in text, (page.name, anchor))


if __name__ == "__main__":
    unittest.main()
