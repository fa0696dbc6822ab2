/* The real commands, with each allocation and each step towards the disk going wrong in turn. */
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "common/base/vec.h"
#include "tests/faults/inject.h"
#include "tests/support/shell.h"

#define PRELOAD "ASAN_OPTIONS=$ASAN_OPTIONS:verify_asan_link_order=0 LD_PRELOAD='" INJECTOR "'"

/* Each is one simple command, and may use the files that `start` makes. */
static const char *const readers[] = {
    "gsearch -k 2 cat 17x71",
    "gsearch -n 3 -i --ignore-accents --json -r rules -r stored --swap < queries",
    "gsearch -e --best 2 -k 3 'c[a,o:0.3]<t>'",
    "gsearch --match infix -k 0 7x7",
    "gsearch --list counts -k 1 cut",
    "gsearch --explain --match prefix -n 3 kat",
    "gsearch --fragments -e 'x[cd]at'",
    "gdist -r rules --all --ops phoun fõns",
    "gdist --words --totals 'a b c' 'a c d'",
    "gdist -ie --table '[ßx]a' SSA",
    "gspell --fix -p queries text",
    "gspell -j1 --json -d index.gidx,index.gidx folder text",
    "gspell -j1 --fix --eager --diff --syntax tex text folder",
    "gspell --suggest --json cta",
    "gspell --segment catcot",
    "gspell -d context.gidx --fix --eager text",
    "gspell -d context.gidx --segment catcot",
    "gspell -a < text",
    "gjoin -j1 --on word --explain -n 2 --min 0 -r rules messy counts",
    "gidx learn pairs",
    "gidx dump",
    "gidx info --json",
    "gidx verify",
    "gidx rules stored",
};

static const char *const writers[] = {
    "gidx add cow",        /* by copying paths */
    "gidx add < recounts", /* with counts */
    "gidx remove cat yak", /* with a note */
    "gidx remove < half",  /* by rebuilding */
    "gidx build --format text text",
    "gidx build -r costs x.dic",
    "gidx build --context text queries",
    ("gidx build --context '" SOURCE_FOLDER "/tests/fuzz/inputs/context/gzipped' queries"),
    "gidx build -r rules --fragments counts queries",
};

static void start(void) {
    scratch_enter();
    write_file("rules", "ph:f:0.2\n:s:0.3:end\nou:õ:0.1\n>swap:0.5\n");
    write_file("counts", "word,count\ncat,12\ncot,70000\nõun,3\n");
    write_file("text", "*cut\nCta cot’s ca t, õn-cat\n");
    write_file("messy", "word\n\"c at\"\nc0t oun\n");
    write_file("pairs", "fone\tphone\nfoto\tphoto\n");
    write_file("recounts", "cat\t5\ncur\t900\n");
    /* In UTF-8: glibc keeps the code page modules that it loads, which would pass for a leak. */
    write_file("x.aff", "SET UTF-8\nREP 1\nREP f ph\nAF 1\nAF A\nSFX A Y 1\nSFX A 0 s [^s]\n");
    write_file("x.dic", "1\ncat/1\n");
    write_file("costs", "0,a,b,50\n");
    write_file("queries", "kat\nOUN\na long query that needs more than sixteen lanes\n");
    expect_output("mkdir folder; echo '<b>cta</b> gspell:ignore x' > folder/a.html; echo '// cta' "
                  "> folder/b.c\n"
                  "echo c > folder/.gitignore; echo cut > folder/.gspell-words",
                  0, "");
    expect_output(
        "seq 300 | sed 's/.*/&x&/' > words; head -150 words > half\n"
        "echo abcdefghijklmnopqrstuvwxyz >> words; gidx build -r rules words counts\n"
        "echo cat cot cat, cat cot > corpus; gidx build -d context.gidx --context corpus counts",
        0, "");
    cr_assert(signal(SIGINT, SIG_DFL) != SIG_ERR && signal(SIGHUP, SIG_DFL) != SIG_ERR &&
              signal(SIGPIPE, SIG_DFL) != SIG_ERR);
}

TestSuite(injected, .init = start, .fini = scratch_leave);

/* A command, and what it does when nothing goes wrong. */
typedef struct {
    const char *command;
    char_vec old_index;
    char_vec new_index;
    char *out;
    int status;
} trial;

static void keep_index(char_vec *copy) {
    size_t length = 0;
    const char *const bytes = read_file("index.gidx", &length);
    cr_assert(chars_append(copy, bytes, length));
}

static bool index_is(const char_vec *copy) {
    size_t length = 0;
    const char *const bytes = read_file("index.gidx", &length);
    return length == copy->count && memcmp(bytes, copy->items, length) == 0;
}

static bool left_temporary(void) {
    return access("index.gidx.writing", F_OK) == 0;
}

static bool did_its_work(const trial *tried, outcome got) {
    return got.status == tried->status && strcmp(got.out, tried->out) == 0 &&
           index_is(&tried->new_index) && !left_temporary();
}

static bool gave_up_cleanly(const trial *tried, outcome got, const char *cause) {
    const bool replaced = strstr(got.err, "the new index is in place") != NULL;
    return got.status == 2 && strstr(got.err, cause) != NULL &&
           strncmp(got.out, tried->out, strlen(got.out)) == 0 &&
           index_is(replaced ? &tried->new_index : &tried->old_index) && !left_temporary();
}

typedef bool verdict(const trial *tried, outcome got);

static void fail_each_call(const char *command, const char *fault, verdict *is_sound) {
    trial tried = {.command = command};
    keep_index(&tried.old_index);
    const outcome usual = shell("%s", command);
    cr_assert_lt(usual.status, 2, "%s: %s", command, usual.err);
    tried.status = usual.status;
    tried.out = strdup(usual.out);
    keep_index(&tried.new_index);
    size_t call = 0;
    for (bool struck = true; struck;) {
        write_bytes("index.gidx", tried.old_index.items, tried.old_index.count);
        const outcome got = shell(PRELOAD " FAULT=%s FAULT_AT=%zu %s", fault, ++call, command);
        struck = strstr(got.err, FAULT_MARK) != NULL;
        cr_expect(struck ? is_sound(&tried, got) : did_its_work(&tried, got),
                  "FAULT=%s FAULT_AT=%zu %s\nstatus %d%s\n%.2000s", fault, call, command,
                  got.status, got.status == LEAK_STATUS ? ", a leak" : "", got.err);
    }
    cr_expect_gt(call, 3, "%s: the faults never struck", command);
    write_bytes("index.gidx", tried.old_index.items, tried.old_index.count);
    vec_free(&tried.old_index);
    vec_free(&tried.new_index);
    free(tried.out);
}

/* Some allocations can be done without, such as qsort's. */
static bool survives_no_memory(const trial *tried, outcome got) {
    return gave_up_cleanly(tried, got, "memory") || did_its_work(tried, got);
}

Test(injected, each_allocation_of_a_reader_fails) {
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        fail_each_call(readers[i], "memory", survives_no_memory);
}

Test(injected, each_allocation_of_a_writer_fails) {
    for (size_t i = 0; i < COUNT_OF(writers); i++)
        fail_each_call(writers[i], "memory", survives_no_memory);
}

static bool survives_full_disk(const trial *tried, outcome got) {
    return gave_up_cleanly(tried, got, "No space left");
}

Test(injected, the_disk_fills_at_each_step) {
    for (size_t i = 0; i < COUNT_OF(writers); i++)
        fail_each_call(writers[i], "disk", survives_full_disk);
}

static bool died_whole(const trial *tried, outcome got) {
    return got.status > 128 && (index_is(&tried->old_index) || index_is(&tried->new_index));
}

static bool died_tidily(const trial *tried, outcome got) {
    return died_whole(tried, got) && !left_temporary();
}

Test(injected, ctrl_c_and_its_like_come_at_each_step) {
    fail_each_call("gidx build words", "2", died_tidily);
    fail_each_call("gidx add cow", "15", died_tidily);
    fail_each_call("gidx remove cat", "1", died_tidily);
}

Test(injected, kill_9_comes_at_each_step) {
    fail_each_call("gidx build words", "9", died_whole);
    fail_each_call("gidx add cow", "9", died_whole);
}

Test(injected, a_document_stays_whole_through_a_kill_or_a_full_disk) {
    expect_output(
        "echo a cta > old; gspell --fix --eager old > new; ! cmp -s old new || exit; for fault in "
        "9 disk; do for at in 1 2 3 4; do cp old doc\n" PRELOAD
        " FAULT=$fault FAULT_AT=$at gspell --fix --eager --write doc 2> /dev/null && echo "
        "unharmed\n"
        "cmp -s doc old && echo old; cmp -s doc new && echo new; done; done | xargs; ls doc*",
        0, "old old old new old old old new\ndoc\n");
}

/* The signal goes to a thread that is not writing. */
Test(injected, ctrl_c_among_threads_leaves_no_temporary_file) {
    expect_output(
        "mkdir many; for fault in 1 2 13 15; do for at in 1 2 3 30; do\n"
        "for n in $(seq 40); do echo a cta > many/$n.txt; done\n" PRELOAD
        " FAULT=$fault FAULT_AT=$at gspell -j 4 --fix --eager --write many 2> /dev/null\n"
        "echo $? $(ls many | wc -l) $(cat many/* | wc -l); done; done 2> /dev/null | uniq",
        0, "129 40 40\n130 40 40\n141 40 40\n143 40 40\n");
}

Test(injected, ctrl_c_before_the_rename_keeps_the_old_index) {
    expect_output("cp index.gidx old; " PRELOAD " FAULT=2 FAULT_AT=1 gidx build half\n"
                  "echo $?; cmp old index.gidx",
                  0, "130\n");
    expect_output(PRELOAD " FAULT=2 FAULT_AT=1 gidx build -d first half; ls | grep first", 1, "");
}

Test(injected, the_file_is_synced_before_the_rename_and_the_folder_after) {
    expect_output(PRELOAD " FAULT=trace gidx add cow 2>&1 | uniq", 0,
                  "write\nfsync\nrename\nfsync\n");
    expect_output(PRELOAD " FAULT=trace gidx add cow 2>&1", 0, "fsync\n");
}

/* An index with a morphology, the parts of compounds and a context model. With 10,000 forms of few
 * edges, it is rebuilt as an automaton. Its long entry leaves room for a patch. */
static void start_format_2(void) {
    start();
    expect_output(
        "{ echo 'SET UTF-8'; echo 'COMPOUNDFLAG C'; echo 'PFX P Y 9'; seq -f 'PFX P 0 %g .' 9\n"
        "echo 'SFX S Y 1000'; seq -f 'SFX S 0 %03g .' 0 999; } > y.aff\n"
        "printf '%s\\n' 3 cat/CPS cot/C $(seq -s '' 110) > y.dic\n"
        "gidx build --context corpus y.dic; gidx info | grep -E 'format|entries' | xargs",
        0, "format 2 entries 10012\n");
}

TestSuite(injected_format_2, .init = start_format_2, .fini = scratch_leave);

static const char *const format_2_writers[] = {
    "gidx build --context text y.dic", /* by the automaton */
    "gidx remove cat",                 /* by copying paths */
    "gidx add cow yak",                /* new letters, so by rebuilding */
};

Test(injected_format_2, the_disk_fills_or_a_kill_comes_at_each_step) {
    for (size_t i = 0; i < COUNT_OF(format_2_writers); i++) {
        fail_each_call(format_2_writers[i], "disk", survives_full_disk);
        fail_each_call(format_2_writers[i], "9", died_whole);
    }
}

Test(injected_format_2, each_allocation_of_a_rebuild_fails) {
    fail_each_call("gidx add cow yak", "memory", survives_no_memory);
}

Test(injected, a_linked_heading_stays_though_memory_runs_out) {
    write_file("a.md", "# a cta\n\n[a](#a-cta) cta\n");
    fail_each_call("gspell -j1 --fix --eager a.md", "memory", survives_no_memory);
}
