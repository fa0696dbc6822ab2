#include "tests/support/model.h"

#include <string.h>

/* One reading of a query, folded. */
typedef struct {
    word text;
    int protection[MODEL_LETTERS];
    int gap_protection[MODEL_LETTERS + 1];
} reading;

static gs_cost least(gs_cost a, gs_cost b) {
    return a < b ? a : b;
}

word model_fold(const word *text, uint32_t flags) {
    static const struct {
        uint32_t flag, letter, folded[3];
    } table[] = {
        {GS_IGNORE_CASE, 'A', {'a'}},
        {GS_IGNORE_CASE, 'S', {'s'}},
        {GS_IGNORE_CASE, 0xC4, {0xE4}},
        {GS_IGNORE_CASE, 0xDF, {'s', 's'}},
        {GS_IGNORE_CASE, 0xFB01, {'f', 'i'}},
        {GS_IGNORE_CASE, 0xFB03, {'f', 'f', 'i'}},
        {GS_IGNORE_ACCENTS, 0xE4, {'a'}},
        {GS_IGNORE_ACCENTS, 0xC4, {'A'}},
        {GS_IGNORE_ACCENTS, 0x142, {'l'}},
        {GS_IGNORE_ACCENTS, 0x33F, {0}},
        {GS_IGNORE_MARKS, 0xE4, {'a'}},
        {GS_IGNORE_MARKS, 0x5B8, {0}},
        {GS_SPLIT_SYLLABLES, 0xD558, {0x314E, 0x314F}},
        {GS_SPLIT_SYLLABLES, 0xD55C, {0x314E, 0x314F, 0x3134}},
        {GS_SPLIT_SYLLABLES, 0xB098, {0x3134, 0x314F}},
    };
    word from = *text;
    for (uint32_t flag = GS_IGNORE_CASE; flag <= GS_SPLIT_SYLLABLES; flag *= 2) {
        if ((flags & flag) == 0)
            continue;
        word to = {0};
        for (size_t i = 0; i < from.length; i++) {
            const uint32_t same[3] = {from.letters[i]};
            const uint32_t *folded = same;
            for (size_t row = 0; row < sizeof table / sizeof *table; row++)
                if (table[row].flag == flag && table[row].letter == from.letters[i])
                    folded = table[row].folded;
            for (size_t j = 0; j < 3 && folded[j] != 0; j++)
                to.letters[to.length++] = folded[j];
        }
        from = to;
    }
    return from;
}

static bool ends_with(const uint32_t *letters, size_t length, const word *end) {
    return end->length <= length &&
           memcmp(letters + length - end->length, end->letters, end->length * sizeof *letters) == 0;
}

static bool rule_fits(const model_rule *rule, const reading *query, size_t i) {
    if (!ends_with(query->text.letters, i, &rule->left) ||
        (rule->anchor == 's' && i != rule->left.length) ||
        (rule->anchor == 'e' && i != query->text.length))
        return false;
    for (size_t at = i - rule->left.length; at < i; at++)
        if (query->protection[at] == 2)
            return false;
    return rule->left.length > 0 || (rule->right.length > 0 && query->gap_protection[i] != 2);
}

static gs_cost whole_distance(const model_metric *metric, const reading *query,
                              const uint32_t *entry, size_t length) {
    static gs_cost table[MODEL_LETTERS + 1][MODEL_LETTERS + 1];
    const uint32_t *const letters = query->text.letters;
    for (size_t i = 0; i <= query->text.length; i++) {
        const bool editable = i > 0 && query->protection[i - 1] == 0;
        for (size_t j = 0; j <= length; j++) {
            gs_cost best = i == 0 && j == 0 ? 0 : MODEL_NEVER;
            if (i > 0 && j > 0 && letters[i - 1] == entry[j - 1])
                best = least(best, table[i - 1][j - 1]);
            if (editable && j > 0)
                best = least(best, table[i - 1][j - 1] + metric->replace);
            if (editable)
                best = least(best, table[i - 1][j] + metric->remove);
            if (j > 0 && query->gap_protection[i] == 0)
                best = least(best, table[i][j - 1] + metric->add);
            if (editable && i > 1 && j > 1 && query->protection[i - 2] == 0 &&
                letters[i - 1] == entry[j - 2] && letters[i - 2] == entry[j - 1])
                best = least(best, table[i - 2][j - 2] + metric->swap);
            for (const model_rule *rule = metric->rules; rule < metric->rules + metric->rule_count;
                 rule++)
                if (ends_with(entry, j, &rule->right) && rule_fits(rule, query, i))
                    best = least(best,
                                 table[i - rule->left.length][j - rule->right.length] + rule->cost);
            table[i][j] = best;
        }
    }
    return table[query->text.length][length];
}

static gs_cost best_part(const model_metric *metric, const reading *query, const word *entry) {
    const size_t last_start =
        metric->part == GS_SUFFIX || metric->part == GS_INFIX ? entry->length : 0;
    const bool any_end = metric->part == GS_PREFIX || metric->part == GS_INFIX;
    gs_cost best = MODEL_NEVER;
    for (size_t start = 0; start <= last_start; start++)
        for (size_t end = any_end ? start : entry->length; end <= entry->length; end++)
            best = least(best, whole_distance(metric, query, entry->letters + start, end - start));
    return best;
}

/* Reading number `choice`, counting in mixed radix. Returns its price, or -1 past the last. */
static gs_cost spell_reading(const model_query *query, uint32_t flags, size_t choice,
                             reading *read) {
    gs_cost price = 0;
    read->text.length = 0;
    for (const model_position *at = query->positions; at < query->positions + query->length; at++) {
        word letter = {1, {at->letters[choice % at->count]}};
        price += at->prices[choice % at->count];
        choice /= at->count;
        letter = model_fold(&letter, flags);
        for (size_t i = 0; i < letter.length; i++) {
            read->protection[read->text.length] = at->protection;
            read->gap_protection[read->text.length] = i == 0 ? at->gap_protection : at->protection;
            read->text.letters[read->text.length++] = letter.letters[i];
        }
    }
    read->gap_protection[read->text.length] = query->positions[query->length].gap_protection;
    return choice == 0 ? price : -1;
}

gs_cost model_distance(const model_metric *metric, const model_query *query, const word *entry) {
    static model_metric folded;
    static reading read;
    memcpy(&folded, metric, offsetof(model_metric, rules));
    folded.part = metric->part;
    for (size_t i = 0; i < metric->rule_count; i++) {
        const model_rule *const rule = &metric->rules[i];
        folded.rules[i] =
            (model_rule){model_fold(&rule->left, metric->flags),
                         model_fold(&rule->right, metric->flags), rule->cost, rule->anchor};
    }
    const word folded_entry = model_fold(entry, metric->flags);
    gs_cost best = MODEL_NEVER;
    gs_cost price = 0;
    for (size_t choice = 0; (price = spell_reading(query, metric->flags, choice, &read)) >= 0;
         choice++)
        best = least(best, price + best_part(&folded, &read, &folded_entry));
    return best;
}

gs_cost model_step(const model_metric *metric, const word *query, size_t i, size_t i_end,
                   const word *entry, size_t j, size_t j_end) {
    static reading read;
    read.text = *query;
    const uint32_t *const from = query->letters + i;
    const uint32_t *const to = entry->letters + j;
    const size_t left = i_end - i;
    const size_t right = j_end - j;
    gs_cost best = MODEL_NEVER;
    if (left + right == 1)
        best = left == 1 ? metric->remove : metric->add;
    if (left == 1 && right == 1)
        best = from[0] == to[0] ? 0 : metric->replace;
    if (left == 2 && right == 2 && from[0] == to[1] && from[1] == to[0] && from[0] != from[1])
        best = metric->swap;
    for (const model_rule *rule = metric->rules; rule < metric->rules + metric->rule_count; rule++)
        if (rule->left.length == left && rule->right.length == right &&
            ends_with(entry->letters, j_end, &rule->right) && rule_fits(rule, &read, i_end))
            best = least(best, rule->cost);
    return best;
}
