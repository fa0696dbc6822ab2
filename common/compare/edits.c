#include "common/compare/edits.h"

void pool_append(piece_pool *pool, const char *bytes, size_t length, gs_piece *piece) {
    pool->out_of_memory |= !chars_append(&pool->text, bytes, length);
    piece->length += length;
}

void pool_add_letter(piece_pool *pool, const side *text, size_t letter, bool typed,
                     gs_piece *piece) {
    const letter_origin origin = text->origins.items[letter];
    char folded[4];
    if (text->of_words && piece->letters > 0)
        pool_append(pool, " ", 1, piece);
    if (typed)
        pool_append(pool, text->text.items + origin.start, origin.end - origin.start, piece);
    else
        pool_append(pool, folded, utf8_encode(text->letters.items[letter], folded), piece);
    piece->letters++;
}

void pool_end_piece(piece_pool *pool) {
    pool->out_of_memory |= !vec_push(&pool->text, '\0');
}

static bool splits_query(const step_source *source, uint32_t cell) {
    return side_splits(source->query, source->pair->asked->cells.items[cell].first_arc);
}

gs_edit edit_of_steps(const step_source *source, const path_step *steps, size_t count,
                      piece_pool *pool) {
    const path_step *const last = &steps[count - 1];
    gs_edit edit = {.kind = steps->step.kind};
    bool typed = !splits_query(source, steps->cell) && !splits_query(source, last->step.to);
    for (const path_step *next = steps; next <= last; next++) {
        reading taken;
        reading_of_step(source->readings, source->pair, next->at, &next->step, &taken);
        for (size_t i = 0; i < taken.count; i++)
            pool_add_letter(pool, source->query, taken.arcs[i], typed, &edit.from);
        edit.cost += next->step.cost;
    }
    pool_end_piece(pool);
    const size_t end = last->at + last->step.entry_letters;
    typed = !side_splits(source->entry, steps->at) && !side_splits(source->entry, end);
    for (size_t at = steps->at; at < end; at++)
        pool_add_letter(pool, source->entry, at, typed, &edit.to);
    pool_end_piece(pool);
    return edit;
}

static bool starts_inside_a_letter(const step_source *source, const path_step *step) {
    return splits_query(source, step->cell) || side_splits(source->entry, step->at);
}

/* How many of the steps make the next edit: it holds whole letters, and a whole outside end. */
static size_t steps_in_edit(const step_source *source, const path_step *steps, size_t most) {
    size_t count = 0;
    for (size_t end = 0; end < most && steps[end].step.kind == GS_EDIT_OUTSIDE;)
        if (++end == most || !starts_inside_a_letter(source, &steps[end]))
            count = end;
    if (count > 0)
        return count;
    for (count = 1; count < most && starts_inside_a_letter(source, &steps[count]);)
        count++;
    return count;
}

static bool needs_parts(const path_step *steps, size_t count) {
    const gs_edit_kind kind = steps->step.kind;
    for (size_t i = 1; i < count; i++)
        if (steps[i].step.kind != kind || (kind != GS_EDIT_SAME && kind != GS_EDIT_OUTSIDE))
            return true;
    return false;
}

static bool add_edit(alignment *made, const step_source *source, const path_step *steps,
                     size_t count) {
    gs_edit edit = edit_of_steps(source, steps, count, &made->edit_texts);
    if (needs_parts(steps, count)) {
        edit.kind = GS_EDIT_FOLDED;
        edit.part_count = count;
    }
    for (size_t i = 0; i < edit.part_count; i++)
        if (!vec_push(&made->parts, edit_of_steps(source, &steps[i], 1, &made->part_texts)))
            return false;
    return vec_push(&made->edits, edit);
}

/* A string of nothing but ignored accents has no letter, so no step spells it. */
static bool add_ignored_text(alignment *made, const step_source *source) {
    const size_t from = source->query->letters.count == 0 ? source->query->text.count : 0;
    const size_t to = source->entry->letters.count == 0 ? source->entry->text.count : 0;
    if (from + to == 0)
        return true;
    gs_edit edit = {.kind = GS_EDIT_SAME};
    pool_append(&made->edit_texts, source->query->text.items, from, &edit.from);
    pool_end_piece(&made->edit_texts);
    pool_append(&made->edit_texts, source->entry->text.items, to, &edit.to);
    pool_end_piece(&made->edit_texts);
    return vec_push(&made->edits, edit);
}

static void place_texts(alignment *made) {
    const char *edit_text = made->edit_texts.text.items;
    const char *part_text = made->part_texts.text.items;
    gs_edit *part = made->parts.items;
    for (gs_edit *edit = made->edits.items; edit < made->edits.items + made->edits.count; edit++) {
        edit_text = edit_place(edit, edit_text);
        edit->parts = edit->part_count > 0 ? part : NULL;
        for (size_t i = 0; i < edit->part_count; i++)
            part_text = edit_place(part++, part_text);
    }
}

bool alignment_spell(alignment *made, const step_source *source, const path *taken) {
    made->edits.count = made->parts.count = 0;
    made->edit_texts.text.count = made->part_texts.text.count = 0;
    made->edit_texts.out_of_memory = made->part_texts.out_of_memory = false;
    if (!vec_reserve(&made->edits, 1) || !add_ignored_text(made, source))
        return false;
    for (size_t first = 0, count = 0; first < taken->count; first += count) {
        count = steps_in_edit(source, taken->items + first, taken->count - first);
        if (!add_edit(made, source, taken->items + first, count))
            return false;
    }
    if (made->edit_texts.out_of_memory || made->part_texts.out_of_memory)
        return false;
    place_texts(made);
    return true;
}

void alignment_free(alignment *made) {
    vec_free(&made->edits);
    vec_free(&made->edit_texts.text);
    vec_free(&made->parts);
    vec_free(&made->part_texts.text);
}
