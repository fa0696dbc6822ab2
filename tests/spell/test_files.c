/* Folders, personal lists, --write, --diff and the terminal. */
#include "common/base/vec.h"
#include "tests/support/shell.h"

static void start(void) {
    scratch_enter();
    expect_output("mkdir work; printf '%s\\n' the a friend | gidx build -", 0, "");
    write_file("work/a.txt", "a frend\n");
}

TestSuite(files, .init = start, .fini = scratch_leave);

#define ON_TERMINAL(command)                                                                       \
    "TERM=xterm python3 -c 'import pty; pty.spawn([\"sh\", \"-c\", \"" command "\"])' | tr -d "    \
    "'\\r'"

Test(files, a_folder_stands_for_its_text_files) {
    expect_noted(
        "cd work; mkdir b .hidden; cp a.txt b/c.md; cp a.txt .hidden; cp a.txt .d; printf 'a "
        "frend\\0' > e.txt\n"
        "ln -s .. b/loop; ln -s self self; ln -s a.txt link; mkfifo pipe; cd ..; gspell -n1 work; "
        "true",
        "work/a.txt:1:3: frend -> friend\nwork/b/c.md:1:3: frend -> friend\n", NULL);
    expect_noted("head -c 999 /dev/zero > zeros; gspell zeros", "", "zeros: passed over");
    expect_refusal("gspell work/self", "work/self: cannot open");
    expect_refusal("gspell --fix work", "needs --write or --diff");
}

Test(files, ignores_what_git_does) {
    write_file("work/.gitignore", "*.log\n!keep.log\n/top\nbuild/\ndoc/**/x*\n**/deep/"
                                  "a\n\\#a\n[bc]\nsp\\ \n# d\nall/**\n!all/a\r\n");
    expect_output(
        "cd work; git init -q 2> /dev/null; echo d >> .git/info/exclude; echo e > ../mine; git "
        "config core.excludesFile '~/mine'\n"
        "for folder in . sub sub/build doc doc/1/2 sub/deep all sub/doc; do mkdir -p $folder\n"
        "for name in a b d e top x1 1.log keep.log '#a' 'sp '; do cp a.txt \"$folder/$name\"; "
        "done; done\n"
        "printf '!1.log\\n/a\\n' > sub/.gitignore\n"
        "for folder in . sub; do (cd $folder; git ls-files -o --exclude-standard | grep -v "
        "gitignore | sort > ~/wanted\n"
        "gspell -d ~/index.gidx . | sed 's/^..//; s/:.*//' | sort | diff ~/wanted - && wc -l < "
        "~/wanted); done | awk '$1 > 10' | wc -l",
        0, "2\n");
}

Test(files, threads_keep_the_order) {
    expect_output(
        "for i in $(seq 600); do yes 'a frend' | head -n $((i % 50 == 0 ? 40000 : i % 7)) > "
        "work/$i; done\n"
        "gspell -j1 work > one; gspell -j7 work | cmp - one && cut -d: -f1 one | uniq | sort -c",
        0, "");
}

Test(files, personal_lists_add_up) {
    write_file("p", "# my words\nzorb # a toy\nC#\n");
    write_file("q", "personal_ws-1.1 en 1 iso-8859-1\nz\xF6rb\n");
    expect_noted("echo zorb zörb mywords toy personal | gspell -l -p p -p q | xargs",
                 "mywords toy personal\n", NULL);
    expect_output(
        "mkdir work/sub other; echo one > work/.gspell-words; echo two > work/sub/.gspell-words\n"
        "for f in work/a.txt work/sub/b work/z other/c; do echo one two > $f; done; gspell work "
        "other | cut -d' ' -f1,2 | xargs",
        0, "work/a.txt:1:5: two work/z:1:5: two other/c:1:1: one other/c:1:5: two\n");
}

Test(files, write_keeps_links_and_modes) {
    expect_noted("chmod 640 work/a.txt; ln -s work/a.txt link; echo a > work/b; touch -d "
                 "2001-01-01 work/b; cp work/a.txt work/data.csv\n"
                 "gspell --fix --write link work work/a.txt && cat work/*; stat -c '%a %F' "
                 "work/a.txt link; date -r work/b +%Y; ls work | wc -l",
                 "a friend\na\na frend\n640 regular file\n777 symbolic link\n2001\n3\n",
                 "link:1:3: changed frend to friend");
    expect_refusal("gspell --fix --write", "cannot replace standard input");
    expect_refusal("gspell --write work", "--write needs --fix");
}

Test(files, what_tools_read_is_not_prose) {
    expect_output(
        "cd work; for name in Procfile CODEOWNERS requirements-dev.txt NOTES; do cp "
        "a.txt $name; done; echo 'Depends: a frend' > other; echo '<b>a frend</b>' > page; "
        "printf 'frend\\nmesage\\n' > list; cd ..\n"
        "gspell --fix --diff work | grep '^+++' | xargs",
        0, "+++ work/NOTES +++ work/a.txt\n");
}

Test(files, a_full_disk_leaves_the_original) {
    expect_output("yes 'a frend' | head -n 9999 > work/a.txt; cp work/a.txt old\n"
                  "(ulimit -f 8; gspell --fix --write work); echo $?; cmp old work/a.txt; ls work",
                  0, "2\na.txt\n");
}

/* The lock holds the writer back until the file has changed under it. */
Test(files, a_file_that_changed_is_refused) {
    expect_refusal("exec 5< work/a.txt; flock 5; gspell --fix --write work 5<&- & pid=$!\n"
                   "until grep -q -- \"-> FLOCK.* $pid \" /proc/locks; do sleep 0.01; done; echo "
                   "the >> work/a.txt; flock -u 5; wait $pid",
                   "work/a.txt: changed since it was read");
    expect_output("cat work/*", 0, "a frend\nthe\n");
}

Test(files, a_diff_is_that_of_diff_and_applies) {
    expect_output("{ echo teh; seq 6; echo teh; echo teh teh; seq 7; printf 'a frend'; } > "
                  "work/a.txt; gspell --fix work/a.txt > new\n"
                  "diff -u work/a.txt new | tail -n +3 > wanted; gspell --fix --diff work > got; "
                  "echo $?; tail -n +3 got | diff wanted -",
                  0, "1\n");
    expect_output(
        "echo teh > 'work/a b'; echo teh > \"$(printf 'work/\\033\\n\"')\"; gspell --fix --diff "
        "\"$PWD/work\" > diff\n"
        "grep -c \"$(printf '\\033')\" diff; patch -s -p0 < diff && gspell --fix --diff work",
        0, "0\n");
}

Test(files, a_terminal_shows_the_line_and_a_count) {
    write_file("work/a.txt", "\té a frend \033[2J\n");
    expect_output(ON_TERMINAL("NO_COLOR=1 gspell -n1 work"), 0,
                  "work/a.txt:1:6: frend -> friend\n    é a frend \\x1B[2J\n        ^^^^^\n1 word "
                  "to check, in 1 file\n");
    expect_output(ON_TERMINAL("gspell work") " | grep -c '\033\\[31mfrend'", 0, "2\n");
    expect_output(ON_TERMINAL("gspell --fix --diff work") " | grep -c '\033\\[2J'", 1, "0\n");
    expect_output("gspell --color always work | grep -c '\033'; gspell work | grep -c '\033'", 1,
                  "1\n0\n");
}
