"""--interactive on a real terminal, and the hook under the real pre-commit."""
import os
import pty
import select
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TEXT = "We recieved the mesage.\nIt is definately a seperate one, and seperate it stays.\n"


class Folder(unittest.TestCase):
    def setUp(self):
        self.home = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.home)
        self.work = self.home / "work"
        (self.work / "docs").mkdir(parents=True)
        self.env = {name: value for name, value in os.environ.items() if "GIT_" not in name}
        self.env.update(HOME=str(self.home), LC_ALL="C.UTF-8", NO_COLOR="1",
                        PRE_COMMIT_HOME=str(self.home / "hooks"))
        self.shell("git config --global user.name a; git config --global user.email a@example.org\n"
                   "git init -q")

    def shell(self, command, status=0):
        done = subprocess.run(command, shell=True, cwd=self.work, env=self.env, text=True,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT)
        self.assertEqual(done.returncode, status, done.stdout)
        return done.stdout


class Interactive(Folder):
    def setUp(self):
        super().setUp()
        self.files = [self.work / "docs" / name for name in ("a.md", "b.md")]
        for file in self.files:
            file.write_text(TEXT)

    def talk(self, keys, command="exec gspell --fix --write --interactive ."):
        """Sends each at a prompt, and gives the screen and the status."""
        child, terminal = pty.fork()
        if child == 0:
            os.chdir(self.work)
            os.execvpe("sh", ["sh", "-c", command], self.env)
        screen, keys = b"", list(keys)
        try:
            while select.select([terminal], [], [], 100)[0] and (more := os.read(terminal, 4096)):
                screen += more
                if screen.endswith((b"quit: ", b"place: ")):
                    key = keys.pop(0)
                    os.kill(child, key) if isinstance(key, int) else os.write(terminal, key)
        except OSError:
            pass
        finally:
            os.close(terminal)
        self.assertEqual(keys, [], screen)
        return screen.decode(), os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])

    def test_each_answer(self):
        screen, status = self.talk([b"1\n", b"99\n", b"t\n", b"note\n", b"\n", b"a\n",
                                    b"s\n", b't "x"\n', b"t letter\n", b"y\n"])
        self.assertEqual(status, 0)
        self.assertIn("a.md:1:4: recieved\r\n    We recieved the mesage.\r\n       ^^^", screen)
        self.assertEqual(self.files[0].read_text(),
                         TEXT.replace("recieved", "received").replace("mesage", "note"))
        self.assertEqual(self.files[1].read_text(),
                         TEXT.replace("mesage", "letter").replace("definately", "definitely"))
        self.assertEqual((self.work / ".gspell-words").read_text(), "seperate\n")

    def test_quitting_keeps_the_answers_so_far(self):
        for key in b"q\n", b"\x04":
            self.files[0].write_text(TEXT)
            self.assertEqual(self.talk([b"1\n", key])[1], 0)
            self.assertEqual([file.read_text() for file in self.files],
                             [TEXT.replace("recieved", "received"), TEXT])

    def test_a_kill_leaves_each_file_whole(self):
        for key, ending in (b"\x03", signal.SIGINT), (signal.SIGKILL, signal.SIGKILL):
            self.assertEqual(self.talk([b"1\n", key])[1], -ending)
            self.assertEqual([file.read_text() for file in sorted(self.work.glob("docs/*"))],
                             [TEXT, TEXT])

    def test_a_diff_may_come_on_standard_input(self):
        self.shell("git add .; echo 'A new mesage came.' >> docs/b.md")
        self.talk([b"1\n"], "git diff | gspell --changes --fix --write --interactive")
        self.assertEqual(self.files[1].read_text(), TEXT + "A new message came.\n")

    def test_no_answer_breaks_a_string_or_a_comment(self):
        code = "x = 'we dont want that'  # Close the\n# the door\n"
        (self.work / "a.py").write_text(code)
        screen, _ = self.talk([b"1\n", b"t it's\n", b"s\n"],
                              "gspell --fix --write --interactive a.py")
        self.assertEqual((self.work / "a.py").read_text(), code)
        self.assertIn("could break the file", screen)

    def test_it_needs_a_terminal(self):
        self.assertIn("needs a terminal", self.shell("gspell --fix --write --interactive .", 2))


class Hook(Folder):
    def test_it_passes_its_own_settings_and_fails_on_a_slip(self):
        self.shell(f"git init -q ../gsearch; cd ../gsearch; cp {ROOT}/.pre-commit-hooks.yaml .\n"
                   "git add .; git commit -qm hook; git tag v1")
        (self.work / ".pre-commit-config.yaml").write_text(
            "repos:\n- repo: ../gsearch\n  rev: v1\n  hooks:\n  - id: gspell\n")
        (self.work / ".gspell-words").write_text("gspell:language en_US\nteh->the\n")
        (self.work / ".gspellignore").write_text("old-recieved.md\n")
        for name in "old-recieved.md", "package-lock.json", "vendor/a.md":
            (self.work / name).parent.mkdir(exist_ok=True)
            (self.work / name).write_text(TEXT)
        (self.work / "a.md").write_text("It validates the input.\n")
        self.env["LC_ALL"] = "fr_FR.UTF-8"
        self.assertIn("Passed", self.shell("git add .; pre-commit run"))
        (self.work / "a.md").write_text(TEXT)
        self.assertIn("a.md:1:4: recieved", self.shell("git add .; pre-commit run", 1))


if __name__ == "__main__":
    unittest.main()
