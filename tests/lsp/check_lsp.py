"""gspell --lsp, by hand and through Neovim."""
import json
import os
import random
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
URI = "untitled:1"


def framed(message):
    body = message if isinstance(message, bytes) else json.dumps(message).encode()
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


def request(method, number=None, **params):
    return framed({"jsonrpc": "2.0", "method": method, "params": params,
                   **({} if number is None else {"id": number})})


def opening(text, language="plaintext", uri=URI):
    return request("textDocument/didOpen",
                   textDocument={"uri": uri, "languageId": language, "version": 1, "text": text})


def position(text, at):
    lines = re.split(r"\r\n|\r|\n", text[:at])
    return {"line": len(lines) - 1,
            "character": len(lines[-1].encode("utf-16-le", "surrogatepass")) // 2}


def ranges(text, word):
    return [{"start": position(text, found.start()), "end": position(text, found.end())}
            for found in re.finditer(word, text)]


START = request("initialize", 0, capabilities={})
END = request("shutdown", 99) + request("exit")


class Server(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.environment = {**os.environ, "HOME": str(self.folder), "LC_ALL": "C.UTF-8"}

    def talk(self, *messages, status=0):
        done = subprocess.run(["gspell", "--lsp", "--clientProcessId=1"], cwd=self.folder,
                              input=b"".join(messages),
                              env=self.environment, capture_output=True)
        self.assertEqual((done.returncode, done.stderr), (status, b""))
        replies, rest = [], done.stdout
        while rest:
            header, rest = rest.split(b"\r\n\r\n", 1)
            length = int(header.split()[1])
            replies.append(json.loads(rest[:length]))
            rest = rest[length:]
        return replies

    def test_it_heeds_the_settings_of_a_repository(self):
        (self.folder / "de").mkdir()
        (self.folder / "de/.gspell-words").write_text("gspell:language de_DE\nHaus->Heim\n")
        (self.folder / ".gspellignore").write_text("old.*\n")
        text = "Haus und und house"
        replies = self.talk(START, *(opening(text, uri=(self.folder / name).as_uri())
                                     for name in ("de/a.txt", "de/old.txt", "a.txt")), END)
        self.assertEqual([[one["message"] for one in reply["params"]["diagnostics"]]
                          for reply in replies[1:4]],
                         [["Unknown word: Haus", "Repeated word: und und", "Unknown word: house"],
                          [], ["Unknown word: Haus", "Unknown word: und", "Unknown word: und"]])

    def test_a_missing_language_costs_only_its_buffer(self):
        replies = self.talk(START, opening("gspell:language en_U"), opening("A frend"), END)
        self.assertIn("en_U: no such", replies[1]["params"]["message"])
        self.assertEqual(len(replies[2]["params"]["diagnostics"]), 1)

    def test_the_empty_kind_takes_in_quick_fixes(self):
        text = "On the the way"
        [where] = ranges(text, "the the")
        replies = self.talk(START, opening(text), *(
            request("textDocument/codeAction", 1, textDocument={"uri": URI}, range=where,
                    context={"only": [kind], "diagnostics": []}) for kind in ("", "refactor")), END)
        self.assertEqual([action["edit"]["changes"][URI] for action in replies[2]["result"]],
                         [[{"range": where, "newText": "the"}]])
        self.assertEqual(replies[3]["result"], [])

    def test_positions_follow_random_edits(self):
        dice, text, texts, changes = random.Random(1), [], [], []
        for version in range(300):
            start = dice.randint(0, len(text))
            end = min(start + dice.randrange(3), len(text))
            added = dice.choices([" frend ", "😊", " é ", "\r\n", " \n", "\r ", "\ud83d "], k=2)
            before = "".join(text)
            ends = [position(before, len("".join(text[:at]))) for at in (start, end)]
            text[start:end] = added
            texts.append("".join(text))
            changes.append(request(
                "textDocument/didChange", textDocument={"uri": URI, "version": version},
                contentChanges=[{"range": {"start": ends[0], "end": ends[1]},
                                 "text": "".join(added)}]))
        replies = self.talk(START, opening(""), *changes, END)[2:-1]
        self.assertEqual([[one["range"] for one in reply["params"]["diagnostics"]]
                          for reply in replies], [ranges(text, "frend") for text in texts])

    def test_the_language_picks_the_syntax_and_closing_clears(self):
        text = "`frend` a mesage"
        replies = self.talk(START, opening(text, "markdown"),
                            request("textDocument/didClose", textDocument={"uri": URI}), END)
        self.assertEqual([[one["range"] for one in reply["params"]["diagnostics"]]
                          for reply in replies[1:3]], [ranges(text, "mesage"), []])

    def test_a_malformed_message_gets_an_error_and_the_server_goes_on(self):
        replies = self.talk(
            request("shutdown", 1), START, framed(b"{"), framed(b"[" * 100000), framed(b'"\xff"'),
            framed([]), framed({"id": 2}), request("unknown", "3"), request("$/unknown"),
            request("textDocument/codeAction", 4), b"Content-Length: x\r\n\r\n{}",
            b"Content-Length: 99999999999\r\n\r\n", START,
            request("workspace/executeCommand", 5, command="gspell.addWord", arguments=["a\nb"]),
            END)
        self.assertEqual([(reply["id"], reply.get("error", {}).get("code")) for reply in replies], [
            (1, -32002), (0, None), (None, -32700), (None, -32700), (None, -32700), (None, -32600),
            (2, -32600), ("3", -32601), (4, -32602), (None, -32700), (None, -32700), (0, -32600),
            (5, -32602), (99, None)])

    def test_context_finds_a_word_and_orders_the_actions(self):
        text = "They come form all over the world. He ran acress the street. A famous acress."
        actions = (request("textDocument/codeAction", 1, textDocument={"uri": URI}, range=place)
                   for place in ranges(text, "form|acress"))
        replies = self.talk(START, opening(text), *actions, END)
        self.assertEqual([one["message"] for one in replies[1]["params"]["diagnostics"]],
                         ["Unlikely word here: form"] + ["Unknown word: acress"] * 2)
        titles = [[action["title"] for action in reply["result"]] for reply in replies[2:5]]
        self.assertEqual([(some[0], len(set(some))) for some in titles], [
            ("Change to from", 2), ("Change to across", 6), ("Change to actress", 6)])

    def test_a_new_word_goes_to_the_workspace_folder_of_its_file(self):
        tops = [self.folder / name for name in ("one", "two")]
        for top in tops:
            top.mkdir()
        uri = (tops[1] / "a.txt").as_uri()
        self.talk(
            request("initialize", 0, capabilities={},
                    workspaceFolders=[{"uri": top.as_uri(), "name": top.name} for top in tops]),
            request("textDocument/didOpen", textDocument={"uri": uri, "text": "a zorb"}),
            request("workspace/executeCommand", 1, command="gspell.addWord",
                    arguments=["zorb", uri]), END)
        self.assertEqual(list(self.folder.rglob(".gspell-words")), [tops[1] / ".gspell-words"])

    def test_a_replaced_index_serves_the_next_change(self):
        def run(line):
            subprocess.run(line, shell=True, cwd=self.folder, check=True)

        def unknown_words():
            server.stdin.write(opening("cat dog catdog yak"))
            return [one["message"].split()[-1] for one in reply()["params"]["diagnostics"]]

        def reply():
            length = int(server.stdout.readline().split()[1])
            server.stdout.readline()
            body = b""
            while len(body) < length:
                body += server.stdout.read(length - len(body))
            return json.loads(body)

        run("echo cat | gidx build -")
        server = self.enterContext(subprocess.Popen(
            ["gspell", "--lsp"], cwd=self.folder, env=self.environment, bufsize=0,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE))
        server.stdin.write(START)
        reply()
        self.assertEqual(unknown_words(), ["dog", "catdog", "yak"])
        run("echo COMPOUNDFLAG C > x.aff; printf '2\\ncat/C\\ndog/C\\n' > x.dic;"
            "echo cat dog > corpus; gidx build --context corpus x.dic")
        self.assertEqual(unknown_words(), ["yak"])
        run("gidx add yak; gidx remove dog")
        self.assertEqual(unknown_words(), ["dog"])
        run("rm index.gidx")
        self.assertEqual(unknown_words(), ["dog"])
        run("echo junk > index.gidx")
        out, err = server.communicate(opening("cat"))
        self.assertEqual(server.returncode, 2)
        self.assertIn(b"window/showMessage", out)
        self.assertIn(b"not a gsearch index", err)

    def test_an_exit_without_a_shutdown_is_status_1(self):
        self.assertEqual(len(self.talk(START, request("exit"), END, status=1)), 1)

    def test_neovim(self):
        page = (HERE.parents[1] / "docs/editors.md").read_text(encoding="utf-8")
        work = self.folder / "my work"
        work.mkdir()
        (work / "setup.lua").write_text(re.search(r"```lua\n(.*?)```", page, re.S)[1])
        (work / "notes.md").write_bytes("😊 a frend\r\n😊 zorb\r\n".encode())
        done = subprocess.run(
            ["nvim", "--headless", "--clean", "-n", "-c", "luafile setup.lua", "-c",
             f"luafile {HERE}/drive.lua", "-c", "cquit"],
            cwd=work, env={**self.environment, "XDG_STATE_HOME": str(self.folder)},
            stdin=subprocess.DEVNULL, capture_output=True, text=True)
        self.assertEqual(done.stdout, "frend zorb\nfrend teh zorb\nteh zorb\nteh\n", done.stderr)
        self.assertEqual((work / "notes.md").read_bytes().decode(), "😊 a friend\r\n😊 teh zorb\r\n")
        self.assertEqual((work / ".gspell-words").read_text(), "zorb\n")


if __name__ == "__main__":
    unittest.main()
