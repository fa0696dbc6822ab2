/* From steps in the table to edits that spell the strings as they were given. */
#ifndef GS_COMPARE_EDITS_H
#define GS_COMPARE_EDITS_H

#include "common/compare/paths.h"
#include "common/compare/side.h"

/* Where steps get their text from. */
typedef struct {
    const string_pair *pair;
    const site_readings *readings;
    const side *query;
    const side *entry;
} step_source;

/* The texts of pieces, one after another. It may move as it grows, so the pieces get their pointers
 * last, from piece_place. Running out of memory is remembered. */
typedef struct {
    char_vec text;
    bool out_of_memory;
} piece_pool;

void pool_append(piece_pool *pool, const char *bytes, size_t length, gs_piece *piece);

/* Adds a letter of the side to the piece: as typed, or else folded. */
void pool_add_letter(piece_pool *pool, const side *text, size_t letter, bool typed,
                     gs_piece *piece);

void pool_end_piece(piece_pool *pool);

/* Points the piece at `text`, and returns where the next one starts. */
static inline const char *piece_place(gs_piece *piece, const char *text) {
    piece->text = text;
    return text + piece->length + 1;
}

static inline const char *edit_place(gs_edit *edit, const char *text) {
    return piece_place(&edit->to, piece_place(&edit->from, text));
}

/* One edit for `count` > 0 steps in a row, of the first one's kind. A side that starts or ends
 * inside a letter is spelled folded. */
gs_edit edit_of_steps(const step_source *source, const path_step *steps, size_t count,
                      piece_pool *pool);

/* Starts zeroed; may be reused. */
typedef struct {
    VEC(gs_edit) edits;
    piece_pool edit_texts;
    VEC(gs_edit) parts;
    piece_pool part_texts;
} alignment;

/* Returns false when memory runs out. */
bool alignment_spell(alignment *made, const step_source *source, const path *taken);
void alignment_free(alignment *made);

#endif
