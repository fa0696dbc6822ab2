#include "searcher/engine/plan/letters.h"

#include "common/text/fold.h"

/* Letters that fold to several bring only a hundred or so further ones. */
enum { MOST_EXTRA_LETTERS = 1024 };

/* The table is at most half full, or for a vast alphabet two thirds. */
enum { ROOMY_LETTERS = 50000 };

static uint32_t enter(letter_table *letters, uint32_t letter) {
    const uint32_t place = letter_place(letters, letter);
    if (letters->table[place].letter == 0) {
        letters->table[place] =
            (folded_letter){.key = UINT64_C(1) << MIN(letters->count, KEYED_LETTERS),
                            .number = letters->count,
                            .letter = letter};
        letters->count++;
    }
    return place;
}

static bool add_label(letter_table *letters, direction way, uint32_t label, uint32_t letter,
                      uint32_t flags) {
    uint32_t folded[MAX_FOLDED];
    const size_t length = fold_letter(letter, flags, folded);
    const label_set bits =
        label < COMMON_LABELS ? UINT64_C(1) << label : RARE_BIT | rare_label_bit(label);
    label_view view = {.place = letters->vanished};
    view.text_length = (uint32_t)utf8_encode(letter, view.text);
    letters->labels[way].items[label] = view;
    letters->irregular = letters->irregular || length != 1;
    if (length == 0)
        letters->vanishing |= bits;
    for (size_t i = 0; i < length; i++) {
        if (i > 0) {
            label = letters->labels[way].items[label].next = (uint32_t)letters->labels[way].count;
            if (!vec_push(&letters->labels[way], (label_view){0}))
                return false;
        }
        const uint32_t place = enter(letters, folded[way == FORWARD ? i : length - 1 - i]);
        letters->labels[way].items[label].place = place;
        folded_letter *const known = &letters->table[place];
        known->labels |= bits;
        if ((bits & RARE_BIT) == 0)
            continue;
        known->lowest_rare = known->lowest_rare == 0 ? letter : MIN(known->lowest_rare, letter);
        known->highest_rare = MAX(known->highest_rare, letter);
    }
    return true;
}

bool letter_table_build(letter_table *letters, const gs_index *index, uint32_t flags) {
    uint32_t size = 256;
    const uint32_t count = index->letter_count;
    while (size <=
           count + MIN(count, count / 2 + ROOMY_LETTERS) + MIN(2 * count, MOST_EXTRA_LETTERS))
        size *= 2;
    letters->table = calloc((size_t)size + 1, sizeof *letters->table);
    letters->place_mask = size - 1;
    letters->vanished = size;
    letters->other = index->letter_count;
    if (letters->table == NULL)
        return false;
    for (direction way = FORWARD; way < DIRECTIONS; way++) {
        if (!vec_resize(&letters->labels[way], (size_t)index->letter_count + 1))
            return false;
        for (uint32_t label = 0; label < index->letter_count; label++)
            if (!add_label(letters, way, label, index->alphabet[label], flags))
                return false;
        letters->labels[way].items[letters->other] =
            (label_view){.place = letter_place(letters, 0)};
    }
    return true;
}

void letter_table_free(letter_table *letters) {
    free(letters->table);
    for (direction way = FORWARD; way < DIRECTIONS; way++)
        vec_free(&letters->labels[way]);
}
