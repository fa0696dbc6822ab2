"""gsearch-cluster on a real scheduler and workers, all on loopback. The commands are on PATH."""
import json
import contextlib
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

import psutil

JOB = shutil.which("gsearch-cluster")
LIST = Path("/usr/share/dict/american-english")
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0",
            "--scheduler-file", "scheduler.json"]


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError
        time.sleep(0.01)


def outputs():
    return {path.name: path for path in Path("out").glob("[!.]*")}


class Cluster(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        os.chdir(scratch.name)
        subprocess.run(["gidx", "build", LIST], check=True)
        words = LIST.read_text(encoding="utf-8").split()
        Path("in").mkdir()
        for number in range(40):
            wrong = (word[:2] + "e" + word[3:] for word in words[number::400])
            Path(f"in/{number}.txt").write_text("\n".join(wrong), encoding="utf-8")
        Path("my.rules").write_text("e:a:0.3\ne:i:0.4\n")

    def start(self, *command, **options):
        child = subprocess.Popen([sys.executable, *command], start_new_session=True, **options)
        self.addCleanup(child.wait)
        self.addCleanup(lambda: child.poll() is None and os.killpg(child.pid, signal.SIGKILL))
        return child

    def run_job(self, *arguments):
        return subprocess.run([sys.executable, JOB, "-o", "out", *arguments],
                              capture_output=True, text=True, timeout=240)

    def assert_loopback(self, child):
        process = psutil.Process(child.pid)
        addresses = set()
        for member in [process, *process.children(recursive=True)]:
            with contextlib.suppress(psutil.NoSuchProcess):  # a command that has just ended
                addresses |= {one.laddr.ip for one in member.connections()
                              if one.status == "LISTEN"}
        self.assertEqual(addresses, {"127.0.0.1"})

    def assert_as_one_process(self, command):
        self.assertEqual(set(outputs()), set(os.listdir("in")))
        for name, path in outputs().items():
            alone = subprocess.run(command, input=Path("in", name).read_bytes(),
                                   capture_output=True)
            self.assertEqual(path.read_bytes(), alone.stdout)

    def test_a_worker_is_killed_midway(self):
        quiet = {"stderr": subprocess.DEVNULL}
        scheduler = self.start("-m", "distributed.cli.dask_scheduler", "--port", "0", *LOOPBACK,
                               **quiet)
        told = Path("scheduler.json")
        wait_for(lambda: told.exists() and told.read_text().rstrip().endswith("}"))
        workers = [self.start("-m", "distributed.cli.dask_worker", "--nthreads", "1", "--no-nanny",
                              "--local-directory", f"worker{number}", *LOOPBACK, **quiet)
                   for number in range(2)]
        wait_for(lambda: all(psutil.Process(worker.pid).connections() for worker in workers))
        command = ["gspell", "--fix", "-r", "en", "--rules=my.rules"]
        job = self.start(JOB, "--scheduler", json.loads(told.read_text())["address"], "-o", "out",
                         "in", "--", *command)
        wait_for(lambda: len(list(Path().glob("worker*/**/index"))) == 2)
        wait_for(lambda: len(outputs()) >= 4 and psutil.Process(workers[0].pid).children())
        for server in (scheduler, workers[1]):
            self.assert_loopback(server)
        os.killpg(workers[0].pid, signal.SIGKILL)
        self.assertLess(len(outputs()), 40)
        self.assertEqual(job.wait(240), 0)
        self.assert_as_one_process(command)

    def test_a_local_cluster_skips_what_is_done(self):
        command = ["gsearch", "-k", "1", "-r", "my.rules"]
        job = self.start(JOB, "--workers", "2", "-o", "out", "in", "--", *command)
        wait_for(outputs)
        self.assertEqual(job.wait(240), 0)
        Path("out/3.txt").unlink()
        Path("in/bad.txt").write_text("a\tb\n")
        again = self.run_job("--workers", "1", "in", "--", *command)
        self.assertEqual(again.returncode, 2)
        self.assertIn("in/bad.txt: gsearch: stdin:1: the query may not hold a tab", again.stderr)
        self.assertIn("1 written, 39 done before, 1 failed", again.stderr)
        Path("in/bad.txt").unlink()
        self.assert_as_one_process(command)
        self.assertIn("name another folder", self.run_job("in", "--", "gsearch").stderr)

    def test_a_local_cluster_listens_on_loopback(self):
        job = self.start(JOB, "--workers", "1", "-o", "out", "in", "--", "gspell", "-r", "en")
        wait_for(outputs)
        os.killpg(job.pid, signal.SIGSTOP)
        self.assert_loopback(job)

    def test_files_travel_however_their_options_are_spelled(self):
        for number, rules in enumerate(["i:a:0.1", "c:k:0.2", "t:s:0.3", "s:t:0.4"]):
            Path(f"{number}.rules").write_text(rules)
        command = ["gsearch", "-n1", "-ir", "0.rules", "-Hr1.rules", "--rul", "2.rules",
                   "--r=3.rules", "--p", "--", "-"]
        self.assertEqual(self.run_job("--workers", "2", "in", "--", *command).returncode, 0)
        self.assert_as_one_process(command)

    def test_what_lies_below_a_folder_is_read_or_named(self):
        Path("top/shut").mkdir(parents=True)
        Path("other").mkdir()
        Path("other/page").write_text("teh")
        for name, target in [("linked", "../other"), ("loop", "."), ("broken", "gone")]:
            Path("top", name).symlink_to(target)
        Path("top/shut").chmod(0)
        self.addCleanup(Path("top/shut").chmod, 0o700)
        done = self.run_job("--workers", "1", "top", "--", "gspell", "-l")
        self.assertEqual(Path("out/linked/page").read_text(), "teh\n")
        self.assertEqual(done.returncode, 2)
        for name in ["top/loop: skipped", "top/broken: not a file"]:
            self.assertIn(name, done.stderr)
        self.assertEqual("top/shut: Permission denied" in done.stderr, os.geteuid() != 0)

    def test_gjoin_takes_each_input_as_its_left_table(self):
        Path("index.gidx").unlink()
        Path("lefts").mkdir()
        Path("lefts/a.csv").write_text("town\nSt Paul\n")
        Path("lefts/b.csv").write_text("town\nAtlantis\n")
        Path("towns.csv").write_text("town\nPort Paul\nSaint Paul\n")
        Path("my.rules").write_text("st:saint:0.1\n")
        done = self.run_job("--workers", "1", "lefts", "--", "gjoin", "--on", "town", "towns.csv",
                            "-r", "my.rules", "--raw")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertIn("\nSt Paul,Saint Paul,0.", Path("out/a.csv").read_text())
        self.assertEqual(Path("out/b.csv").read_text(), "town,town_right,score\nAtlantis,,\n")

    def test_refusals(self):
        for arguments, cause in [(["in", "--", "cat"], "gspell or gjoin command"),
                                 (["in", "--", "gjoin", "--on", "a"], "give gjoin one table"),
                                 (["gone", "--", "gsearch"], "gone: no such file"),
                                 (["-d", "gone", "in", "--", "gsearch"], "No such file"),
                                 (["-o", "in", "in", "--", "gsearch"], "lies in the output")]:
            done = self.run_job(*arguments)
            self.assertEqual(done.returncode, 2)
            self.assertIn(cause, done.stderr)


if __name__ == "__main__":
    unittest.main()
