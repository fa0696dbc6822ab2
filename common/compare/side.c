#include "common/compare/side.h"

#include "common/text/fold.h"

static bool start(side *made, bool of_words) {
    made->text.count = made->letters.count = made->origins.count = made->typed_length = 0;
    made->of_words = of_words;
    return vec_reserve(&made->text, 1) && vec_reserve(&made->letters, 1);
}

/* An accent that folds away goes with the letter before it, or at the start with the one after. */
bool side_from_letters(side *made, const u32_vec *typed, uint32_t flags) {
    if (!start(made, false) || !vec_reserve(&made->text, 4 * typed->count) ||
        !vec_reserve(&made->letters, MAX_FOLDED * typed->count) ||
        !vec_reserve(&made->origins, MAX_FOLDED * typed->count))
        return false;
    letter_origin *const origins = made->origins.items;
    size_t count = 0;
    uint32_t end = 0;
    for (size_t i = 0; i < typed->count; i++) {
        const uint32_t first = count == 0 ? 0 : end;
        end += (uint32_t)utf8_encode(typed->items[i], made->text.items + end);
        const size_t length = fold_letter(typed->items[i], flags, made->letters.items + count);
        for (size_t j = 0; j < length; j++)
            origins[count++] = (letter_origin){j == 0 ? first : end, end, j > 0};
        if (count > 0)
            origins[count - 1].end = end;
    }
    made->text.count = end;
    made->letters.count = made->origins.count = count;
    made->typed_length = typed->count;
    return true;
}

static bool add_origin(side *made, const uint32_t *typed, size_t count, bool inner) {
    const uint32_t first = (uint32_t)made->text.count;
    return utf8_append(&made->text, typed, count) &&
           vec_push(&made->origins, (letter_origin){first, (uint32_t)made->text.count, inner});
}

bool side_from_words(side *made, const u32_vec *typed, vocabulary *words) {
    bool ok = start(made, true);
    for (size_t first = 0, end = 0; ok && next_word(typed->items, typed->count, &first, &end);)
        ok = vocabulary_number(words, typed->items + first, end - first, &made->letters) &&
             add_origin(made, typed->items + first, end - first, false);
    made->typed_length = made->letters.count;
    return ok;
}

bool side_from_pattern(side *made, const query_graph *asked, uint32_t flags) {
    bool ok = start(made, false);
    for (size_t i = 0; ok && i < asked->arcs.count; i++) {
        const query_arc *const arc = &asked->arcs.items[i];
        const uint32_t *const typed = asked->typed.items + arc->typed;
        uint32_t folded[MAX_FOLDED];
        const bool inner = arc->typed_count == 0 || fold_letter(*typed, flags, folded) == 0;
        ok = vec_push(&made->letters, arc->letter) &&
             add_origin(made, typed, arc->typed_count, inner);
    }
    for (uint32_t cell = 0; ok && cell < asked->last; cell++)
        made->typed_length += !side_splits(made, asked->cells.items[cell].first_arc);
    return ok;
}

void side_free(side *text) {
    vec_free(&text->text);
    vec_free(&text->letters);
    vec_free(&text->origins);
}
