/* Every way in which the words of one messy name may meet words of the reference. */
#ifndef GS_JOIN_CANDIDATES_LINKS_H
#define GS_JOIN_CANDIDATES_LINKS_H

#include "searcher/join/candidates/alike.h"
#include "searcher/join/candidates/shortlist.h"
#include "searcher/join/tokens/phrases.h"

typedef struct {
    const alike *items;
    size_t count;
} alike_run;

/* What all threads read. */
typedef struct {
    word_lists lists;
    phrase_book phrases;
    gs_index *trie;
    VEC(alike_run) alikes; /* of each messy word */
} join_tables;

typedef struct {
    uint16_t place; /* of the first messy word */
    uint16_t places;
    uint32_t words; /* where those of the reference start in `words` */
    uint32_t word_count;
    float likeness;
    uint32_t next; /* with the same first word, plus 1 */
} word_link;

/* Starts zeroed; may be reused. */
typedef struct {
    join_name name;
    u32_vec weights; /* of each place */
    uint32_t weight;
    VEC(word_link) links;
    u32_vec words;
    u32_vec first_links; /* of each word of the reference, plus 1 */
    hook_vec hooks;
    u32_vec letters;
    alike_vec near;
} name_links;

gs_status links_find(name_links *found, const join_tables *tables, alike_finder *finder,
                     join_name name, gs_error *error);

void links_free(name_links *found);

#endif
