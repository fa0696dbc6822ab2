#include "common/rules/language.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "common/base/strings.h"

/* Of the released set: its size, and the sum of its rules' hashes. */
enum { RELEASED_ENGLISH_RULES = 6703 };
static const uint64_t released_english_sum = UINT64_C(0x67727096980118D9);

static uint64_t hash_of(const gs_rules *rules, size_t number) {
    const rule *const one = &rules->list.items[number];
    const uint64_t rest = (uint64_t)one->cost << 16 | (uint64_t)one->anchor << 8 | one->left_length;
    return XXH3_64bits_withSeed(rules->letters.items + one->letters,
                                ((size_t)one->left_length + one->right_length) * sizeof(uint32_t),
                                rest);
}

static size_t next_taken(const gs_rules *rules, size_t number) {
    while (number < rules->list.count && rules->list.items[number].cost == COST_NEVER)
        number++;
    return number;
}

/* Other rules may stand before and after them, and among them any that are never taken. */
static bool include_released_english(const gs_rules *rules) {
    uint64_t sum = 0;
    size_t oldest = next_taken(rules, 0);
    for (size_t i = oldest, count = 1; i < rules->list.count;
         i = next_taken(rules, i + 1), count++) {
        sum += hash_of(rules, i);
        if (count > RELEASED_ENGLISH_RULES) {
            sum -= hash_of(rules, oldest);
            oldest = next_taken(rules, oldest + 1);
        }
        if (sum == released_english_sum)
            return true;
    }
    return false;
}

bool rules_are_for_english(const gs_rules *rules) {
    return rules->names_english || include_released_english(rules);
}

gs_status rules_name_language(gs_rules *rules, span name, gs_error *error) {
    size_t code = 0;
    while (code < name.length && ascii_lower(name.bytes[code]) >= 'a' &&
           ascii_lower(name.bytes[code]) <= 'z')
        code++;
    if (code < 2 || code > 3 ||
        (code < name.length && name.bytes[code] != '_' && name.bytes[code] != '-'))
        return fail(error, GS_ERROR_INPUT,
                    "\"%.*s\" is not a language's code; write one such as en or de_AT",
                    QUOTED_SPAN(name));
    rules->names_english |= code == 2 && starts_alike(name.bytes, "en", code);
    return GS_OK;
}
