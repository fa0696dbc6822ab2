/* The ispell protocol, by hand and through Emacs. */
#include "tests/support/shell.h"

static void start(void) {
    scratch_enter();
    expect_output("printf '%s\\n' the friend café is here fiend 'a, b' | gidx build -", 0, "");
}

TestSuite(protocol, .init = start, .fini = scratch_leave);

#define BANNER "@(#) International Ispell Version 3.1.20 (but really gspell " GS_VERSION ")\n"

Test(protocol, names_its_version_without_an_index) {
    expect_output("gspell -vv -d missing", 0, BANNER);
}

Test(protocol, answers_each_word_and_ends_each_line) {
    expect_output("printf 'the frend\\n\\n^*café zzzzqqqq\\n!\\nthe\\n%%\\nthe\\n' | gspell -a -m "
                  "-B -C -t -T latin1 -n 2",
                  0, BANNER "*\n& frend 2 4: friend, fiend\n\n\n*\n# zzzzqqqq 7\n\n\n*\n\n");
    expect_output("printf '+\\n-\\n~tex\\n$$ra a,b\\n' | gspell -a", 0, BANNER);
    expect_output("echo ab | gspell -a | grep -c 'a, b'", 1, "0\n");
}

Test(protocol, keeps_words_for_the_session_or_for_good) {
    write_file("mine", "old");
    expect_output("printf '*Kept\\n&LOWER\\n@passing\\nold Kept lower passing\\n#\\n#\\n' | gspell "
                  "-a -p mine; cat mine",
                  0, BANNER "*\n*\n*\n*\n\nold\nKept\nlower\n");
    expect_output("printf '*new\\n#\\n' | gspell -a -p fresh > /dev/null; cat fresh", 0, "new\n");
}

/* The words move from tier to tier as their number passes 16, 256 and 4,096. */
Test(protocol, accepts_and_suggests_any_number_of_words) {
    expect_output("seq 4200 | tr 0-9 a-j | sed 's/^/zq/' > words\n"
                  "{ echo '!'; sed 's/.*/@&\\n^& zqb/' words; cat words; echo zqecaax zqbx; } | "
                  "gspell -a -n 1 | tail -n +2 | grep .",
                  0, "& zqecaax 1 0: zqecaa\n& zqbx 1 8: zqb\n");
}

Test(protocol, answers_at_once_and_follows_updates) {
    expect_output(
        "mkfifo in out; gspell -a < in > out & exec 3> in 4< out\n"
        "ask() { echo \"$1\" >&3; read -r reply <&4; read -r end <&4; echo \"$reply\"; }\n"
        "read -r banner <&4; ask zzzzqqqq; gidx add zzzzqqqq; ask zzzzqqqq; exec 3>&-; wait",
        0, "# zzzzqqqq 0\n*\n");
}

/* The set-up is the one in the docs. A short buffer goes through -a, a long one through -l too. */
Test(protocol, drives_flyspell) {
    write_file("check.el", "(dolist (copies '(1 200))\n"
                           "  (with-temp-buffer\n"
                           "    (dotimes (_ copies) (insert \"The café frend is hre.\\n\"))\n"
                           "    (text-mode) (flyspell-mode) (flyspell-buffer)\n"
                           "    (princ (sort (mapcar (lambda (o) (buffer-substring-no-properties "
                           "(overlay-start o) (overlay-end o)))\n"
                           "                         (overlays-in 1 24)) 'string<))\n"
                           "    (goto-char 11) (flyspell-auto-correct-word)\n"
                           "    (princ (buffer-substring-no-properties 1 17))))\n");
    expect_output("sed -n '/^```elisp/,/^```$/p' '" SOURCE_FOLDER
                  "/docs/editors.md' | grep -v '```' | "
                  "sed \"s|~/words.gidx|$PWD/index.gidx|\" > setup.el\n"
                  "HOME=$PWD LC_ALL=C.UTF-8 emacs -Q --batch -l setup.el -l check.el",
                  0, "(frend hre)The café friend (frend hre)The café friend ");
}

Test(protocol, follows_markup) {
    expect_output("printf '%s\\n' + '^\\cite{knth} the' '\\begin{verbatim}' knth '\\end{verbatim} "
                  "the' - '\\cite{knth}' | gspell -a -n1 | cut -c1 | xargs",
                  0, "@ * * &\n");
    expect_output("printf '<script>\\nknth\\n</script><b knth>the\\n' | gspell -a -H -i utf-8", 0,
                  BANNER "\n\n*\n\n");
    expect_output("printf 'caf\\351\\n' | gspell -a -t -i latin1", 0, BANNER "*\n\n");
}

Test(protocol, answers_aspells_questions) {
    expect_output("printf '%s\\n' '$$cr lang' '$$l' '$$cr other' '*one' '@two' '$$pp' '$$ps' '$$cs "
                  "a,b' | gspell -a -d en_US",
                  0, BANNER "en_US\nen_US\n\n1: one\n1: two\n");
}

Test(protocol, saves_each_word_once_and_has_a_default_list) {
    expect_noted("for i in 1 2; do printf '*zorb\\n*zorb\\n#\\n' | gspell -a > /dev/null; done; "
                 "cat ~/.gspell-words; cd /; echo zorb | gspell -l -d ~/index.gidx",
                 "zorb\n", NULL);
    expect_output("printf 'personal_ws-1.1 en 0 latin1\\n' > p; printf '*zörb\\n#\\n' | gspell -a "
                  "-p p > /dev/null; tail -1 p",
                  0, "z\xF6rb\n");
}
