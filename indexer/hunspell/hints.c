#include "indexer/hunspell/hints.h"

#include "common/base/error.h"
#include "indexer/hunspell/fields.h"

/* Hunspell gives no costs, only this order. */
#define RELATED_COST (3 * GS_COST_ONE / 10)
#define REPLACEMENT_COST (5 * GS_COST_ONE / 10)
#define NEIGHBOUR_COST (8 * GS_COST_ONE / 10)

/* A rule has one anchor, so one for a whole word keeps only its start. */
static gs_status add_replacement(gs_rules *rules, span from, span to, gs_error *error) {
    const bool at_start = from.bytes[0] == '^';
    const bool at_end = from.length > 1 && from.bytes[from.length - 1] == '$';
    from = (span){from.bytes + at_start, from.length - at_start - at_end};
    char_vec text = {0};
    gs_status status =
        chars_append(&text, from.bytes, from.length) && chars_append(&text, to.bytes, to.length)
            ? GS_OK
            : fail_memory(error);
    for (size_t i = 0; i < text.count; i++)
        if (text.items[i] == '_')
            text.items[i] = ' ';
    if (status == GS_OK)
        status = rules_add_one(rules, (span){text.items, from.length},
                               (span){text.items + from.length, to.length}, REPLACEMENT_COST,
                               at_start ? ANCHOR_START
                               : at_end ? ANCHOR_END
                                        : ANCHOR_NONE,
                               error);
    vec_free(&text);
    return status;
}

/* A letter, or where `grouped` the letters in a pair of brackets. */
static span take_member(span *text, bool grouped) {
    const char *const close =
        grouped && text->bytes[0] == '(' ? memchr(text->bytes, ')', text->length) : NULL;
    const size_t size = close != NULL ? (size_t)(close - text->bytes) + 1
                                      : utf8_decode(text->bytes, text->length, &(uint32_t){0});
    const span member =
        close != NULL ? (span){text->bytes + 1, size - 2} : (span){text->bytes, size};
    *text = (span){text->bytes + size, text->length - size};
    return member;
}

static gs_status add_both_ways(gs_rules *rules, span one, span other, gs_cost cost,
                               gs_error *error) {
    if (span_compare(one, other) == 0)
        return GS_OK;
    TRY(rules_add_one(rules, one, other, cost, ANCHOR_NONE, error));
    return rules_add_one(rules, other, one, cost, ANCHOR_NONE, error);
}

static gs_status add_related(gs_rules *rules, span group, gs_error *error) {
    while (group.length > 0) {
        const span one = take_member(&group, true);
        for (span rest = group; rest.length > 0;)
            TRY(add_both_ways(rules, one, take_member(&rest, true), RELATED_COST, error));
    }
    return GS_OK;
}

static gs_status add_neighbours(gs_rules *rules, span rows, gs_error *error) {
    for (span before = span_of("|"); rows.length > 0;) {
        const span key = take_member(&rows, false);
        if (!span_equals(before, "|") && !span_equals(key, "|"))
            TRY(add_both_ways(rules, before, key, NEIGHBOUR_COST, error));
        before = key;
    }
    return GS_OK;
}

gs_status hints_add(gs_rules *rules, span keyword, span rest, gs_error *error) {
    if (is_table_size(rest))
        return GS_OK;
    const span first = next_field(&rest);
    const span second = next_field(&rest);
    if (span_equals(keyword, "REP") && second.length > 0)
        return add_replacement(rules, first, second, error);
    if (span_equals(keyword, "MAP"))
        return add_related(rules, first, error);
    return span_equals(keyword, "KEY") ? add_neighbours(rules, first, error) : GS_OK;
}
