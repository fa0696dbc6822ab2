/* What a speller keeps of the document that it is reading. */
#ifndef GS_SPELLER_DOCUMENT_STATE_H
#define GS_SPELLER_DOCUMENT_STATE_H

#include "searcher/documents/document.h"
#include "searcher/documents/marks.h"
#include "searcher/speller/memo.h"
#include "searcher/speller/surroundings.h"
#include "searcher/speller/tally.h"

/* A word that may become a finding. */
typedef struct {
    uint32_t start;
    uint32_t end;
    uint32_t stretch;
    bool is_right;
    bool is_broken;             /* so it is never changed */
    const memo_answer *whole;   /* NULL, or for the two halves of a broken word */
    const memo_answer *nearest; /* NULL unless it has been weighed */
} suspect;

/* Starts zeroed. */
typedef struct {
    document_kind kind;
    word_tally tally;
    bool is_off;
    bool is_foreign; /* the latest piece, to the dictionaries */
    bool has_ignored;
    char_vec opening; /* the first line of a fence or the like that an earlier piece left open */
    char_vec half;    /* of a word that the last piece broke off */

    char_vec joined; /* the opening and the piece */
    char_vec word;
    scan found;
    span_vec ignored;
    VEC(suspect) suspects;
    VEC(gs_finding) findings;
} document_state;

void document_state_free(document_state *state);

#endif
