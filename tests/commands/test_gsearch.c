/* gsearch's options, output and exit statuses. */
#include "tests/support/shell.h"

static void with_animals(void) {
    scratch_enter();
    write_file("words", "cat\t5\ncot\t9\ncut\t9\nCat\t1\ncoat\t2\ndog\t7\nStraße\t1\nłódź\t1\n");
    cr_assert_eq(shell("gidx build words").status, 0);
}

TestSuite(gsearch, .init = with_animals, .fini = scratch_leave);

Test(gsearch, orders_by_distance_then_count_then_code_point) {
    expect_output("gsearch -k 1 cat", 0, "cat\t0\ncot\t1\ncut\t1\ncoat\t1\nCat\t1\n");
}

Test(gsearch, names_the_query_when_there_may_be_several) {
    expect_output("gsearch -k 0 cat dog", 0, "cat\tcat\t0\ndog\tdog\t0\n");
    expect_output("gsearch -k 0 -H cat", 0, "cat\tcat\t0\n");
    expect_output("echo cat | gsearch -k 0", 0, "cat\tcat\t0\n");
    expect_output("echo cot | gsearch -k 0 dog - cat", 0,
                  "dog\tdog\t0\ncot\tcot\t0\ncat\tcat\t0\n");
}

Test(gsearch, status_says_whether_anything_matched) {
    expect_output("gsearch -k 0 cow", 1, "");
    expect_output("gsearch -k 0 cow cat", 0, "cat\tcat\t0\n");
    expect_output("gsearch -k 0", 1, "");
}

Test(gsearch, gives_ten_by_default_at_any_distance) {
    expect_output("seq 100 150 | gsearch --list - xxxxxxxx | cut -f1 | xargs", 0,
                  "100 101 102 103 104 105 106 107 108 109\n");
    expect_output("gsearch -k inf x | wc -l; gsearch -k 1e30 x | wc -l; gsearch -n 99 x | wc -l", 0,
                  "8\n8\n8\n");
}

Test(gsearch, a_threshold_in_percent_is_a_share_of_the_folded_letters) {
    expect_output("gsearch -k 25% doge dug", 0, "doge\tdog\t1\n");
    expect_output("gsearch -k 24,9% doge; gsearch -k 0% doge; gsearch -k 50% ''", 1, "");
    expect_output("gsearch -k 15% -i strußE; gsearch -k 15% Struße", 1, "Straße\t1\n");
    expect_output("gsearch -k 0 -k 25% doge; gsearch -k 1% -k 1 doge", 0, "dog\t1\ndog\t1\n");
    expect_output("gsearch -k inf% xyz | wc -l; gsearch -k 1e30% -n 2 xyz | wc -l", 0, "8\n2\n");
    expect_refusal("gsearch -k -5% cat", "negative");
    expect_refusal("gsearch -k % cat", "not a cost");
}

Test(gsearch, a_query_past_the_time_limit_gets_a_message_and_no_matches) {
    const outcome late =
        shell("seq 100000 | gsearch --list - --time-limit 0.000001 -k 9 --json 123456789");
    cr_expect_eq(late.status, 2);
    cr_expect(strstr(late.err, "\"123456789\" at the time limit of 0.000001 s") != NULL, "%s",
              late.err);
    cr_expect(strstr(late.out, "\"matches\":[],\"error\"") != NULL, "%s", late.out);
    expect_output("gsearch --time-limit 600 -n 1 --ti dot", 0, "cot\t1\ndog\t1\n");
    expect_refusal("gsearch --time-limit 0 cat", "seconds above 0");
    expect_refusal("gsearch --time-limit 2s cat", "seconds above 0");
}

Test(gsearch, an_unreachable_entry_never_matches) {
    write_file("rules", ">rep:inf\n>add:1000001\n");
    expect_output("gsearch -r rules -n 5 coats", 0, "coat\t1\ncot\t2\ncat\t2\n");
    expect_output("gsearch -r rules -k inf zzz", 1, "");
}

Test(gsearch, folds_both_sides_and_prints_entries_as_stored) {
    expect_output("gsearch -k 0 -i CAT", 0, "cat\t0\nCat\t0\n");
    expect_output("gsearch -k 0 -i STRASSE", 0, "Straße\t0\n");
    expect_output("gsearch -k 0 --ignore-accents lodz", 0, "łódź\t0\n");
    expect_output("echo 'K:C:0,5' | gsearch -r - -k 0,5 -i kot", 0, "cot\t0.5\n");
}

Test(gsearch, stored_rules_apply_until_others_are_named) {
    write_file("k", "k:c:0.25\n");
    write_file("g", "k:g:0.5\n");
    cr_assert_eq(shell("gidx build -r k words").status, 0);
    expect_output("gsearch -k 0.9 kot dok", 0, "kot\tcot\t0.25\n");
    expect_output("gsearch -k 0.9 -r g kot dok", 0, "dok\tdog\t0.5\n");
    expect_output("gsearch -k 0.9 -r g -r stored kot dok", 0, "kot\tcot\t0.25\ndok\tdog\t0.5\n");
    expect_output("gsearch -k 0.9 -r none kot dok", 1, "");
    expect_output("gsearch -n 1 --swap kto", 0, "cot\t1.25\n");
}

Test(gsearch, json_has_a_line_for_every_input_line) {
    expect_output(
        "printf 'dog\\n\\n\"\\\\\\n a\\tb\\n' | gsearch -k 0 --json", 2,
        "{\"query\":\"dog\",\"matches\":[{\"word\":\"dog\",\"distance\":0,\"count\":7}]}\n"
        "{\"query\":\"\",\"matches\":[]}\n"
        "{\"query\":\"\\\"\\\\\",\"matches\":[]}\n"
        "{\"query\":\"a\\u0009b\",\"matches\":[],\"error\":\"stdin:4: the query may not hold a "
        "tab\"}\n");
}

Test(gsearch, a_bad_line_spoils_only_itself) {
    const outcome got = shell("printf 'cat\\n\\377\\ndog\\n' | gsearch -k 0");
    cr_expect_eq(got.status, 2);
    cr_expect_str_eq(got.out, "cat\tcat\t0\ndog\tdog\t0\n");
    cr_expect(strstr(got.err, "gsearch: stdin:2: not valid UTF-8") != NULL, "%s", got.err);
}

Test(gsearch, answers_a_query_before_the_next_comes, .timeout = 60) {
    for (int threads = 1; threads <= 2; threads++) {
        const outcome got = shell("rm -f in out; mkfifo in out; gsearch -j %d -k 0 <in >out &\n"
                                  "exec 3>in 4<out; for q in cat dog; do echo $q >&3; read -r a "
                                  "<&4; echo \"$a\"; done; exec 3>&-; wait",
                                  threads);
        cr_expect_str_eq(got.out, "cat\tcat\t0\ndog\tdog\t0\n");
    }
}

Test(gsearch, threads_and_kernels_change_nothing) {
    expect_output("gidx build /usr/share/dict/american-english; awk 'NR % 40 == 0' "
                  "/usr/share/dict/american-english > q\n"
                  "gsearch -k 2 <q >one; test $(wc -l <one) -gt 50000 && gsearch -k 2 -j 3 <q | "
                  "cmp - one &&\n"
                  "for k in portable avx2 avx512; do GSEARCH_KERNEL=$k gsearch -k 2 <q | cmp - one "
                  "|| exit; done",
                  0, "");
}

Test(gsearch, finds_the_index_by_option_then_environment) {
    expect_output("echo a | gidx build -d a -; echo b | GSEARCH_INDEX=b gidx build -\n"
                  "export GSEARCH_INDEX=b; gsearch x; gsearch -d a x",
                  0, "b\t1\na\t1\n");
}

Test(gsearch, refuses_bad_options) {
    expect_refusal("gsearch -k x cat", "-k: \"x\" is not a cost");
    expect_refusal("gsearch -k -1 cat", "negative");
    expect_refusal("gsearch -k nan cat", "not a cost");
    expect_refusal("gsearch cat -k", "-k needs a value");
    expect_refusal("gsearch -n 0 cat", "-n: \"0\" is not a whole number");
    expect_refusal("gsearch -j 100000 cat", "limit of 256");
    expect_refusal("gsearch --frobnicate cat", "unknown option --frobnicate");
    expect_refusal("gsearch --json=1 cat", "takes no value");
    expect_refusal("gsearch -k 1 --ties cat", "--ties needs -n");
    expect_refusal("gsearch --list words -d index.gidx cat", "give one");
    expect_refusal("gsearch --list -", "standard input can give only one");
    expect_refusal("gsearch -r missing cat", "missing");
    expect_refusal("gsearch -d missing cat", "missing: no such index");
    expect_refusal("gsearch -d words cat", "words: not a gsearch index");
    expect_refusal("GSEARCH_KERNEL=mmx gsearch cat", "GSEARCH_KERNEL");
    expect_refusal("gsearch cat >/dev/full", "cannot write");
}

Test(gsearch, takes_a_query_that_starts_with_a_dash) {
    expect_output("gsearch -k 1 -- -dog", 0, "dog\t1\n");
}

Test(gsearch, every_command_has_help_and_a_version) {
    expect_output(
        "for c in gidx gsearch; do $c --help | grep -q '^Examples:' && $c --version || exit; done",
        0, "gidx " GS_VERSION "\ngsearch " GS_VERSION "\n");
}

Test(gsearch, the_nearest_are_found_where_every_edit_is_free_or_forbidden) {
    expect_output("for costs in 'add:0 >rep:inf >rem:inf' 'rep:0 >add:inf >rem:inf' 'rep:inf "
                  ">add:inf >rem:inf'; do\n"
                  "printf '%s\\n' \">$costs\" | tr ' ' '\\n' > free\n"
                  "printf 'ox\\ncot\\n' | timeout 20 gsearch --list - -r free -n 2 -e "
                  "'<c[a,o:9000.000001]t>'; done",
                  0, "cot\t9000.000001\ncot\t9000.000001\ncot\t9000.000001\n");
}

Test(gsearch, exact_first_outranks_counts) {
    write_file("polish", "POLISH\t1\npolish\t9\nPolish\t2\npolishes\t50\n");
    expect_output("gsearch --list polish -i -n1 Polish", 0, "polish\t0\n");
    expect_output("gsearch --list polish -i -n1 --exact-first Polish", 0, "Polish\t0\n");
    expect_output(
        "gsearch --list polish -i --match prefix -k0 --exact-first POLISH | cut -f1 | xargs", 0,
        "POLISH polish Polish polishes\n");
}
