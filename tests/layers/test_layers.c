/* The check on includes must fail when it should. */
#include "tests/support/shell.h"

TestSuite(layers, .init = scratch_enter, .fini = scratch_leave);

static void expect_fault(const char *change, const char *fault) {
    const outcome got =
        shell("rm -rf *; (cd '" SOURCE_FOLDER "'; tar c common indexer searcher) | tar x\n"
              "%s; '" SOURCE_FOLDER "/scripts/check-layers' .",
              change);
    cr_expect(got.status == (fault[0] != '\0') && strstr(got.err, fault) != NULL, "%s\n%s", change,
              got.err);
}

Test(layers, hold_and_breaches_are_named) {
    expect_fault("true", "");
    expect_fault("echo '#include \"searcher/engine/searcher.h\"' > searcher/speller/x.c",
                 "x.c:1: searcher/speller/ may not include searcher/engine/searcher.h");
    expect_fault("echo '#include \"../../indexer/build/source.h\"' > searcher/engine/x.c",
                 "may not include indexer/build/source.h");
    expect_fault("echo '#include <common/index/index.h>' > indexer/gidx/x.c", "may not include");
    expect_fault("echo '#include \"indexer/build/source.h\"' >> indexer/build/entries.c",
                 "in a circle");
    expect_fault("echo '#include <unistd.h>' > common/text/x.c",
                 "only common/os/ may include unistd.h");
    expect_fault("echo '#include \"common/os/posix.h\"' > indexer/gidx/x.c", "may not include");
    expect_fault("echo '#include \"common/os/cli/terminal.h\"' > searcher/join/x.c",
                 "may not include");
    expect_fault("mkdir searcher/new; touch searcher/new/x.c", "is in no layer");
}
