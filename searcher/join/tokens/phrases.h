/* The rules whose sides are whole words of the two tables: "uk:united kingdom:0.1", "2:ii:0.2". */
#ifndef GS_JOIN_TOKENS_PHRASES_H
#define GS_JOIN_TOKENS_PHRASES_H

#include "searcher/join/tokens/lists.h"

enum { LONGEST_PHRASE = 12 }; /* in words */

typedef struct {
    uint32_t reference; /* its number in `sides` */
    uint32_t next;      /* with the same messy side, plus 1 */
    float likeness;
} phrase_rule;

/* Starts zeroed. */
typedef struct {
    numbering sides;
    u32_vec first_rules; /* of each side, plus 1 */
    VEC(phrase_rule) rules;
    size_t longest; /* messy side */
} phrase_book;

/* Returns false when memory runs out. */
bool phrases_build(phrase_book *book, const word_lists *lists, const gs_rules *rules);
void phrases_free(phrase_book *book);

#endif
