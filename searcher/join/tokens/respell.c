#include "searcher/join/tokens/respell.h"

#include "common/base/error.h"
#include "common/base/limits.h"
#include "common/text/fold.h"
#include "searcher/join/tokens/split.h"

typedef struct {
    u32_vec as_in_names;
    u32_vec as_in_searches;
    char_vec text;
    bool differs;
    bool is_unfit; /* no rule may have it, or it is folded away and would match anywhere */
} side;

static bool read_side(side *one, u32_run typed) {
    enum { BYTE_ORDER_MARK = 0xFEFF };
    one->as_in_searches.count = one->text.count = 0;
    if (!split_fold_side(typed, &one->as_in_names) ||
        !fold_append(&one->as_in_searches, typed.items, typed.count, JOIN_FOLDING))
        return false;
    const size_t count = one->as_in_names.count;
    one->is_unfit = count > MAX_RULE_LETTERS ||
                    (count == 0 ? typed.count > 0 : one->as_in_names.items[0] == BYTE_ORDER_MARK);
    one->differs = count != one->as_in_searches.count;
    for (size_t at = 0; at < count && !one->differs; at++)
        one->differs = one->as_in_names.items[at] != one->as_in_searches.items[at];
    return utf8_append(&one->text, one->as_in_names.items, count);
}

static span text_of(const side *one) {
    return (span){one->text.count > 0 ? one->text.items : "", one->text.count};
}

static gs_status respell(gs_rules *rules, rule given, side sides[2], gs_error *error) {
    const uint32_t *const letters = rules->letters.items + given.letters;
    if (!read_side(&sides[0], (u32_run){letters, given.left_length}) ||
        !read_side(&sides[1], (u32_run){letters + given.left_length, given.right_length}))
        return fail_memory(error);
    if (!(sides[0].differs || sides[1].differs) ||
        span_compare(text_of(&sides[0]), text_of(&sides[1])) == 0 || sides[0].is_unfit ||
        sides[1].is_unfit)
        return GS_OK;
    return rules_add_one(rules, text_of(&sides[0]), text_of(&sides[1]), given.cost, given.anchor,
                         error);
}

gs_status respell_rules(gs_rules *rules, gs_error *error) {
    side sides[2] = {0};
    gs_status status = GS_OK;
    const size_t given = rules->list.count;
    for (size_t at = 0; status == GS_OK && at < given; at++)
        status = respell(rules, rules->list.items[at], sides, error);
    for (size_t which = 0; which < COUNT_OF(sides); which++) {
        vec_free(&sides[which].as_in_names);
        vec_free(&sides[which].as_in_searches);
        vec_free(&sides[which].text);
    }
    return status;
}
