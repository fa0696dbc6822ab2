/* What a speller keeps of the document that it is reading. */
#ifndef GS_SPELLER_DOCUMENT_STATE_H
#define GS_SPELLER_DOCUMENT_STATE_H

#include "searcher/documents/document.h"
#include "searcher/documents/marks.h"
#include "searcher/speller/classify/surroundings.h"
#include "searcher/speller/classify/tally.h"
#include "searcher/speller/memo.h"

/* What a word's sentence says of it. Costs are in nats. */
typedef struct {
    uint32_t first; /* of its suggestions, in the document's `ordered` */
    uint32_t count; /* 0 if it has not been read so */
    float margin;   /* by which the first is likelier than the word as it stands */
    float lead;     /* and than the second */
    float support;  /* what its neighbours add to its chance */
} word_reading;

/* A word that may become a finding. */
typedef struct {
    uint32_t start;
    uint32_t end;
    uint32_t stretch;
    bool is_right;
    bool is_misplaced;          /* it is right, but likelier a slip for another */
    bool is_slip;               /* by its looks and its place, before its sentence is read */
    bool is_broken;             /* so it is never changed */
    const memo_answer *whole;   /* NULL, or for the two halves of a broken word */
    const memo_answer *nearest; /* NULL unless it has been weighed */
    const memo_answer *choices; /* NULL unless its sentence is to choose among them */
    word_reading reading;
} suspect;

/* A finding that needs no judging: a word that the user has listed, or a repeated one. */
typedef struct {
    uint32_t start;
    uint32_t end;
    const stretch *part; /* where it starts */
    const memo_answer *answer;
    gs_finding_kind kind;
    bool is_likely;
    bool is_frozen; /* it spans lines, or may be part of a path */
} notice;

enum { WRONG_NAME_BITS = 9 };

/* Starts zeroed. */
typedef struct {
    document_kind kind;
    word_tally tally;
    mark_state marks;
    bool is_foreign;              /* the latest piece, to the dictionaries */
    bool is_left_to_its_language; /* which is not the one that was guessed */
    bool has_ignored;
    size_t unknown_words; /* so far, if there is a context model */
    size_t slips;         /* among them */
    bool is_tallied;      /* the latest piece */
    char_vec opening; /* the first line of a fence or the like that an earlier piece left open */
    char_vec half;    /* of a word that the last piece broke off */

    char_vec joined; /* the opening and the piece */
    char_vec word;
    scan found;
    span_vec ignored;
    short_word wrong_names[1 << WRONG_NAME_BITS]; /* parts of names that this piece has had */
    VEC(suspect) suspects;
    VEC(suspect) misplaced; /* until they join those */
    VEC(notice) notices;
    VEC(gs_suggestion) ordered;
    VEC(gs_finding) findings;
} document_state;

static inline span stretch_text(const scan *found, const stretch *part) {
    return text_between(found->text, part->start, part->end);
}

/* Counts the uses of the words past byte `start`, once. Returns false when memory runs out. */
bool document_tally_piece(document_state *state, size_t start);

#define CARELESS 0.5F

/* From 0 to 1. In a learner's essay nearly every unknown word is a slip, and in a manual hardly
 * any. A slip is no evidence for itself, so one can be left out. */
float document_carelessness(const document_state *state, bool but_one);

void document_state_free(document_state *state);

#endif
