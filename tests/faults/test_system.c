/* Limits, pipes, permissions and links, as the system really imposes them. */
#include <signal.h>
#include <unistd.h>

#include "tests/support/shell.h"

/* Runs a copy of a command, since the build folder may be closed to others. */
#define AS_NOBODY "setpriv --reuid=65534 --regid=65534 --clear-groups "

static void start(void) {
    scratch_enter();
    expect_output("seq 20000 | sed 's/.*/&x&/' > words; gidx build words; cp index.gidx old", 0,
                  "");
}

TestSuite(system, .init = start, .fini = scratch_leave);

static void expect_untouched(void) {
    expect_output("cmp index.gidx old && ls", 0, "index.gidx\nold\nwords\n");
}

static bool can_change_user(void) {
    return geteuid() == 0 && shell(AS_NOBODY "true").status == 0;
}

Test(system, a_file_size_limit) {
    expect_refusal("ulimit -f 1; gidx build words", "cannot write");
    expect_refusal("ulimit -f 16; gidx add new", "File too large");
    expect_refusal("ulimit -f 100; gidx remove 7x7", "file size limited");
    expect_refusal("ulimit -f $(($(wc -c < old) / 512)); gidx build words", "File too large");
    expect_untouched();
}

Test(system, a_full_disk) {
    if (shell("mkdir small && unshare -rm mount -t tmpfs none small").status != 0)
        cr_skip_test("no private mounts here");
    expect_output(
        "unshare -rm sh -c 'mount -t tmpfs -o size=$(($(wc -c < old) * 3 / 2)) none small\n"
        "cd small; cp ../old index.gidx; gidx add new 2> ../said; echo $?\n"
        "cmp index.gidx ../old; ls'; grep -cE 'disk full|No space' said",
        0, "2\nindex.gidx\n1\n");
}

Test(system, output_that_nobody_takes) {
    cr_assert(signal(SIGPIPE, SIG_DFL) != SIG_ERR);
    expect_output("exec 3>&1; { yes 7x7 | gsearch -j 3 -k 0 2>&3; echo $? >&3; } | true", 0,
                  "141\n");
    expect_output("exec 3>&1; { gidx dump 2>&3; echo $? >&3; } | true", 0, "141\n");
    expect_output("trap '' PIPE; exec 3>&1\n"
                  "{ yes 7x7 | gsearch -j 3 -k 0 2>&3; echo $? >&3; } | true",
                  0, "gsearch: cannot write the output: Broken pipe\n2\n");
    expect_refusal("gsearch 7x7 > /dev/full", "No space left");
    expect_refusal("gidx dump > /dev/full", "No space left");
    expect_refusal("gidx info >&-", "cannot write the output");
    expect_untouched();
}

Test(system, closed_streams_never_reach_the_index) {
    expect_output("gidx remove 7x7 absent <&- >&- 2>&- && gidx verify", 0, "index.gidx: OK\n");
}

Test(system, ctrl_c_while_the_list_is_read) {
    cr_assert(signal(SIGINT, SIG_DFL) != SIG_ERR);
    expect_output("mkfifo list; sh -c '{ exec 3> list; cat words >&3; kill -INT $$; } &\n"
                  "exec gidx build list'; echo $?; rm list",
                  0, "130\n");
    expect_untouched();
}

Test(system, a_read_only_index_in_a_read_only_folder) {
    const char *const user = can_change_user() ? AS_NOBODY : "";
    cr_assert_eq(
        shell("cp $(which gsearch gidx) . && chmod 444 index.gidx && chmod 555 . g*x gsearch")
            .status,
        0);
    cr_expect_str_eq(shell("%s./gsearch -k 0 7x7", user).out, "7x7\t0\n");
    cr_expect_str_eq(shell("%s./gidx verify", user).out, "index.gidx: OK\n");
    if (shell("%stest -w .", user).status != 0) {
        const outcome got = shell("%s./gidx add new", user);
        cr_expect(got.status == 2 && strstr(got.err, "cannot write in its folder") != NULL, "%s",
                  got.err);
    }
    expect_output("chmod 700 . && rm gsearch gidx", 0, "");
    expect_untouched();
}

Test(system, links_are_followed_and_kept) {
    expect_output("mkdir far; ln -s ../index.gidx far/one; ln -s far/one two\n"
                  "gidx add -d two new && gsearch -k 0 new && readlink two far/one",
                  0, "new\t0\nfar/one\n../index.gidx\n");
    expect_output("ln -s far/unmade link; echo a | gidx build -d link - && ls far", 0,
                  "one\nunmade\n");
    expect_refusal("ln -s loop loop; gidx add -d loop new", "symbolic links");
}

Test(system, the_mode_is_kept) {
    expect_output("umask 077; for mode in 664 600 444; do chmod $mode index.gidx\n"
                  "gidx add $mode; stat -c %a index.gidx; done\n"
                  "gidx build words; stat -c %a index.gidx",
                  0, "664\n600\n444\n444\n");
}

Test(system, the_owner_is_kept) {
    if (!can_change_user())
        cr_skip_test("only root can give a file away");
    expect_output("chown 65534:65533 index.gidx; gidx add new; stat -c %u:%g index.gidx", 0,
                  "65534:65533\n");
    expect_output("cp $(which gidx) .; chmod 777 . gidx; chmod 664 index.gidx; chown 0 index.gidx\n"
                  "setpriv --reuid=65534 --regid=65534 --groups=65533 ./gidx add newer\n"
                  "stat -c '%g %a' index.gidx",
                  0, "65533 664\n");
}
