/* Runs the programs that tests.cmake builds under ThreadSanitizer. */
#include "tests/support/shell.h"

/* Older runtimes cannot start where addresses are very random. */
#define STEADY "$(setarch -R true 2> /dev/null && echo setarch -R) "

static void start(void) {
    scratch_enter();
    expect_output("seq 2000 | sed 's/.*/&x&/' > words; gidx build --swap words", 0, "");
}

TestSuite(threads, .init = start, .fini = scratch_leave);

static void need_sanitizer(void) {
    if (shell("command -v tsan_threads").status != 0 ||
        strstr(shell(STEADY "tsan_gsearch --version").err, "FATAL: ThreadSanitizer") != NULL)
        cr_skip_test("ThreadSanitizer is not available in this build");
}

Test(threads, share_one_index_in_the_library) {
    need_sanitizer();
    expect_output(STEADY "tsan_threads", 0, "");
}

Test(threads, of_gsearch_move_to_each_new_index) {
    need_sanitizer();
    expect_output(
        "for n in $(seq 10); do cat words; gidx add new$n; echo new$n; done | tee asked |" STEADY
        "tsan_gsearch -j 4 -k 0 > found && cut -f2 found | cmp - asked",
        0, "");
}

Test(threads, of_gspell_share_the_files) {
    need_sanitizer();
    expect_output(
        "echo the | gidx build -; mkdir folder; for n in $(seq 300); do echo teh > folder/$n.md; "
        "done\n" STEADY "tsan_gspell -j 4 folder | wc -l;" STEADY
        "tsan_gspell -j 4 --fix --write folder 2> notes && cat folder/* | uniq -c | xargs",
        0, "300\n300 the\n");
}
