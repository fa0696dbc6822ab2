#include "tests/support/cases.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

enum { BARE_ACCENT = 0x33F, VOWEL_SIGN = 0x5B8, STRANGER = 'z' };

size_t roll(dice *random, size_t bound) {
    random->state = random->state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)((random->state ^ random->state >> 29) >> 32) % bound;
}

uint32_t random_letter(dice *random) {
    static const uint32_t folding[] = {'a',  's',  's',  'f',    'i',    'l',   'A',        'S',
                                       0xC4, 0xE4, 0xDF, 0xFB01, 0xFB03, 0x142, BARE_ACCENT};
    static const uint32_t marked[] = {'a',    'A',    0xE4,   0x5E9, VOWEL_SIGN,
                                      0xD558, 0xD55C, 0xB098, 0x3134};
    switch (random->letters) {
    case LETTERS_MARKED:
        return marked[roll(random, sizeof marked / sizeof *marked)];
    case LETTERS_FEW:
        return 'a' + (uint32_t)roll(random, 3);
    case LETTERS_FOLDING:
        return folding[roll(random, sizeof folding / sizeof *folding)];
    case LETTERS_MANY:
        return roll(random, 2) == 0 ? 'a' + (uint32_t)roll(random, 25)
                                    : 0x1F600 + (uint32_t)roll(random, 50);
    default:
        return 0x4E00 + (uint32_t)roll(random, 3000);
    }
}

uint32_t random_folding(dice *random) {
    if (random->letters == LETTERS_MARKED)
        return (uint32_t)roll(random, 32) & ~(uint32_t)GS_PATTERN;
    return random->letters == LETTERS_FOLDING ? (uint32_t)roll(random, 4) : 0;
}

word random_word(dice *random, size_t shortest, size_t longest) {
    word made = {shortest + roll(random, longest - shortest + 1), {0}};
    for (size_t i = 0; i < made.length; i++)
        made.letters[i] = random_letter(random);
    return made;
}

static gs_cost random_cost(dice *random, bool fine) {
    if (roll(random, 12) == 0)
        return 0;
    return fine ? (gs_cost)roll(random, 1200000) : (gs_cost)(1 + roll(random, 12)) * 100000;
}

static gs_cost random_plain_cost(dice *random, bool fine) {
    const size_t kind = roll(random, 10);
    return kind < 6 ? GS_COST_ONE : kind == 6 ? MODEL_NEVER : 2 * random_cost(random, fine);
}

void random_metric(dice *random, model_metric *metric) {
    const bool fine = roll(random, 4) == 0;
    metric->replace = random_plain_cost(random, fine);
    metric->add = random_plain_cost(random, fine);
    metric->remove = random_plain_cost(random, fine);
    metric->swap = roll(random, 2) == 0 ? MODEL_NEVER : random_plain_cost(random, fine);
    metric->rule_count = roll(random, 5) == 0 ? 0 : roll(random, 12);
    metric->flags = 0;
    metric->part = GS_WHOLE;
    for (model_rule *rule = metric->rules; rule < metric->rules + metric->rule_count; rule++) {
        const size_t longest = roll(random, 5) == 0 ? 6 : 2;
        rule->left = random_word(random, 0, longest);
        rule->right = random_word(random, rule->left.length == 0, longest);
        word *const side = roll(random, 2) == 0 ? &rule->left : &rule->right;
        if (side->length > 0 && roll(random, 8) == 0)
            side->letters[roll(random, side->length)] = STRANGER;
        rule->cost = random_cost(random, fine);
        rule->anchor = "se\0\0\0\0"[roll(random, 6)];
    }
}

static void splice(word *text, size_t at, size_t removed, const word *added) {
    memmove(text->letters + at + added->length, text->letters + at + removed,
            (text->length - at - removed) * sizeof(uint32_t));
    memcpy(text->letters + at, added->letters, added->length * sizeof(uint32_t));
    text->length += added->length - removed;
}

static bool undo_rule(dice *random, const model_rule *rule, word *text) {
    if (rule->right.length > text->length)
        return false;
    const size_t places = text->length - rule->right.length + 1;
    const size_t first = rule->anchor == 's'   ? 0
                         : rule->anchor == 'e' ? places - 1
                                               : roll(random, places);
    for (size_t i = 0; i < places; i++) {
        const size_t at = (first + i) % places;
        if (memcmp(text->letters + at, rule->right.letters,
                   rule->right.length * sizeof(uint32_t)) == 0) {
            splice(text, at, rule->right.length, &rule->left);
            return true;
        }
    }
    return false;
}

word random_corruption(dice *random, const model_metric *metric, const word *entry,
                       size_t changes) {
    word text = *entry;
    for (size_t left = roll(random, changes + 1); left > 0; left--) {
        bool undone = false;
        for (size_t tries = roll(random, 4); tries > 0 && !undone && metric->rule_count > 0;
             tries--)
            undone = undo_rule(random, &metric->rules[roll(random, metric->rule_count)], &text);
        if (undone)
            continue;
        const size_t at = roll(random, text.length + 1);
        word added = random_word(random, 0, 1);
        size_t removed = at < text.length ? roll(random, 2) : 0;
        if (at + 1 < text.length && roll(random, 4) == 0) {
            added = (word){2, {text.letters[at + 1], text.letters[at]}};
            removed = 2;
        }
        splice(&text, at, removed, &added);
    }
    return text;
}

void plain_query(const word *text, model_query *query) {
    query->length = text->length;
    for (size_t i = 0; i <= text->length; i++)
        query->positions[i] =
            (model_position){1, {i < text->length ? text->letters[i] : 0}, {0}, 0, 0};
}

static char *put_letter(char *out, uint32_t letter) {
    return out + utf8proc_encode_char((utf8proc_int32_t)letter, (utf8proc_uint8_t *)out);
}

static char *put_cost(char *out, gs_cost cost) {
    if (cost >= MODEL_NEVER)
        return stpcpy(out, ":inf");
    return out + sprintf(out, ":%d.%06d", (int)(cost / GS_COST_ONE), (int)(cost % GS_COST_ONE));
}

static char *put_word(char *out, const word *text) {
    for (size_t i = 0; i < text->length; i++)
        out = put_letter(out, text->letters[i]);
    return out;
}

void word_text(const word *text, char *out) {
    *put_word(out, text) = '\0';
}

void rules_text(const model_metric *metric, char *out) {
    out = put_cost(stpcpy(out, ">rep"), metric->replace);
    out = put_cost(stpcpy(out, "\n>add"), metric->add);
    out = put_cost(stpcpy(out, "\n>rem"), metric->remove);
    out = put_cost(stpcpy(out, "\n>swap"), metric->swap);
    for (const model_rule *rule = metric->rules; rule < metric->rules + metric->rule_count;
         rule++) {
        out = put_word(stpcpy(out, "\n"), &rule->left);
        out = put_cost(put_word(stpcpy(out, ":"), &rule->right), rule->cost);
        out = stpcpy(out, rule->anchor == 's' ? ":start" : rule->anchor == 'e' ? ":end" : "");
    }
    *out = '\0';
}

static uint32_t visible_letter(dice *random) {
    uint32_t letter = BARE_ACCENT;
    while (letter == BARE_ACCENT || letter == VOWEL_SIGN)
        letter = random_letter(random);
    return letter;
}

static char *put_position(dice *random, model_position *at, size_t *readings, char *out) {
    if (at->letters[0] == BARE_ACCENT || at->letters[0] == VOWEL_SIGN)
        at->letters[0] = visible_letter(random);
    if (*readings > 8 || roll(random, 3) != 0)
        return put_letter(out, at->letters[0]);
    at->count = 1 + roll(random, MODEL_ALTERNATIVES);
    *readings *= at->count;
    const size_t original = roll(random, at->count);
    const uint32_t letter = at->letters[0];
    const bool priced = roll(random, 2) == 0;
    const bool fine = roll(random, 6) == 0;
    *out++ = '[';
    for (size_t i = 0; i < at->count; i++) {
        at->letters[i] = i == original ? letter : visible_letter(random);
        out = put_letter(priced && i > 0 ? stpcpy(out, ",") : out, at->letters[i]);
        at->prices[i] = priced ? random_cost(random, fine) : 0;
        if (at->prices[i] > 0)
            out = put_cost(out, at->prices[i]);
    }
    return stpcpy(out, "]");
}

void random_pattern(dice *random, model_query *query, char *out) {
    size_t readings = 1;
    int before = 0;
    for (size_t start = 0, end = 0; start < query->length; start = end) {
        end = start + 1 + roll(random, query->length - start);
        const int protection = roll(random, 2) == 0 ? 0 : 1 + (int)roll(random, 2);
        const bool guards_start = protection > 0 && start == 0 && roll(random, 2) == 0;
        const bool guards_end = protection > 0 && end == query->length && roll(random, 2) == 0;
        for (int i = 0; i < (protection > 0) + guards_start; i++)
            *out++ = " (<"[protection];
        for (size_t i = start; i < end; i++) {
            query->positions[i].protection = query->positions[i].gap_protection = protection;
            out = put_position(random, &query->positions[i], &readings, out);
        }
        for (int i = 0; i < (protection > 0) + guards_end; i++)
            *out++ = " )>"[protection];
        if (!guards_start && before < protection)
            query->positions[start].gap_protection = before;
        if (guards_end)
            query->positions[end].gap_protection = protection;
        before = protection;
    }
    *out = '\0';
}
