#include "indexer/build/alphabet.h"

#include "common/base/sort.h"
#include "common/index/format.h"
#include "common/morphology/runs.h"

static bool tally(u64_vec *uses, uint32_t *longest, const gs_builder *builder) {
    for (size_t i = 0; i < builder->handles.count; i++) {
        const char *const word = entry_word(builder, i);
        const size_t length = strlen(word);
        uint32_t letters = 0;
        for (size_t at = 0; at < length; letters++) {
            uint32_t letter = 0;
            at += utf8_decode(word + at, length - at, &letter);
            if (!alphabet_count_use(uses, letter))
                return false;
        }
        *longest = MAX(*longest, letters);
    }
    return true;
}

static int commoner_first(const void *left, const void *right, void *uses) {
    const uint32_t a = *(const uint32_t *)left;
    const uint32_t b = *(const uint32_t *)right;
    const uint64_t *const counts = uses;
    return counts[a] != counts[b] ? ORDER(counts[b], counts[a]) : ORDER(a, b);
}

bool alphabet_from_uses(alphabet *chosen, const u64_vec *uses) {
    u32_vec *const letters = &chosen->letters;
    if (!vec_reserve(letters, 1) || !vec_resize(&chosen->labels, uses->count))
        return false;
    for (uint32_t letter = 0; letter < uses->count; letter++)
        if (uses->items[letter] != 0 && !vec_push(letters, letter))
            return false;
    if (!sort_items(letters->items, letters->count, sizeof(uint32_t), commoner_first, uses->items))
        return false;
    qsort(letters->items, MIN(letters->count, COMMON_LABELS), sizeof(uint32_t), lower_number_first);
    for (uint32_t label = 0; label < letters->count; label++)
        chosen->labels.items[letters->items[label]] = label;
    return true;
}

bool alphabet_choose(alphabet *chosen, const gs_builder *builder) {
    u64_vec uses = {0};
    const bool ok = tally(&uses, &chosen->longest, builder) && alphabet_from_uses(chosen, &uses);
    vec_free(&uses);
    return ok;
}

void alphabet_free(alphabet *chosen) {
    vec_free(&chosen->letters);
    vec_free(&chosen->labels);
}
