/* One of the two strings: the letters that are compared, and the text that each came from.
 *
 *   Maß with -i      letters   m     a     s     s
 *                    origins   "M"   "a"   "ß"   "" (inner)
 */
#ifndef GS_COMPARE_SIDE_H
#define GS_COMPARE_SIDE_H

#include "common/compare/vocabulary.h"
#include "common/query/query.h"

typedef struct {
    uint32_t start; /* in the side's text */
    uint32_t end;
    bool inner; /* it continues a letter that folds to several */
} letter_origin;

/* Starts zeroed; may be reused. */
typedef struct {
    char_vec text;   /* in NFC */
    u32_vec letters; /* folded, or the numbers of words; of a pattern, one for each arc */
    VEC(letter_origin) origins;
    size_t typed_length; /* in letters before folding, words, or a pattern's positions */
    bool of_words;
} side;

/* Each returns false when memory runs out. */
bool side_from_letters(side *made, const u32_vec *typed, uint32_t flags);
bool side_from_words(side *made, const u32_vec *typed, vocabulary *words);
bool side_from_pattern(side *made, const query_graph *asked, uint32_t flags);

/* Whether the place before letter `at` lies inside a letter as it was typed. */
static inline bool side_splits(const side *text, size_t at) {
    return at < text->origins.count && text->origins.items[at].inner;
}

void side_free(side *text);

#endif
