/* gidx build, and the subcommands that read an index back. */
#include "tests/support/shell.h"

TestSuite(gidx, .init = scratch_enter, .fini = scratch_leave);

Test(gidx, dump_is_in_code_point_order_and_counts_add_up) {
    write_file("one", "b\né\n  a b \n\nb\nZ\n");
    write_file("two", "b\t18446744073709551613\nzero\t0\n");
    expect_output("gidx build one two; gidx dump", 0,
                  "Z\t1\na b\t1\nb\t18446744073709551615\nzero\t0\né\t1\n");
    expect_refusal("gidx build one one two", "limit of 64 bits");
}

Test(gidx, a_real_list_comes_back_whole) {
    expect_output("list=/usr/share/dict/american-english; gidx build $list; gidx verify\n"
                  "LC_ALL=C sort -u $list > sorted; gidx dump | cut -f1 | cmp - sorted",
                  0, "index.gidx: OK\n");
}

Test(gidx, a_dump_builds_the_same_file) {
    expect_output("awk '{ print $0 \"\\t\" NR % 1000 }' /usr/share/dict/american-english | gidx "
                  "build -d a -\n"
                  "gidx dump -d a | gidx build -d b -; cmp a b && gidx verify -d b",
                  0, "b: OK\n");
}

Test(gidx, info_and_stored_rules) {
    write_file("rules", "# sounds\nph:f:0.2\n>rep:2");
    expect_output("printf 'ab\\nb\\n' | gidx build -r rules --swap -; gidx rules stored", 0,
                  "# sounds\nph:f:0.2\n>rep:2\n>swap:1\n");
    expect_output("gidx info | grep -E 'entries|letters|rules|counts'", 0,
                  "entries    2\nletters    2\nrules      1\ncounts     no\n");
    expect_output(
        "gidx info --json | python3 -c 'import json, os, sys; i = json.load(sys.stdin); "
        "print(i[\"format\"], i[\"entries\"], i[\"bytes\"] == os.path.getsize(\"index.gidx\"))'",
        0, "1 2 True\n");
    expect_output("echo c | gidx build -r stored -; gidx rules stored | wc -l", 0, "4\n");
}

Test(gidx, lmdb_tools_read_the_file) {
    expect_output("echo a | gidx build -; mdb_stat -n index.gidx | grep -c Entries", 0, "1\n");
}

Test(gidx, a_failed_build_leaves_the_old_index) {
    expect_output("echo old | gidx build -; cp index.gidx copy; : > empty", 0, "");
    expect_refusal("gidx build missing", "missing: cannot open");
    expect_refusal("gidx build empty", "empty: the list has no entries");
    expect_refusal("printf 'a\\n\\377\\n' | gidx build -", "stdin:2: not valid UTF-8");
    expect_refusal("echo a:b:c > rules; echo new | gidx build -r rules -",
                   "rules:1: \"c\" is not a cost");
    expect_output("cmp index.gidx copy; ls", 0, "copy\nempty\nindex.gidx\nrules\n");
}

Test(gidx, never_overwrites_a_file_that_is_no_index) {
    write_file("words", "precious\n");
    expect_refusal("gidx build -d words words", "left alone");
    cr_expect_str_eq(read_file("words", NULL), "precious\n");
    expect_output("gidx build words; truncate -s -40 index.gidx; gidx build words; gidx dump", 0,
                  "precious\t1\n");
}

Test(gidx, shows_progress_only_on_a_terminal) {
    write_file("words", "a\nb\n");
    cr_expect_str_eq(shell("gidx build words").err, "");
    const outcome got =
        shell("mkfifo slow; { sleep 1; cat words; } > slow &\n"
              "python3 -c 'import pty; pty.spawn([\"gidx\", \"build\", \"slow\"])'");
    cr_expect(strstr(got.out, "gidx: 2 entries: ") != NULL &&
                  strstr(got.out, "wrote index.gidx: 2 entries") != NULL,
              "%s", got.out);
}

Test(gidx, refuses_bad_usage) {
    expect_refusal("gidx", "name a command");
    expect_refusal("gidx biuld words", "unknown command \"biuld\"");
    expect_refusal("gidx build", "name a word list");
    expect_refusal("gidx dump other.gidx", "name an index with -d");
    expect_refusal("gidx build --format csv -", "--format: \"csv\" is unknown");
    expect_refusal("echo a | gidx build -d no/such/folder -", "cannot write in its folder");
}

/* The node below "c" starts with an edge that has the very bytes of the rare letter's tag. */
Test(gidx, a_tag_is_never_shared_with_an_edge) {
    expect_output("{ echo aa ab ac ad ae b~ ca caa cab cac cad cae cb | tr ' ' '\\n'\n"
                  "  echo zfghijklmnopqrstuvwxyzäöüõšfghijklmnopqrstuvwxyäöüõš; } | gidx build -\n"
                  "gidx verify",
                  0, "index.gidx: OK\n");
}
