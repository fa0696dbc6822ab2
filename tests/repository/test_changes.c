/* --changes */
#include "tests/support/shell.h"

static void start(void) {
    scratch_enter();
    expect_output("printf '%s\\n' the a friend | gidx build -d ~/words -; mkdir -p work/sub; cd "
                  "work; git init -q 2> /dev/null\n"
                  "for file in a.md 'sub/é b.md' gone.txt; do printf 'a frend\\n\\nthe\\n' > "
                  "\"$file\"; done; git add .\n"
                  "git -c user.name=a -c user.email=a@example.org commit -qm a; rm gone.txt\n"
                  "printf 'teh\\na frend\\n\\nthe\\n++ frend' > a.md; printf "
                  "'```\\nfrend\\n```\\nfrnd\\r\\n' >> 'sub/é b.md'",
                  0, "");
}

TestSuite(changes, .init = start, .fini = scratch_leave);

#define CHECK " | gspell -d ~/words --changes"
#define PLACES " | cut -d: -f1,2"

Test(changes, only_added_lines_are_reported) {
    static const char *const diffs[] = {
        "git diff",
        "git diff -U0",
        "git diff --no-prefix",
        "git -c diff.mnemonicPrefix=true diff",
        "git -c core.quotePath=false diff | sed 's/^ $//'",
        "mkdir ../old; git archive HEAD | tar x -C ../old; diff -ru -x .git ../old ."};
    for (size_t i = 0; i < sizeof diffs / sizeof *diffs; i++) {
        const outcome got = shell("cd work; %s" CHECK PLACES, diffs[i]);
        cr_expect(strcmp(got.out, "a.md:1\na.md:5\nsub/é b.md:7\n") == 0 && got.err[0] == '\0',
                  "%s\n%s%s", diffs[i], got.out, got.err);
    }
    expect_output("cd work; true" CHECK, 0, "");
    expect_output("cd work; git diff" CHECK " --exclude sub -l", 0, "teh\nfrend\n");
}

Test(changes, only_added_lines_are_fixed) {
    expect_output("cd work; git diff" CHECK " --fix --eager --write 2> /dev/null; cat a.md", 0,
                  "the\na frend\n\nthe\n++ friend");
    expect_refusal("cd work; git diff" CHECK " --fix", "needs --write or --diff");
}

Test(changes, nothing_outside_the_working_folder_is_touched) {
    expect_output(
        "cd work/sub; git diff" CHECK " -l 2> ~/said; cat ~/said", 0,
        "frnd\ngspell: stdin:4: b/a.md is not below the working folder, so it is passed over\n");
    static const char *const names[] = {"../outer.txt", "b/../outer.txt", "$HOME/outer.txt",
                                        "link/outer.txt"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        const outcome got = shell("echo teh > outer.txt; cd work; ln -sfn .. link; printf -- \"--- "
                                  "a/x\\n+++ %s\\n@@ -0,0 +1 @@\\n+teh\\n\"" CHECK
                                  " --fix --eager --write; echo $?; cat ~/outer.txt",
                                  names[i]);
        cr_expect(strcmp(got.out, "2\nteh\n") == 0 && strstr(got.err, "passed over") != NULL,
                  "%s: %s", names[i], got.err);
    }
}

Test(changes, a_malformed_part_costs_only_its_file) {
    static const char *const harms[] = {"'0,/^@@/s/^@@ -/@@ x/'", "'/^+teh/d'"};
    for (size_t i = 0; i < sizeof harms / sizeof *harms; i++) {
        const outcome got = shell("cd work; git diff | sed %s" CHECK " -l", harms[i]);
        cr_expect(got.status == 2 && strstr(got.out, "frnd\n") != NULL &&
                      strstr(got.err, "stdin:") != NULL,
                  "%s", got.err);
    }
    expect_refusal("cd work; echo hello" CHECK, "no unified diff");
    expect_refusal("cd work; git diff | head -n 6" CHECK, "ends inside a hunk");
}

Test(changes, a_line_that_has_moved_is_not_taken_for_another) {
    expect_refusal(
        "cd work; git diff a.md > ../diff; sed -i 1d a.md; cp a.md ../kept; cat ../diff" CHECK
        " --fix --eager --write",
        "a.md:1: the line is not what the diff says");
    expect_output("cmp kept work/a.md", 0, "");
}

Test(changes, a_relative_diff_is_told_by_its_lines) {
    expect_output("cd work/sub; echo the > a.md; git add a.md; echo frnd >> a.md; git diff "
                  "--relative a.md" CHECK " -l",
                  0, "frnd\n");
}

Test(changes, another_kind_of_diff_is_refused) {
    expect_output("mkdir old; cd work; git archive HEAD | tar x -C ../old", 0, "");
    expect_refusal("cd work; diff -r ../old ." CHECK, "no unified diff");
    expect_refusal("cd work; diff -rc ../old ." CHECK, "no unified diff");
}
