/* gidx add and gidx remove, and a gsearch that runs through them. */
#include "common/base/vec.h"
#include "tests/support/shell.h"

static void start(void) {
    scratch_enter();
    expect_output("printf 'cat\\ndog\\n' | gidx build -", 0, "");
}

TestSuite(commands, .init = start, .fini = scratch_leave);

Test(commands, words_come_and_go) {
    expect_output(
        "gidx add ' ice cream ' cat 'o\xCC\x83un' -- -ish && gidx remove dog && gidx dump", 0,
        "-ish\t1\ncat\t1\nice cream\t1\nõun\t1\n");
    expect_output("echo cat | gidx remove õun - && gidx dump", 0, "-ish\t1\nice cream\t1\n");
    expect_output("printf 'k\\344si\\r\\n' | gidx add --encoding latin1 && gsearch -k 0 käsi", 0,
                  "käsi\t0\n");
    expect_output("echo 'route 66' | gidx add --format words && gsearch -k 0 'route 66'", 0,
                  "route 66\t0\n");
    expect_output("gidx dump | gidx remove && gidx dump && ls", 0, "index.gidx\n");
}

Test(commands, counts_are_set_only_where_given) {
    expect_output("printf 'cat\\t7\\ncot\\t2\\ncot\\t9\\n' | gidx add && gidx dump", 0,
                  "cat\t7\ncot\t11\ndog\t1\n");
    expect_output("gidx add cat cut cut && printf 'cot\\t0\\n' | gidx add && gidx dump", 0,
                  "cat\t7\ncot\t0\ncut\t1\ndog\t1\n");
    expect_output("gsearch -k 1 cit", 0, "cat\t1\ncut\t1\ncot\t1\n");
    expect_output("gidx remove cat cot && gidx info | grep counts", 0, "counts     no\n");
}

Test(commands, an_index_may_become_empty) {
    expect_output("gidx remove cat dog && gidx verify && gidx dump", 0, "index.gidx: OK\n");
    expect_output("gsearch cat", 1, "");
    expect_output("gsearch -i -k 9 cat", 1, "");
    expect_output("gidx add eel && gsearch el", 0, "eel\t1\n");
}

Test(commands, no_change_writes_nothing) {
    expect_output("ln index.gidx same && gidx add && gidx add cat && gidx remove cow 2>&1 &&"
                  "gidx remove yak cow 2>&1 && test same -ef index.gidx",
                  0,
                  "gidx: index.gidx: \"cow\" was not there to remove\n"
                  "gidx: index.gidx: \"cow\" and 1 more were not there to remove\n");
}

Test(commands, one_bad_word_stops_the_batch) {
    expect_refusal("gidx add eel ''", "empty");
    expect_refusal("gidx remove cat 'a\tb'", "tab");
    expect_refusal("gidx add eel $(printf %01001d 0)", "1000");
    expect_refusal("printf 'eel\\n\\377x\\n' | gidx add", "stdin:2");
    expect_refusal("printf 'eel\\t18446744073709551615\\neel\\t1\\n' | gidx add", "64 bits");
    expect_refusal("gidx add --format counts 'eel 5'", "standard input");
    expect_refusal("gidx add -d missing eel", "gidx build");
    expect_output("gidx dump && ls", 0, "cat\t1\ndog\t1\nindex.gidx\n");
}

Test(commands, the_longest_entry_can_be_patched_in_and_out) {
    expect_output("seq 20000 | sed 's/.*/&x&/' | gidx build - && long=$(printf %01000d 0) &&"
                  "gidx add $long && gidx verify && gsearch -k 1 ${long#0} | wc -c &&"
                  "gidx remove $long && gidx verify && gsearch -k 1 $long",
                  1, "index.gidx: OK\n1003\nindex.gidx: OK\n");
}

/* Runs `steps` beside one gsearch, in which `ask` sends a query and prints its one match. */
static void converse(const char *options, const char *steps, int status, const char *out) {
    for (int threads = 1; threads <= 3; threads += 2) {
        const outcome got =
            shell("rm -f in out index.gidx; mkfifo in out; printf 'cat\\ndog\\n' >words\n"
                  "echo u:a:0.5 >old.rules; echo u:a:0.2 >new.rules; echo k:c:0.1 >mine.rules\n"
                  "gidx build -r old.rules words\n"
                  "timeout 60 gsearch -n 1 -j %d %s <in >out & exec 3>in 4<out\n"
                  "ask() { echo $1 >&3; read -r query word distance <&4; echo $word $distance; }\n"
                  "%s; exec 3>&-; wait $!",
                  threads, options, steps);
        cr_expect(got.status == status && strcmp(got.out, out) == 0, "-j %d %s: status %d\n%s%s",
                  threads, options, got.status, got.out, got.err);
    }
}

Test(commands, a_running_search_sees_each_change) {
    converse("", "ask cow; gidx add cow; ask cow; gidx remove cow cat; ask cow", 0,
             "cat 2\ncow 0\ndog 2\n");
    converse("", "ask cat; rm index.gidx; ask dog; echo eel | gidx build -; ask eel", 0,
             "cat 0\ndog 0\neel 0\n");
    converse("", "ask cat; seq 5000 | gidx build -d big -; cp big index.gidx; ask 77", 0,
             "cat 0\n77 0\n");
}

Test(commands, a_running_search_takes_new_stored_rules_and_keeps_its_own) {
    static const char steps[] = "ask kut; rm mine.rules; gidx build -r new.rules words; ask kut;"
                                "ask act";
    converse("", steps, 0, "cat 1.5\ncat 1.2\ncat 2\n");
    converse("-r mine.rules", steps, 0, "cat 1.1\ncat 1.1\ncat 2\n");
    converse("-r mine.rules -r stored --swap", steps, 0, "cat 0.6\ncat 0.3\ncat 1\n");
}

Test(commands, a_running_search_stops_at_a_damaged_index) {
    converse("2>err",
             "ask cat; head -c 9000 index.gidx >cut; mv cut index.gidx; ask cat;"
             "grep -o damaged err",
             2, "cat 0\n\ndamaged\n");
}

Test(commands, compounds_and_context_survive_each_kind_of_update) {
    static const char *const updates[] = {
        "true",
        "gidx add das1",    /* by copying paths */
        "gidx add Ωμέγα",   /* by rebuilding the automaton */
        "gidx remove das1", /* by copying paths again */
        "echo 'hut\t1' | gidx add; gidx dump | grep ^[1-5] | gidx remove",
        "echo '9zahl000\t2' | gidx add" /* by listing the forms */
    };
    expect_output(
        "{ echo 'SET UTF-8'; echo 'COMPOUNDFLAG C'; echo 'PFX P Y 9'; seq -f 'PFX P 0 %g .' 9\n"
        "echo 'SFX S Y 1000'; seq -f 'SFX S 0 %03g .' 0 999; } > x.aff\n"
        "printf '%s\\n' 7 haus/C maus/C garten/C zahl/PS das die ist $(seq -s '' 6 110) > x.dic\n"
        "yes 'das haus ist. die maus ist.' | head -50 > corpus; gidx build --context corpus x.dic\n"
        "printf 'das zaus ist gartenhaus.\\ndie zaus ist gartenhuas.\\n' > text",
        0, "");
    for (size_t i = 0; i < COUNT_OF(updates); i++) {
        const outcome got =
            shell("%s && gidx verify && gspell -n 1 text | cut -d' ' -f4 | xargs", updates[i]);
        cr_expect_str_eq(got.out, "index.gidx: OK\nhaus maus gartenhaus\n", "%s: %s%s", updates[i],
                         got.out, got.err);
    }
    expect_output("gidx dump | wc -l; gidx dump | grep -c '^Ωμέγα\\|^hut\\|^9zahl000.2'", 0,
                  "5014\n3\n");
}
