/* Plain distances against an outside implementation. */
#include <criterion/criterion.h>
#include <edlib.h>

#include "tests/support/cases.h"

enum { LONGEST = 3000 };

static size_t mutate(dice *random, const char *text, size_t length, size_t one_in, char *out) {
    size_t used = 0;
    for (size_t i = 0; i < length; i++) {
        const size_t luck = roll(random, 3 * one_in);
        if (luck < 2)
            out[used++] = (char)('a' + roll(random, 4));
        if (luck == 0 || luck > 2)
            out[used++] = text[i];
    }
    return used;
}

static void compare_with_edlib(const char *rule_lines, size_t longest) {
    static const gs_part parts[] = {GS_WHOLE, GS_PREFIX, GS_INFIX};
    static const EdlibAlignMode modes[] = {EDLIB_MODE_NW, EDLIB_MODE_SHW, EDLIB_MODE_HW};
    static char entry[LONGEST];
    static char query[2 * LONGEST];
    gs_rules *rules = NULL;
    cr_assert(gs_rules_new(&rules, NULL) == GS_OK &&
              gs_rules_add(rules, rule_lines, NULL) == GS_OK);
    for (size_t seed = 0; seed < 300; seed++) {
        dice random = {seed + 1, LETTERS_FEW};
        const size_t length = 1 + roll(&random, 1 + roll(&random, longest));
        for (size_t i = 0; i < length; i++)
            entry[i] = (char)('a' + roll(&random, 4));
        const size_t skipped = roll(&random, 2) * roll(&random, length);
        size_t typed = mutate(&random, entry + skipped, 1 + roll(&random, length - skipped),
                              1 + roll(&random, 30), query);
        query[typed++] = 'a';
        const gs_metric metric = {sizeof metric, rules, 0, parts[seed % 3]};
        gs_comparer *comparer = NULL;
        gs_cost distance = 0;
        cr_assert(gs_comparer_new(&metric, GS_LETTERS, &comparer, NULL) == GS_OK &&
                  gs_comparer_set(comparer, query, typed, entry, length, NULL, NULL) == GS_OK &&
                  gs_comparer_distance(comparer, &distance, NULL) == GS_OK);
        const EdlibAlignResult theirs =
            edlibAlign(query, (int)typed, entry, (int)length,
                       edlibNewAlignConfig(-1, modes[seed % 3], EDLIB_TASK_DISTANCE, NULL, 0));
        cr_assert_eq(distance, theirs.editDistance * GS_COST_ONE, "seed %zu", seed);
        edlibFreeAlignResult(theirs);
        gs_comparer_free(comparer);
    }
    gs_rules_free(rules);
}

Test(edlib, agrees_with_the_bit_vectors) {
    compare_with_edlib("", LONGEST);
}

/* A swap that costs two edits changes nothing, but rules the bit vectors out. */
Test(edlib, agrees_with_the_general_table) {
    compare_with_edlib(">swap:2", LONGEST / 4);
}
