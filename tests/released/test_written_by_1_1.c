/* Indexes that release 1.1.0 wrote, which every later release must open unchanged:
 *
 *   compounds    from compounds.dic, and then added to and removed from
 *   context      the words of context.text, with a model of 40 copies of it, and swaps
 *   stored-SET   six words, with that release's built-in set */
#include "tests/support/shell.h"

TestSuite(written_by_1_1, .init = scratch_enter, .fini = scratch_leave);

static void take(const char *name) {
    cr_assert_eq(
        shell("cp '%s/tests/released/1.1.0/%s.index' index.gidx", SOURCE_FOLDER, name).status, 0);
    expect_output("gidx verify", 0, "index.gidx: OK\n");
}

static void expect_compounds(void) {
    expect_output("echo sailboat sailboathouse boatyard boatboat yardsail caféphones mast yards "
                  "theboat | gspell -l | xargs",
                  0, "boatboat yardsail yards theboat\n");
    expect_output("gspell --suggest -n1 sailbaot fone | cut -f2", 0, "sailboat\nphone\n");
}

Test(written_by_1_1, with_compounds) {
    take("compounds");
    expect_output("gidx dump | cut -f1 | xargs; gidx rules stored", 0,
                  "boat boats café cafés house houses mast phone phones sail sails the yard\n"
                  "f:ph:0.5\n");
    expect_compounds();
    expect_output("gidx add keel; gidx verify", 0, "index.gidx: OK\n");
    expect_compounds();
}

static void expect_context(void) {
    expect_output("gidx info | grep '^context' | xargs", 0, "context 2488\n");
    expect_output("echo 'We walked acress the bridge. The famous acress came from the town.' | "
                  "gspell --fix --eager",
                  0, "We walked across the bridge. The famous actress came from the town.\n");
    expect_output("gspell --segment theboatcame", 0, "the boat came\n");
}

Test(written_by_1_1, with_a_context_model) {
    take("context");
    expect_output("gidx info | head -2 | xargs; gsearch -k1 baot", 0,
                  "format 2 entries 36\nboat\t1\n");
    expect_context();
    expect_output("gidx add keel; gidx verify", 0, "index.gidx: OK\n");
    expect_context();
}

Test(written_by_1_1, with_the_english_rules) {
    take("stored-en");
    expect_output("gidx rules stored | cksum; gsearch -n1 fone", 0,
                  "2114231298 80082\nphone\t0.15\n");
    expect_output("gspell --suggest -n1 nollidge | cut -f2", 0, "knowledge\n");
}

Test(written_by_1_1, with_the_rules_for_scans) {
    take("stored-ocr");
    expect_output("gidx rules stored | cksum; gsearch -n1 rnodern", 0,
                  "3899061528 2452\nmodern\t0.3\n");
    expect_output("echo 'tbe rnodern wor1d' | gspell --fix", 0, "the modern world\n");
}
