/* Indexes of format 2, which every later release must open unchanged. One was built from
 * format-2.dic, and then added to and removed from. The other has ten billion entries. */
#include "tests/support/shell.h"

#define KEPT SOURCE_FOLDER "/tests/released/format-2"

TestSuite(format_2, .init = scratch_enter, .fini = scratch_leave);

Test(format_2, with_compounds) {
    expect_output(
        "cp '" KEPT "-compounds.index' index.gidx; gidx verify; gidx dump | cut -f1 | xargs", 0,
        "index.gidx: OK\nboot deur deuren honderd kWh onweer onweeren stad stadbood stom tijd "
        "tijden twee weer zeil\n");
    expect_output("echo tijdsdeuren deur-zeil tweetweehonderd stom Onweer staddeur stadboot "
                  "weeren KWH booten tijds honderdtwee | gspell -l | xargs",
                  0, "staddeur stadboot weeren KWH booten tijds honderdtwee\n");
    expect_output("gspell --suggest -n1 tijdsduer stoom | cut -f2 | grep -E 'deur|stom'", 0,
                  "tijdsdeur\n");
}

Test(format_2, vast) {
    expect_output("cp '" KEPT "-vast.index' index.gidx; gidx verify; gidx info | head -2 | xargs\n"
                  "gsearch -k1 jtuakakvblwcz | wc -l",
                  0, "index.gidx: OK\nformat 2 entries 10202010000\n10\n");
}
