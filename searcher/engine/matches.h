/* The matches of one search: collected from the walk, then made unique, exact and ordered. */
#ifndef GS_SEARCHER_MATCHES_H
#define GS_SEARCHER_MATCHES_H

#include "common/base/limits.h"
#include "common/compare/distance.h"
#include "common/index/index.h"
#include "searcher/engine/limiter.h"
#include "searcher/engine/order.h"

/* Gives a word's true distance, where the walk gave only a lower bound. */
typedef struct {
    string_pair pair; /* but for its entry */
    uint32_t flags;
    u32_vec letters;
    row_ring ring;
} rescorer;

/* Gives COST_NEVER for a distance above `bound`. Returns false when memory runs out. */
bool rescore(rescorer *scoring, span word, gs_cost bound, gs_cost *distance);

/* Starts zeroed but for `limiter`; keeps its memory between searches. */
typedef struct {
    work_limiter *limiter;
    const gs_index *index;
    gs_search_options wanted;
    rescorer *rescoring; /* NULL if distances come exact */
    bool are_entries;    /* rather than parts of entries, which get no count and no order */
    gs_cost cutoff;      /* no match that is wanted lies further away */
    size_t prune_at;

    char_vec text;
    found_entry_vec entries;
    size_t settled; /* the first so many are unique, exact and counted */

    u32_vec seen;
    char_vec spare_text;
    order_scratch ordering;
    VEC(gs_match) results;
} match_list;

void matches_start(match_list *found, const gs_index *index, const gs_search_options *wanted,
                   rescorer *rescoring, bool are_entries);

static inline span matches_word(const match_list *found, const found_entry *match) {
    return (span){found->text.items + match->offset, match->length};
}

/* Where to write the next word, or NULL when memory runs out. */
static inline char *matches_next_word(match_list *found) {
    return vec_reserve(&found->text, found->text.count + MAX_WORD_BYTES + sizeof(uint64_t))
               ? found->text.items + found->text.count
               : NULL;
}

/* Drops what cannot be among the wanted ones, so that memory follows the answer's size. */
bool matches_prune(match_list *found);

/* Takes the word just written. These return false when memory runs out, or the limiter ends the
 * search. */
static inline bool matches_add(match_list *found, size_t length, gs_cost distance) {
    enum { WORK_A_MATCH = 20 };
    const size_t offset = found->text.count;
    found->text.items[offset + length] = '\0';
    found->text.count += length + 1;
    return vec_push(&found->entries, (found_entry){offset, length, distance, 1}) &&
           limiter_spend(found->limiter, WORK_A_MATCH) &&
           (found->entries.count < found->prune_at || matches_prune(found));
}

/* Makes the entries unique, exact and ordered, and lowers the cutoff if it can. */
bool matches_settle(match_list *found);

/* Settles, and fills `results`. */
bool matches_finish(match_list *found);

/* After matches_finish: whether a larger threshold could add nothing that is wanted. */
bool matches_suffice(const match_list *found);

void matches_free(match_list *found);

#endif
