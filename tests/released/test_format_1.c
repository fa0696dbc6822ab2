/* Indexes that release 1.0.0 wrote, and then added to and removed from. Every later release must
 * pass this file and open those unchanged. One has the fragment dictionary; the other was patched
 * in place of a rebuild, so it has dead slots. */
#include "tests/support/shell.h"

#define KEPT SOURCE_FOLDER "/tests/released/format-1"

TestSuite(format_1, .init = scratch_enter, .fini = scratch_leave);

static void expect_whole(const char *name, const char *has_fragments) {
    cr_assert_eq(shell("cp '" KEPT "-%s.index' index.gidx", name).status, 0);
    expect_output("gidx verify; gidx dump | cmp - '" KEPT ".entries'", 0, "index.gidx: OK\n");
    expect_output("gidx rules stored", 0,
                  "# kept with the index\nf:ph:0.2\n:s:0.3:end\n>swap:0.5\n");
    expect_output("gidx info --json | grep -o '\"fragments\":[a-z]*'", 0, has_fragments);
    expect_output("gsearch -k 1 fone; gsearch -k 1 amba; gsearch -k 1 xmega; gsearch -k 1 日本", 0,
                  "phone\t0.2\nsamba\t1\nmamba\t1\nΩmega\t1\n日本語\t1\n");
    expect_output("gsearch -i --ignore-accents -k 0 STRASSE LODZ | cut -f2", 0, "Straße\nłódź\n");
    expect_output("gsearch -r none -n 1 'teh quack brwon box jumped over lazy dogs' | cut -c 1-9",
                  0, "the quick\n");
    expect_output("gsearch --match prefix -n 2 n1; gsearch --match infix -k 0.2 fone", 0,
                  "n160\t0\nn159\t0\nphone\t0.2\nphoneme\t0.2\nheadphone\t0.2\n");
    expect_output("gsearch --fragments xambam", 0, "1\tamba\t2\tpart\n3\tbam\t1\tword\n");
    expect_output("gidx add mambo; gidx verify; gidx dump | grep -v '^mambo' | cmp - '" KEPT
                  ".entries'",
                  0, "index.gidx: OK\n");
}

Test(format_1, with_fragments) {
    expect_whole("fragments", "\"fragments\":true\n");
}

Test(format_1, patched) {
    expect_whole("patched", "\"fragments\":false\n");
}
